"""Find a table's header row, and which of its cells hold which declared column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import lru_cache

from gulfstock.io.names import fold, meaning, suggestion, without_mark
from gulfstock.io.schema import Column, Schema

SEARCHED_ROWS = 100
TOTALS = frozenset({"total", "totals", "totaux", "grand total", "sum", "somme", "1 sum", "1 somme"})

_LONGEST_NAME = 200
_BRACKETS = re.compile(r"(.+?)\s*[(\[](.*)[)\]]")
_NUMBERED = re.compile(
    r"(\D*?)[\s_.]*(\d{1,4})(?:[.,]0+)?\s*(?:\+|\.|_?plus|ans?|years?|yrs?)?\s*\+?", re.IGNORECASE
)


@dataclass
class Header:
    row: int
    #: The position of each declared column that has one of its own.
    positions: dict[str, int]
    #: Declared columns that several cells name equally well.
    repeated: dict[str, list[int]] = field(default_factory=dict)
    #: In a wide table, the key that runs across, and the position of each (value column, label).
    across: str | None = None
    spread: list[tuple[str, str, int]] = field(default_factory=list)

    def lacks(self, schema: Schema) -> list[Column]:
        found = {*self.positions, self.across, *(value for value, _, _ in self.spread)}
        return [column for column in schema.required if column.name not in found]


@lru_cache(maxsize=20_000)
def _forms(text: str) -> tuple[str, frozenset[str]]:
    return fold(text).replace(" ", ""), meaning(text)


def _likeness(cell: str, column: Column) -> int:
    """How well a cell names a column: 0 for not at all, and most for its very name."""
    if len(cell) > _LONGEST_NAME or not any(map(str.isalnum, cell)):
        return 0
    readings = [cell, without_mark(cell)]
    # Brackets may hold a unit, which is dropped only if it is the expected one.
    if (match := _BRACKETS.fullmatch(readings[1])) and (
        column.kind in ("text", "date")
        or column.name in ("year", "age")
        or meaning(match[2]) <= meaning(f"{column.units} {column.name} n number")
    ):
        readings.append(match[1])
    first, *others = re.split(r"\s*[/\\|\n]\s*", readings[1])
    if len(others) == 1 and (column.kind != "number" or meaning(first) == meaning(others[0])):
        readings.append(first)  # "Year / Année", or the corner "year\age"
    names = [_forms(name) for name in (column.name, *column.aliases)]
    for rank, reading in enumerate(readings):
        letters, words = _forms(reading)
        for order, (name, _) in enumerate(names):
            if letters == name:
                return 1000 - 100 * rank - order + (cell == column.name)
        if any(words == name for _, name in names):
            return 500 - 100 * rank
    return 0


def match_names(cells: Sequence[str], columns: Sequence[Column], row: int = 0) -> Header:
    """Give each column the cell that names it best, and no cell to two columns."""
    scores = [
        (-score, position, column.name)
        for position, cell in enumerate(cells)
        if any(map(str.isalpha, cell))
        for column in columns
        if (score := _likeness(cell, column))
    ]
    header, best = Header(row, {}), {}
    for score, position, name in sorted(scores):
        if position in header.positions.values():
            continue
        if name not in best:
            header.positions[name], best[name] = position, score
        elif score <= best[name] + 1:
            header.repeated.setdefault(name, [header.positions[name]]).append(position)
    return header


def _numbered_columns(
    free: dict[int, str], across: Column, values: list[Column], default: str | None
) -> list[tuple[str, str, int]]:
    """Headers such as "3", "10+", "age 3" and "X1979", or "pregnant_4" where there are several values."""
    spread = []
    for position, cell in free.items():
        match = _NUMBERED.fullmatch(without_mark(cell[:_LONGEST_NAME]))
        if not match or (int(match[2]) >= 1000) != (across.name == "year"):
            continue
        prefix = match[1]
        named = [column.name for column in values if _likeness(prefix, column)]
        if named:
            spread.append((named[0], match[2], position))
        elif default and (len(fold(prefix)) <= 1 or _likeness(prefix, across)):
            spread.append((default, match[2], position))
    return spread


def _wide_readings(cells: Sequence[str], long: Header, schema: Schema) -> Iterator[Header]:
    values = [column for column in schema.columns if column.name not in schema.key]
    needed = [column.name for column in values if not column.optional]
    default = schema.wide.value if schema.wide else needed[0] if len(needed) == 1 else None
    if default in long.positions:
        return
    candidates = [name for name in schema.key if schema[name].kind == "integer" and len(schema.key) > 1]
    for name in dict.fromkeys([*([schema.wide.across] if schema.wide else []), *candidates]):
        if name in long.positions:
            continue
        positions = dict(long.positions)
        free = {index: cell for index, cell in enumerate(cells) if cell and index not in positions.values()}
        if schema[name].kind == "integer":
            spread = _numbered_columns(free, schema[name], values, default)
        else:
            spread = [(str(default), cell, index) for index, cell in free.items() if fold(cell) not in TOTALS]
        down = [key for key in schema.key if key != name and key not in positions]
        if len(down) == 1 and len(spread) > 1 and not cells[0]:
            positions[down[0]] = 0  # a matrix with nothing in its corner
        if spread:
            yield Header(long.row, positions, long.repeated, name, spread)


def find_header(rows: Sequence[Sequence[str]], schema: Schema) -> Header:
    """The first row that names every required column, or else the one that comes nearest."""
    readings = [Header(0, {})]
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        cells = [cell.strip() for cell in row]
        long = match_names(cells, schema.columns, index)
        if long.positions and not long.lacks(schema):
            return long
        readings.append(long)
        for wide in _wide_readings(cells, long, schema):
            if not wide.lacks(schema):
                if long.positions and len(wide.spread) > 1:
                    return wide
                readings.append(wide)
    return min(readings, key=lambda header: (len(header.lacks(schema)), -len(header.positions)))


def near_misses(cells: Sequence[str], header: Header, schema: Schema) -> list[tuple[int, Column]]:
    """Unused cells that almost name an absent optional column: a slip, or other units."""

    def is_near(cell: str, name: str) -> bool:
        stem = match[1] if (match := _BRACKETS.fullmatch(cell)) else cell
        typed, wanted = _forms(cell)[0], _forms(name)[0]
        if re.findall(r"\d\d+", typed) != re.findall(r"\d\d+", wanted):
            return False
        return _forms(stem)[0] == wanted or (
            len(wanted) > 5 and SequenceMatcher(None, typed, wanted).ratio() > 0.87
        )

    used = {*header.positions.values(), *(position for _, _, position in header.spread)}
    return [
        (position, column)
        for column in schema.columns
        if column.optional and column.name not in header.positions and schema.others is None
        for position, cell in enumerate(cells)
        if position not in used
        and any(is_near(cell[:_LONGEST_NAME], name) for name in (column.name, *column.aliases))
    ]


def absent_columns(place: str, line: int, cells: Sequence[str], header: Header, schema: Schema) -> list[str]:
    """A fault for each required column that the header lacks."""
    if not header.positions:
        names = ", ".join(column.name for column in schema.required)
        return [f"{place}: none of the first {SEARCHED_ROWS} rows is a header with the columns {names}"]
    unused = [cell for index, cell in enumerate(cells) if cell and index not in header.positions.values()]
    return [
        f'{place}, row {line}: the header has no column "{column.name}"{suggestion(column.name, unused)}'
        for column in header.lacks(schema)
    ]
