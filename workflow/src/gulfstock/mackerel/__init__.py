"""Gulf mackerel (Smith et al. 2022), as a case of the fish engine."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".settings": "DataSettings FitSettings ProjectionSettings StrategySettings",
        ".tables.data": "assemble",
        ".fit": "fit simulate",
        ".advice.decisions": "decision_table",
        ".advice.strategies": "evaluate_strategies",
        "..fish.censored.settings": "ReferenceSettings",
        "..fish.censored.advice.reference": "reference_points",
        "..fish.censored.checks.refits": "refit",
    },
)
