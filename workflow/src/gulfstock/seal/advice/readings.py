"""The harvest limits under other readings of the method, and their range."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import cause, sound
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, verbatim, warning
from gulfstock.seal.advice.evidence import why_no_capacity

BASE = "base"


def digest(limits: xr.Dataset, capacity: xr.Dataset) -> xr.Dataset:
    """What is kept of one reading's advice."""
    kept = limits[["harvest_limit", "monte_carlo_error", "beyond_grid"]].reset_coords(drop=True)
    level = quantity((), capacity["carrying_capacity"].values.mean(), "seals", "mean carrying capacity")
    return kept.assign(carrying_capacity=level).assign_attrs(noticed(limits))


def limit_range(base: xr.Dataset, readings: Mapping[str, xr.Dataset], show_unsound: bool) -> xr.Dataset:
    """The digests along `reading`, the base case first, with the lowest and the highest of each limit.

    `lower` is NaN if under some reading no harvest meets the objective, and `upper` if none does under any.
    A reading whose fit failed or did not converge is left out, with a warning.
    """
    kept = {name: one for name, one in readings.items() if not cause(one) and (show_unsound or sound(one))}
    left_out = [
        warning("seal.reading_left_out", name=verbatim(name)) for name in readings if name not in kept
    ]
    result = xr.concat([base, *kept.values()], "reading", join="left").assign_coords(reading=[BASE, *kept])
    limits, dims = result["harvest_limit"].values, result["harvest_limit"].dims[1:]
    result["lower"] = quantity(dims, limits.min(axis=0), "seals a year", "lowest limit of any reading")
    result["upper"] = quantity(dims, np.fmax.reduce(limits), "seals a year", "highest limit of any reading")
    if why_no_capacity(base):
        result["carrying_capacity"] = xr.full_like(result["carrying_capacity"], np.nan)
    result.attrs = noticed(base, *kept.values(), *(left_out if sound(base) else []))
    return result
