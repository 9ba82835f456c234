"""The model's data: the tables on the fit's years and ages, with their biology smoothed."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from scipy.interpolate import make_smoothing_spline

from gulfstock.mackerel.selection import select
from gulfstock.mackerel.stage_settings import DataSettings
from gulfstock.store import INHERITED, joined

SMOOTHED = ("weight", "catch_weight", "maturity", "fecundity")


def assemble(tables: Mapping[str, xr.Dataset], settings: DataSettings | None = None) -> xr.Dataset:
    """The data of a fit, from the input tables by name."""
    settings = settings or DataSettings()
    data = select(tables, settings)
    for name in SMOOTHED:
        data[f"raw_{name}"] = data[name].assign_attrs(long_name=f"{data[name].long_name}, before smoothing")
    data.attrs = {key: joined(tables.values(), key) for key in INHERITED}
    return _smoothed(data.assign_attrs(smoothing=settings.smoothing or 0.0))


def truncate(data: xr.Dataset, last_year: int) -> xr.Dataset:
    """The data as they stood in an earlier year, smoothed again without the later ones."""
    return _smoothed(data.sel(year=slice(None, last_year)))


def _smoothed(data: xr.Dataset) -> xr.Dataset:
    """A cubic smoothing spline over years at each age. Values stay positive, and maturity within 0 to 1."""
    penalty, years = data.attrs["smoothing"], data["year"].values.astype(float)
    if not penalty or len(years) < 5:
        return data
    smooth = {}
    for name in SMOOTHED:
        raw = data[f"raw_{name}"].values
        curves = np.column_stack(
            [make_smoothing_spline(years, at_age, lam=penalty)(years) for at_age in raw.T]
        )
        limits = (0, 1) if name == "maturity" else (raw.min(axis=0) / 2, None)
        smooth[name] = data[name].copy(data=curves.clip(*limits))
    return data.assign(smooth)
