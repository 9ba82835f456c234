"""A stock's rows of `summary.csv`."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.fish.advice.zones import last_chances
from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.fish.summary import yearly
from gulfstock.inference.outcome import cause
from gulfstock.io.summary import Row, advice_rows, join, rows

#: Each yearly quantity's unit in the summary, and what converts the fit's to it.
_SERIES = {"ssb": ("t", 1), "recruitment": ("fish", 1000), "fbar": ("1/year", 1), "catch": ("t", 1)}
_POINTS = {"lrp": "t", "usr": "t", "f40": "1/year"}


def summary_rows(
    system: str,
    fit: xr.Dataset,
    reference: xr.Dataset,
    projection: xr.Dataset | None = None,
    peels: xr.Dataset | None = None,
    variant: str = "",
    show_unsound: bool = False,
) -> xr.Dataset:
    """A variant's name starts each scenario. A fit that failed keeps the rows that need no year, empty."""
    unfitted = [Row("negative_log_likelihood", np.nan, unit="1", scenario=variant)]
    points = [
        Row(name, float(reference.get(name, np.nan)), unit=unit, scenario=variant)
        for name, unit in _POINTS.items()
    ]
    if not cause(reference):
        year = int(reference["year"][-1])
        points += [
            Row(
                "zone_probability",
                chance,
                unit="probability",
                scenario=f"{variant}/{zone}".lstrip("/"),
                year=year,
            )
            for zone, chance in last_chances(reference).items()
        ]
    parts = [
        rows(system, unfitted if cause(fit) else _estimates(fit, variant), [fit]),
        advice_rows(system, points, reference, show_unsound),
    ]
    if projection is not None:
        unprojected = [Row("largest_tac", np.nan, unit="t", scenario=variant)]
        parts.append(
            advice_rows(
                system,
                unprojected if cause(projection) else _decisions(projection, variant),
                projection,
                show_unsound,
            )
        )
    if peels is not None and not cause(fit):
        rho = [
            Row("mohn_rho", value, unit="1", scenario=name) for name, value in mohn_rho(fit, peels).items()
        ]
        parts.append(rows(system, rho, [peels]))
    return join(parts)


def _estimates(fit: xr.Dataset, variant: str) -> Iterator[Row]:
    for name, (unit, factor) in _SERIES.items():
        yield from yearly(fit, name, unit, variant, factor=factor)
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
    for assumption, years in projection["unfished_years_to_rebuild"].to_series().items():
        yield Row("years_to_rebuild", years, unit="years", scenario=scenario(assumption, "no_fishing"))
    for (assumption, tac), years in projection["years_to_rebuild"].to_series().items():
        label = scenario(assumption, np.format_float_positional(tac, trim="-"))
        yield Row("years_to_rebuild", years, unit="years", scenario=label)
    for assumption, tac in projection["largest_tac"].to_series().items():
        yield Row(
            "largest_tac", tac, unit="t", scenario=scenario(assumption), year=int(projection["year"][-1])
        )
