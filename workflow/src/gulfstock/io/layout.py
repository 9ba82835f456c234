"""Choose the sheet that holds a table, and place each of its records, long or wide, in the grid."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from gulfstock.errors import InputError
from gulfstock.io.body import data_rows, ragged_rows
from gulfstock.io.cells import Grid
from gulfstock.io.grid import read_grids
from gulfstock.io.header import SEARCHED_ROWS, TOTALS, Header, absent_columns, find_header, near_misses
from gulfstock.io.names import fold
from gulfstock.io.origin import Origin, shown
from gulfstock.io.schema import Column, Schema
from gulfstock.io.values import looks_numeric

_REMARKS = ("note", "remark", "remarque", "comment", "commentaire", "source", "reference")


@dataclass
class Layout:
    origin: Origin
    #: The columns that the file has.
    columns: list[Column]
    faults: list[str]
    #: In a wide table, the columns spread across it, and the labels above them.
    spread: list[str]
    labels: dict[str, np.ndarray]

    def texts(self, name: str) -> np.ndarray:
        """A column's cell for each record, as Python strings."""
        if name in self.labels:
            return self.labels[name]
        cells, (rows, positions) = self.origin.grid.cells, self.origin.places[name]
        whole = cells[rows, positions] if name in self.spread else cells[:, positions[0]]
        return whole.astype(object)[slice(None) if name in self.spread else rows]


def _header(grid: Grid, schema: Schema) -> Header:
    if grid.positional:
        values = [column.name for column in schema.columns if column.name not in ("year", *schema.key)]
        names = ["year", *values][: grid.cells.shape[1]]
        declared = {column.name for column in schema.columns}
        return Header(0, {name: position for position, name in enumerate(names) if name in declared})
    return find_header(grid.cells[:SEARCHED_ROWS].tolist(), schema)


def _widened(grid: Grid, schema: Schema) -> Grid:
    """A Lowestoft file's one series, for each age or each column that the table needs."""
    if grid.at_each_age and schema.one_for_all:
        return replace(grid, cells=grid.cells[:, [0, *[1] * (len(schema.columns) - 1)]], widths=None)
    return grid.at_each_age or grid if "age" in schema.key else grid


def _choose_grid(source: Path | str | Grid, schema: Schema) -> tuple[Grid, Header]:
    def judge(rows: list[list[str]]) -> float:
        header = find_header(rows, schema)
        return len(header.positions) - 100 * len(header.lacks(schema))

    grids = [source] if isinstance(source, Grid) else read_grids(source, judge)
    grids = [_widened(grid, schema) for grid in grids]
    found = [(grid, _header(grid, schema)) for grid in grids if (grid.cells != "").any()]
    if not found:
        raise InputError(f"{source.place if isinstance(source, Grid) else source}: is empty")
    whole = [(grid, header) for grid, header in found if header.positions and not header.lacks(schema)]
    if not whole:
        grid, header = max(found, key=lambda pair: len(pair[1].positions))
        cells = grid.cells[header.row].tolist()
        raise InputError(absent_columns(grid.place, grid.lines[header.row], cells, header, schema))
    for wanted in (schema.sheet or "", Path(whole[0][0].file).stem):
        whole = [pair for pair in whole if fold(pair[0].name) == fold(wanted)] or whole
    if len(whole) > 1:
        names = ", ".join(shown(grid.name) for grid, _ in whole)
        raise InputError(
            f"{whole[0][0].file}: {names} all have this table's columns; keep one, or name the file after it"
        )
    return whole[0]


def _header_faults(grid: Grid, header: Header, rows: np.ndarray, schema: Schema) -> list[str]:
    where = f"{grid.place}, row {grid.lines[header.row]}"
    faults = [
        f'{where}: columns {" and ".join(str(p + 1) for p in positions)} are each named "{name}"; keep one'
        for name, positions in header.repeated.items()
    ]
    titles = grid.cells[header.row].tolist()
    faults += [
        f'{where}, column {shown(titles[position])}: is close to "{column.name}"'
        + (f" ({column.units})" if column.units else "")
        + " but would not be read; give it that name and those units, or a name unlike it"
        for position, column in near_misses(titles, header, schema)
    ]
    if header.across:
        # Numbers under an unreadable label would otherwise drop out of a wide table unseen.
        spread = {position for _, _, position in header.spread}
        for position in sorted(set(range(min(spread), grid.cells.shape[1])) - spread):
            title = titles[position]
            known = position in header.positions.values() or fold(title) in TOTALS
            if not known and any(map(looks_numeric, grid.cells[rows[:200], position].tolist())):
                faults.append(
                    f"{where}, column {position + 1}, value {shown(title)}: must give the {header.across}"
                )
    return faults


def _undeclared(grid: Grid, header: Header, schema: Schema) -> list[tuple[Column, int]]:
    if schema.others is None or header.across:
        return []
    others: dict[str, tuple[Column, int]] = {}
    for position, title in enumerate(grid.cells[header.row].tolist()):
        is_remark = schema.others != "text" and fold(title).removesuffix("s") in _REMARKS
        if title and not is_remark and position not in header.positions.values():
            if title in others:
                raise InputError(
                    f"{grid.place}, row {grid.lines[header.row]}: two columns are named {shown(title)}"
                )
            others[title] = Column(title, schema.others, missing=True), position
    return list(others.values())


def lay_out(source: Path | str | Grid, schema: Schema) -> Layout:
    grid, header = _choose_grid(source, schema)
    rows = data_rows(grid, header, schema)
    if not len(rows):
        raise InputError(f"{grid.place}: has a header in row {grid.lines[header.row]} but no rows of data")
    faults = _header_faults(grid, header, rows, schema) + ragged_rows(grid, header, rows)
    others = _undeclared(grid, header, schema)
    positions = {name: [p] for name, p in (header.positions | {c.name: p for c, p in others}).items()}
    spread: dict[str, list[tuple[str, int]]] = {}
    for value, label, position in header.spread:
        spread.setdefault(value, []).append((label, position))
    labels: list[str] = []
    for value, pairs in spread.items():
        pairs = pairs if schema.ordered else sorted(pairs)
        if labels and labels != [label for label, _ in pairs]:
            where = f"{grid.place}, row {grid.lines[header.row]}"
            raise InputError(
                f"{where}: {' and '.join(spread)} must each have a column for every {header.across}"
            )
        labels, positions[value] = [label for label, _ in pairs], [position for _, position in pairs]
    records = np.repeat(rows, len(labels)) if labels else rows
    origin = Origin(replace(grid, widths=None), header.row)
    for name, at in positions.items():
        across = np.tile(at, len(rows)) if name in spread else np.broadcast_to(at[0], records.shape)
        origin.places[name] = records, across
    above = {}
    if header.across:
        origin.places[header.across] = np.full_like(records, header.row), origin.places[next(iter(spread))][1]
        above[header.across] = np.tile(np.array(labels, dtype=object), len(rows))
    columns = [column for column in schema.columns if column.name in origin.places]
    return Layout(origin, columns + [column for column, _ in others], faults, list(spread), above)
