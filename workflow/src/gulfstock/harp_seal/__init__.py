"""The harp seal integrated population model of Van de Walle et al. (2025), and harvest advice from it."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        "fit": "fitting",
        "model_data": "data",
        "pooled": "population",
        "pymc_model": "model",
        "reconstruct": "population",
    },
)
