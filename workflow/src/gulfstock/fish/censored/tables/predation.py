"""The variant's data: the base case's, with a residual M and consumption as an observation."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.settings import PredationSettings
from gulfstock.io.store import quantity
from gulfstock.notices import noticed


def with_predation(data: xr.Dataset, totals: xr.Dataset, settings: PredationSettings) -> xr.Dataset:
    """Add the median and log SD of each year's draws of total consumption: NaN in a year without any."""
    draws = totals["total"].sel(sharing="declared").reindex(year=data["year"]).transpose("year", "draw")
    tonnes = draws.values.astype(float)
    log_sd = np.array([np.log(year[year > 0]).std() if (year > 0).any() else np.nan for year in tonnes])
    listed, residual = settings.selectivity, data["natural_mortality"]
    selectivity = np.array([listed[min(i, len(listed) - 1)] for i in range(data.sizes["age"])])
    if settings.residual_mortality is not None:
        residual = xr.full_like(residual, settings.residual_mortality)
    return data.assign(
        natural_mortality=residual.assign_attrs(long_name="residual natural mortality, without predation"),
        consumption=quantity("year", np.median(tonnes, axis=1), "t", "biomass that predators ate, median"),
        consumption_log_sd=quantity("year", log_sd.clip(settings.min_log_sd), "1", "SD of log consumption"),
        predation_selectivity=quantity("age", selectivity, "1", "predators' selectivity"),
    ).assign_attrs(
        noticed(data, totals),
        predators_left_out=totals.attrs["left_out"],
    )
