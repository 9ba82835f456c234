"""The fish engine: a state-space catch-at-age model of any stock, and catch advice from it."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".settings.model": "ModelSettings",
        ".settings.stages": "ForecastSettings ReferenceSettings",
        ".tables.folder": "read_folder",
        ".tables.stock": "assemble",
        ".fit.search": "fit",
        ".advice.reference": "reference_points",
        ".advice.forecast": "forecast",
        ".checks.refits": "jitter leave_out peels self_test",
        ".checks.retrospective": "mohn_rho",
        ".checks.residuals": "one_step_residuals",
        ".checks.runs": "compare_runs",
        ".checks.simulation": "simulate",
        ".settings.strategies": "StrategySettings",
        ".strategies.operating": "evaluate_strategies",
    },
)
