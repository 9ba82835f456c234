"""Northwest Atlantic harp seals (Van de Walle et al. 2025), as a case of the seal engine."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".tables": "model_data",
        ".fit": "fit",
        "..seal.model.population": "pooled reconstruct",
        "..seal.model.pymc_model": "pymc_model",
    },
)
