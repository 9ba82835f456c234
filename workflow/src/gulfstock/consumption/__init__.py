"""How much of a prey stock its predators eat, by Monte Carlo (Van Beveren et al. 2024)."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        "ConsumptionSettings": "settings",
        "Predator": "declaration",
        "simulate": "simulation",
        "total": "totals",
    },
)
