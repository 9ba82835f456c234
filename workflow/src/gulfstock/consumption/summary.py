"""Consumption's rows of `summary.csv`."""

from collections.abc import Sequence

import xarray as xr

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
