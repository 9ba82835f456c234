"""The thesis's removals as it probably ran them. This is an inference: see docs/food_web.md.

Its table of yearly "biomass removed" is read as fishing rates, first with our vulnerabilities, and then
with those that it prints for the seals.
"""

from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.food_web.advice.scenarios import BASELINE, Experiment
from gulfstock.io.names import fold
from gulfstock.io.store import quantity
from gulfstock.notices import noticed

LITERAL, AS_RATES, PROBABLE = "literal", "table_as_rates", "probable"


def _with_links(experiment: Experiment, printed: xr.DataArray) -> Experiment:
    """The printed vulnerabilities in place of the experiment's own."""
    groups, table = experiment.model["group"].values, experiment.vulnerability.copy()
    given = (
        printed.reindex(prey=groups, predator=list(map(fold, groups))).transpose("prey", "predator").values
    )
    table[:-1] = np.where(np.isnan(given), table[:-1], given)
    return replace(experiment, links=table)


def readings(experiment: Experiment, removals: xr.Dataset, vulnerabilities: xr.Dataset) -> xr.Dataset:
    """Each group's last biomass over that with no removal, by reading and by column of ``removals``."""
    experiments = {AS_RATES: experiment, PROBABLE: _with_links(experiment, vulnerabilities["vulnerability"])}
    runs = [one.table_as_rates(removals) for one in experiments.values()]
    last = [run["biomass"].isel(year=-1) for run in runs]
    ratios = [(one.drop_sel(scenario=BASELINE) / one.sel(scenario=BASELINE)).values for one in last]
    return xr.Dataset(
        {
            "ratio": quantity(
                ("reading", "percent", "group"), ratios, "1", "last biomass over that with no removal"
            )
        },
        {
            "reading": list(experiments),
            "percent": removals["percent"].values,
            "group": runs[0]["group"].values,
        },
        noticed(*runs),
    )


def beside_literal(others: xr.Dataset, removals: xr.Dataset) -> xr.DataArray:
    """The ratios of `readings` after those of the literal ``removals``, for the percentages of both."""
    last = removals["biomass"].isel(year=-1, drop=True)
    literal = (last / last.sel(scenario=BASELINE, drop=True)).assign_coords(
        scenario=removals["option"].values
    )
    literal = literal.rename(scenario="percent").expand_dims(reading=[LITERAL])
    return xr.concat([literal, others["ratio"]], "reading", join="inner")
