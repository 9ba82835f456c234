"""Whether the data inform K. They do once the herd has come near it, and has stopped growing fast."""

import numpy as np
import xarray as xr

from gulfstock.notices import Notice, note, notices_of
from gulfstock.seal.settings.advice import CapacitySettings

GROWTH_YEARS = 10
_CODES = ("seal.far_below_k", "seal.still_growing")


def doubts(draws: xr.Dataset, capacity: np.ndarray, settings: CapacitySettings) -> list[Notice]:
    """Why each draw's `capacity` is an extrapolation, if it is.

    Growth is that of the pups, which are what is counted. When that of older seals slows, it is the model's
    density dependence that says so, and it cannot be its own evidence.
    """
    share = np.median(draws["total_abundance"].values.max(axis=1) / capacity)
    if share < settings.least_peak_share:
        return [note("seal.far_below_k")]
    pups = np.median(draws["pup_production"].values, axis=0)
    recent = pups[-1 - GROWTH_YEARS :]
    growth = np.expm1(np.polyfit(np.arange(len(recent)), np.log(recent), 1)[0])
    if growth > settings.most_growth and recent.max() == pups.max():
        return [note("seal.still_growing", rate=growth)]
    return []


def why_no_capacity(result: xr.Dataset) -> Notice | None:
    """Why a herd's `capacity` or `status` gives neither K nor zones, or None if it gives them."""
    return next((notice for notice in notices_of(result) if notice.code in _CODES), None)


def informed(limits: xr.Dataset) -> xr.Dataset:
    """Harvest limits, less those whose level is set by a K that the data do not inform."""
    kept = limits["basis"].values != "carrying_capacity"
    return limits.isel(objective=kept) if why_no_capacity(limits) else limits
