"""Gulf mackerel (Smith et al. 2022), as a case of the fish engine."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".settings": "DataSettings FitSettings ProjectionSettings",
        ".tables.data": "assemble",
        ".fit": "fit simulate",
        ".advice": "decision_table",
        "..fish.censored.settings": "ReferenceSettings",
        "..fish.censored.advice.reference": "reference_points",
        "..fish.censored.checks.refits": "refit",
    },
)
