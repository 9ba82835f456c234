"""Read ice cover from IceGraph exports, from workbooks that they were pasted into, or from a tidy table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError, placed
from gulfstock.io.grid import Grid, read_grids
from gulfstock.io.names import fold
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, Schema, read_table

#: Each type of ice, with its column and that column's other headers.
COVERS = {
    "first_year": ("first_year_ice", "glace première année", "glace de première année", "cover"),
    "old": ("old_ice", "vieille glace"),
    "young": ("young_ice", "jeune glace"),
    "new": ("new_ice", "nouvelle glace"),
    "total": ("total_ice", "CT", "total concentration", "concentration totale"),
}
NO_DATA = 0  # IceGraph's status of a week without a chart
_TITLE_ROWS = 40

_DATE = Column("date", "date", aliases=["week"])
_STATUS = Column("status", "integer", aliases=["état"], min=0, max=3)
_COVERS = [
    Column(name, aliases=aliases, min=0, max=1.05, missing=True, optional=True)  # the types' sums overshoot 1
    for name, *aliases in COVERS.values()
]
EXPORT = Schema([_DATE, _STATUS, *_COVERS], key=["date"])
TIDY = Schema(
    [
        Column("area", "text", aliases=["region", "ice_area"]),
        _DATE,
        replace(_STATUS, optional=True),
        *_COVERS,
    ],
    key=["area", "date"],
)


def _region(titles: Grid) -> str:
    """The words above an export that say where it is from."""
    lines = [cell for row in titles.rows for cell in row if cell]
    sized = [found[1] for line in lines if (found := re.match(r"(.+?) - (?:Area|Aire) ?:", line))]
    unsized = [line for line in lines if not re.search("week|semaine|period", fold(line))]
    return " / ".join(sized or unsized) or titles.name


def _exports(grid: Grid) -> Iterator[tuple[str, Grid]]:
    """The region and the table of each IceGraph export on a sheet, where several may lie side by side."""
    for header, row in enumerate(grid.cells[:_TITLE_ROWS].tolist()):
        names = [fold(cell) for cell in row]
        starts = [column for column, name in enumerate(names) if name in ("week", "semaine")]
        if not starts or {"area", "ice area", "region", "zone", "secteur"} & set(names):
            continue
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            columns = slice(start, end)
            first = np.strings.lower(grid.cells[:, start])
            legend = np.flatnonzero(
                np.strings.startswith(first, "legend") | np.strings.startswith(first, "légende")
            )
            is_last = len(legend) and not (first[legend[0] :] == first[header]).any()
            table = grid.block(slice(header, legend[0] if is_last else None), columns)
            yield _region(grid.block(slice(header), columns)), table
        return


def _read_file(path: Path | str) -> pd.DataFrame:
    exports = [export for grid in read_grids(path) for export in _exports(grid)]
    if not all(region for region, _ in exports):
        raise InputError(f"{path}: names no region; keep IceGraph's title lines, or add a column `area`")
    frames, faults = [], list[str]()
    for region, table in exports:
        with placed("", faults):
            frames.append(read_table(table, EXPORT).assign(area=region))
    if faults:
        raise InputError(faults)
    frames = frames or [read_table(path, TIDY)]
    columns = [column.name for column in _COVERS]
    if not all(frame.columns.isin(columns).any() for frame in frames):
        raise InputError(f"{path}: has no column of ice cover ({', '.join(columns)})")
    for frame in frames:
        frame.attrs = {}
    return pd.concat(frames).reindex(columns=["area", "date", "status", *columns])


def read_charts(paths: Sequence[Path | str]) -> xr.Dataset:
    """Read ice charts. Weeks without data are left out, and a chart that two files share is kept once.

    Args:
        paths: IceGraph exports, workbooks that hold them, or tidy tables.

    Returns:
        `cover`, the share of the region from 0 to 1, by `chart` (its `region` and `date`) and `ice_type`.
    """
    frames, faults = [], list[str]()
    for path in paths:
        with placed("", faults):
            frames.append(_read_file(path))
    if faults:
        raise InputError(faults)
    charts = pd.concat(frames).query(f"status != {NO_DATA}").drop(columns="status").drop_duplicates()
    if charts.empty:
        raise InputError(
            f"{', '.join(map(str, paths))}: every week has status {NO_DATA}, which means no data"
        )
    charts = charts.sort_values(list(charts.columns))
    cover = charts[[name for name, *_ in COVERS.values()]].to_numpy(float)
    return xr.Dataset(
        {"cover": quantity(("chart", "ice_type"), cover, "1", "share of the region covered by ice")},
        coords={
            "region": ("chart", charts["area"].to_numpy(str)),
            "date": ("chart", charts["date"].to_numpy("datetime64[ns]")),
            "ice_type": list(COVERS),
        },
    )
