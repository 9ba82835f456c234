"""A stock's rows of `summary.csv`."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.inference.outcome import cause
from gulfstock.io.store import with_interval
from gulfstock.io.summary import Row, join, rows

#: Each yearly quantity's unit in the summary, and what converts the fit's to it.
_SERIES = {"ssb": ("t", 1), "recruitment": ("fish", 1000), "fbar": ("1/year", 1), "catch": ("t", 1)}


def summary_rows(
    system: str,
    fit: xr.Dataset,
    reference: xr.Dataset,
    projection: xr.Dataset | None = None,
    peels: xr.Dataset | None = None,
    variant: str = "",
) -> xr.Dataset:
    """A fit that failed has one row, with no estimate. A variant's name starts each scenario."""
    if cause(fit):
        return rows(system, [Row("negative_log_likelihood", np.nan, unit="1", scenario=variant)], [fit])
    parts = [rows(system, _estimates(fit, variant), [fit])]
    if not cause(reference):
        points = [
            Row(name, float(reference[name]), unit=reference[name].units, scenario=variant)
            for name in ("lrp", "usr", "f40")
        ]
        parts.append(rows(system, points, [reference]))
    if projection is not None and not cause(projection):
        parts.append(rows(system, _decisions(projection, variant), [projection]))
    if peels is not None:
        rho = [
            Row("mohn_rho", value, unit="1", scenario=name) for name, value in mohn_rho(fit, peels).items()
        ]
        parts.append(rows(system, rho, [peels]))
    return join(parts)


def _estimates(fit: xr.Dataset, variant: str) -> Iterator[Row]:
    for name, (unit, factor) in _SERIES.items():
        columns = [factor * end.values for end in with_interval(fit, name)]
        for year, estimate, lower, upper in zip(fit["year"].values, *columns, strict=True):
            yield Row(name, estimate, lower, upper, unit, variant, int(year))
    yield Row("negative_log_likelihood", float(fit["negative_log_likelihood"]), unit="1", scenario=variant)


def _decisions(projection: xr.Dataset, variant: str) -> Iterator[Row]:
    def scenario(*parts: str) -> str:
        return "/".join(filter(None, (variant, *parts)))

    names = ["p_above_lrp", "ssb_over_lrp", "ssb_over_lrp_lower", "ssb_over_lrp_upper"]
    cells = projection[names].to_dataframe(["recruitment", "tac", "year"])
    for (assumption, tac, year), above, ratio, lower, upper in cells.itertuples():
        label = scenario(assumption, np.format_float_positional(tac, trim="-"))
        yield Row("p_above_lrp", above, unit="probability", scenario=label, year=int(year))
        yield Row("ssb_over_lrp", ratio, lower, upper, "1", label, int(year))
    for assumption, tac in projection["largest_tac"].to_series().items():
        yield Row(
            "largest_tac", tac, unit="t", scenario=scenario(assumption), year=int(projection["year"][-1])
        )
