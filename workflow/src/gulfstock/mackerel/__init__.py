"""A censored catch-at-age assessment (Smith et al. 2022): fit, reference points and decision table."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        "assemble": "data",
        "fit": "fitting",
        "refit": "diagnostics",
        "reference_points": "reference",
        "decision_table": "advice",
        "simulate": "simulation",
        "DataSettings": "stage_settings",
        "FitSettings": "stage_settings",
        "ReferenceSettings": "stage_settings",
        "ProjectionSettings": "stage_settings",
    },
)
