"""How much of a prey stock its predators eat, by Monte Carlo (Van Beveren et al. 2024)."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {".settings": "ConsumptionSettings Predator", ".fit.simulation": "simulate", ".fit.totals": "total"},
)
