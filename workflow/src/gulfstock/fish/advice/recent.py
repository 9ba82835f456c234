"""The biology and selection of a fit's last years, from which reference points and futures start."""

import numpy as np
import xarray as xr

from gulfstock.fish.advice.stock import Year
from gulfstock.fish.model.specification import Model


def last_catch(data: xr.Dataset) -> int:
    """The position of the last year whose catch is known."""
    catches = data["kind"].values == "catch"
    known = (data["observed"].values[catches] > 0).any(axis=(0, 2))
    if "catch_upper" in data:
        known |= np.isfinite(data["catch_upper"].values[catches]).any(axis=0)
    return int(np.flatnonzero(known)[-1])


def pooled_weight(fishing: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """The catch weight at age of all fisheries together, from each one's F and weight."""
    return (fishing * weight).sum(axis=-2) / fishing.sum(axis=-2).clip(1e-300)


def mean_year(model: Model, fit: xr.Dataset, years: slice | np.ndarray, fishing: np.ndarray) -> Year:
    """The mean biology of some years. ``fishing`` is by fishery and age, and weighs the catch weights."""
    known = model.conditions.map(lambda table: table[years].mean(axis=0))
    natural = fit["natural_mortality"].values[years].mean(axis=0)
    catch_weight = pooled_weight(fishing, known.catch_weight)
    return Year(known.weight, catch_weight, known.maturity, natural, (known.m_before, known.f_before))
