"""Consumption's rows of `summary.csv`."""

import math
from collections.abc import Mapping, Sequence

import xarray as xr

from gulfstock.consumption.fit.totals import total
from gulfstock.inference.outcome import cause
from gulfstock.io.summary import Row, advice_rows, join


def summarise(totals: xr.Dataset, predators: Sequence[xr.Dataset], show_unsound: bool = False) -> xr.Dataset:
    """A row for each year that a group has, with the stand-ins of that group alone.

    What rests on an unconverged herd is withheld.
    """
    declared = totals[["consumption", "consumption_lower", "consumption_upper"]].sel(
        sharing="declared", drop=True
    )
    parts = []
    for group, source in {**{one.attrs["predator"]: one for one in predators}, "total": totals}.items():
        series = declared.sel(group=group, drop=True).to_dataframe().dropna()
        entries = [
            Row("consumption", median, lower, upper, "t", group, year)
            for year, median, lower, upper in series.itertuples()
        ]
        parts.append(advice_rows("consumption", entries, source, show_unsound))
    return join(parts)


def without_total(predators: Mapping[str, xr.Dataset], show_unsound: bool = False) -> xr.Dataset:
    """The rows if a predator's herd failed. It and the total get an empty one; the rest keep theirs."""
    drawn = [one for one in predators.values() if not cause(one)]
    lost = {name: one for name, one in predators.items() if cause(one)}
    kept = [summarise(total(drawn), drawn, show_unsound)] if drawn else []
    empty = [
        advice_rows("consumption", [Row("consumption", math.nan, unit="t", scenario=name)], source, False)
        for name, source in (lost | {"total": next(iter(lost.values()))}).items()
    ]
    return join([*(part.isel(row=part["scenario"].values != "total") for part in kept), *empty])
