"""One-step-ahead residuals: how far each observation lies from what the earlier ones predict."""

import numpy as np
import xarray as xr

from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.structure import model_of
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.io.store import quantity

#: The first year's states have no prior, so the first years' observations are taken as given.
GIVEN_YEARS = 3


def one_step_residuals(data: xr.Dataset, fit: xr.Dataset) -> xr.Dataset:
    """Residuals that are independent and standard normal if the model is right.

    All later observations are dropped and the states refitted, with the parameters held. Within a year the
    catch bounds come first, then the ages from the youngest, then the eggs.
    """
    model, settings = model_of(fit)
    names = [*(f"composition {age}" for age in range(data.sizes["age"] - 1)), "eggs"]
    found = np.full((data.sizes["year"], len(names)), np.nan)
    for year in range(GIVEN_YEARS, data.sizes["year"]):
        marginal = Marginal(likelihood(data.isel(year=slice(year + 1)), model, settings))
        slots = [marginal.named[name] for name in names]
        found[year] = _last_year(marginal, slots, fit["states"].values[: year + 1], fit["estimate"].values)
    label = "one-step-ahead residual of"
    residuals = {
        "composition": quantity(("year", "age"), found[:, :-1], "1", f"{label} the continuation logit"),
        "egg_index": quantity("year", found[:, -1], "1", f"{label} the log egg index"),
    }
    return xr.Dataset(residuals, {"year": data["year"].values, "age": data["age"].values[:-1]})


def _last_year(
    marginal: Marginal, slots: list[int], states: np.ndarray, parameters: np.ndarray
) -> np.ndarray:
    """The signed root of twice the rise in misfit that each observation brings. It is exact if linear."""
    counted = marginal.tape.counted[:, -1]
    observed = np.flatnonzero(counted[slots])
    counted[slots] = 0
    residuals = np.full(len(slots), np.nan)
    known = marginal.mode(states, parameters)
    for index in observed:
        slot = slots[index]
        before, side = marginal.joint_value, np.sign(marginal.argument[slot, -1])
        counted[slot] = 1
        was_known, known = known, marginal.mode(marginal.states if known else states, parameters)
        if was_known and known:
            constant = marginal.value[marginal.tape.scale[slot], -1] + 0.5 * np.log(2 * np.pi)
            residuals[index] = side * np.sqrt(2 * max(marginal.joint_value - before - constant, 0))
    return residuals
