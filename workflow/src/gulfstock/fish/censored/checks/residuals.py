"""One-step-ahead residuals of the age composition and of the index."""

import xarray as xr

from gulfstock.fish.censored.model.specification import COMPOSITION, EGGS, as_model
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.checks.residuals import by_fleet
from gulfstock.io.store import quantity


def one_step_residuals(data: xr.Dataset, fit: xr.Dataset) -> xr.Dataset:
    """Residuals that are independent and standard normal if the model is right."""
    logits, eggs = by_fleet(as_model(data, *model_of(fit)), fit, [COMPOSITION, EGGS])
    label = "one-step-ahead residual of"
    residuals = {
        "composition": quantity(("year", "age"), logits, "1", f"{label} the continuation logit"),
        "egg_index": quantity("year", eggs[:, 0], "1", f"{label} the log egg index"),
    }
    return xr.Dataset(residuals, {"year": data["year"].values, "age": data["age"].values[:-1]})
