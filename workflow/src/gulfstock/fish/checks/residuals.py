"""One-step-ahead residuals: how far each observation lies from what the earlier ones predict."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.fish.fit.search import model_of
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.specification import Model
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.io.store import quantity
from gulfstock.notices import noticed

#: The first year's states have no prior, so the first years' observations are taken as given.
GIVEN_YEARS = 3


def one_step_residuals(data: xr.Dataset, fit: xr.Dataset) -> xr.Dataset:
    """Residuals that are independent and standard normal if the model is right.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.

    Returns:
        `residual` by fleet, year and age. An index has its own at the first age. It is NaN where nothing
        was observed, and in the first three years, which are taken as given.
    """
    data, model, _ = model_of(data, fit)
    found = np.full(data["observed"].shape, np.nan)
    for place, own in enumerate(by_fleet(model, fit, range(data.sizes["fleet"]))):
        found[place][:, model.fleets[place].ages[: own.shape[1]]] = own
    residual = quantity(data["observed"].dims, found, "1", "one-step-ahead residual")
    return xr.Dataset({"residual": residual}, data["observed"].coords, {"failure": "", **noticed(fit)})


def by_fleet(model: Model, fit: xr.Dataset, fleets: Sequence[int]) -> list[np.ndarray]:
    """Each fleet's residuals, shaped like its observations.

    All later observations are dropped and the states refitted, with the parameters held. Within a year any
    catch bounds come first, then these fleets in their order, each from its youngest age.
    """
    widths = [model.fleets[place].observed.shape[1] for place in fleets]
    names = [
        f"fleet {place} {one}" for place, width in zip(fleets, widths, strict=True) for one in range(width)
    ]
    found = np.full((model.years, len(names)), np.nan)
    for year in range(GIVEN_YEARS, model.years):
        marginal = Marginal(likelihood(model.until(year + 1)), reports=False)
        found[year] = _last_year(marginal, names, fit["states"].values[: year + 1], fit["estimate"].values)
    return np.split(found, np.cumsum(widths)[:-1], axis=1)


def _last_year(
    marginal: Marginal, names: list[str], states: np.ndarray, parameters: np.ndarray
) -> np.ndarray:
    """The signed root of twice the rise in misfit that each observation brings. It is exact if linear."""
    counted, named = marginal.counted[:, -1], marginal.named
    observed = {
        index: [named[one] for one in (name, f"{name} sd") if one in named]
        for index, name in enumerate(names)
        if name in named and counted[named[name]]
    }
    for slots in observed.values():
        counted[slots] = 0
    residuals = np.full(len(names), np.nan)
    known = marginal.mode(states, parameters)
    for index, slots in observed.items():
        before, side = marginal.joint_value, np.sign(marginal.argument[slots[0], -1])
        counted[slots] = 1
        was_known, known = known, marginal.mode(marginal.states if known else states, parameters)
        if was_known and known:
            constant = marginal.value[slots, -1].sum() - marginal.misfit(slots[0])[-1]
            residuals[index] = side * np.sqrt(2 * max(marginal.joint_value - before - constant, 0))
    return residuals
