"""A strategy evaluation's rows of `summary.csv`."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import xarray as xr

from gulfstock.fish.summary import yearly
from gulfstock.inference.outcome import cause
from gulfstock.io.summary import Row, advice_rows
from gulfstock.io.units import unit_name


def _rows(performance: xr.Dataset, prefix: str) -> Iterator[Row]:
    if cause(performance):
        yield Row("strategy_p_above_lrp", np.nan, unit="probability", scenario=prefix.rstrip("/"))
        return
    for model, rule in product(performance["model"].values, performance["rule"].values):
        cell, scenario = performance.sel(model=model, rule=rule), f"{prefix}{model}/{rule}"
        for name in ("p_above_lrp", "p_decline"):
            for year, chance, error in zip(
                *(cell[one].values for one in ("year", name, f"{name}_error")), strict=True
            ):
                lower, upper = np.clip([chance - 2 * error, chance + 2 * error], 0, 1)
                yield Row(f"strategy_{name}", chance, lower, upper, "probability", scenario, int(year))
        yield from yearly(cell, "catch", unit_name(cell["catch"]), scenario, "strategy_catch")
        yield Row(
            "strategy_years_to_rebuild", cell["years_to_rebuild"].item(), unit="years", scenario=scenario
        )
        yield Row("strategy_failures", cell["failures"].item(), unit="1", scenario=scenario)


def summary_rows(system: str, prefix: str, performance: xr.Dataset, show_unsound: bool) -> xr.Dataset:
    """A probability's interval is two Monte Carlo errors each way. ``prefix`` starts each scenario."""
    return advice_rows(system, _rows(performance, prefix), performance, show_unsound)
