"""Draws summarised as a mean and a 95% interval."""

import numpy as np
import xarray as xr

from gulfstock.store import quantity

STATISTIC = ["mean", "lower", "upper"]


def interval(draws: np.ndarray, dim: str, units: str, long_name: str) -> xr.Variable:
    """A (statistic, dim) variable from a (draw, dim) array."""
    values = [draws.mean(0), *np.quantile(draws, [0.025, 0.975], axis=0)]
    return quantity(("statistic", dim), values, units, long_name)
