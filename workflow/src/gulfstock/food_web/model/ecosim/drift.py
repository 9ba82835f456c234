"""Does a model stay flat when nothing drives it? If not, which groups drift, and why."""

import numpy as np
import xarray as xr

from gulfstock.food_web.model.plausibility import HIGHEST_EE, accumulation_rates, largest
from gulfstock.notices import Notice, note, warning

#: A run is flat if no biomass moves by more than this share.
FLAT = 1e-3


def _cause(model: xr.Dataset) -> Notice:
    """Only accumulation moves a balanced web at first. Without it, instability has magnified rounding."""
    if rates := accumulation_rates(model):
        return note("food_web.by_accumulation", rates=rates)
    over = (model["ee"].values > HIGHEST_EE) & (model["kind"].values != "detritus")
    if over.any():
        return note("food_web.by_high_ee", groups=model["group"].values[over])
    return note("food_web.by_instability")


def drift_warnings(model: xr.Dataset, biomass: np.ndarray | None) -> list[Notice]:
    """From the ``biomass`` of an unforced run by year and group, or None if it could not be followed."""
    if biomass is None:
        return [warning("food_web.drift_diverges", cause=_cause(model))]
    logs = np.log(np.maximum(biomass / biomass[0], 1e-300))
    furthest = logs[np.abs(logs).argmax(axis=0), np.arange(logs.shape[1])]
    changes = {
        group: (abs(log), note("food_web.change", group=group, change=np.expm1(log)))
        for group, log, start in zip(model["group"].values, furthest, model["biomass"].values, strict=True)
        if abs(log) > FLAT and start > 0
    }
    if not changes:
        return []
    years = len(biomass) - 1
    return [warning("food_web.drift", years=years, changes=largest(changes.values()), cause=_cause(model))]
