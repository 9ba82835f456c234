"""EwE's time series files and grids of functions: a column for each series, under rows that describe it."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.ewe_series import TYPES, UNKNOWNS, Series
from gulfstock.food_web.tables.formats.roster import ignored
from gulfstock.io.columns import Texts, marks_in, parse_column
from gulfstock.io.grid import Grid
from gulfstock.io.header import SEARCHED_ROWS, TOTALS
from gulfstock.io.names import fold
from gulfstock.io.origin import MAX_LISTED, shown
from gulfstock.io.schema import Column
from gulfstock.io.values import is_missing, looks_numeric
from gulfstock.notices import Notice

_LABELS = {
    "name": "name|title|nom|titre",
    "weight": "weights?|wt|poids",
    "target": "(?:dat)?pool(?:code)?1?|target",
    "type": "(?:data?)?type(?:code)?",
    "index": "index",
}
_TIME = re.compile(r"(\d{1,4})(?:[.,]0+|([-/.,]\d+.*))?")
_WHOLE = r"([-+\u2212]?\d{1,6})(?:[.,]0+)?(?:[eE]\+?0+)?"
#: Rows of EwE's that bear only on types, or on methods, that are not used here.
_IDLE = "(?:dat)?pool(?:code)?(?:2|sec)|2ndtarget|cv|interval"
_ABBREVIATIONS = {fold(short): code for code, (short, _) in TYPES.items()}
#: The drivers that cannot be negative. Any other such value is a blank, or is not used.
_FISHING = (3, 4, -6)


class Sheet:
    """A grid, with the row of each label that it has."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.problems = grid, list[str]()
        self.rows: dict[str, int] = {}
        self.first = 0
        for column in range(min(grid.cells.shape[1], 3)):
            labels = [fold(cell).replace(" ", "") for cell in grid.cells[:SEARCHED_ROWS, column].tolist()]
            rows = {
                label: row
                for row, cell in reversed(list(enumerate(labels)))
                for label, words in _LABELS.items()
                if re.fullmatch(words, cell)
            }
            if len(rows) > len(self.rows):
                self.rows, self.first = rows, column

    @property
    def has_series(self) -> bool:
        return {"target", "type"} <= self.rows.keys()

    @property
    def has_functions(self) -> bool:
        return {"index", "name"} <= self.rows.keys() and not self.has_series

    @property
    def unused(self) -> list[Notice]:
        """The rows of numbers above the first year whose label is unknown, such as a mistyped Weight."""
        above = self.grid.cells[min(self.rows.values()) : min(self._times, default=0), self.first :].tolist()
        known = "|".join([*_LABELS.values(), _IDLE])
        labels = [
            label
            for label, *cells in above
            if any(map(looks_numeric, cells)) and not re.fullmatch(known, fold(label).replace(" ", ""))
        ]
        return [ignored("food_web.header_rows", labels)] if labels else []

    def series(self) -> list[Series]:
        """The columns of a time series file."""
        found = []
        for column in self._columns():
            code, (number, group) = self._type(column), self._target(column)
            if code in TYPES and code != 2 and number is None:
                self._fault(self.rows["target"], column, "must be the number of a group or fleet")
            weights = self._numbers([self.rows["weight"]], column) if "weight" in self.rows else [1]
            weight = float(np.nan_to_num(weights[0], nan=1))
            values = self._values(column, code)
            found.append(Series(self._name(column), code, self._years, values, group, number or 0, weight))
        return self._checked(found)

    def functions(self, code: int) -> list[Series]:
        """The columns of a grid of functions, which are all of this type. A name is that of its target."""
        found = []
        for column in self._columns():
            name, values = self._name(column), self._values(column, code)
            number = int(np.nan_to_num(self._numbers([self.rows["index"]], column)[0]))
            found.append(Series(name, code, self._years, values, name * (code != 2), number, sketched=True))
        return self._checked(found)

    def _checked(self, found: list[Series]) -> list[Series]:
        if not found or not self._times:
            self.problems.append(f"{self.grid.place}: has no column of values with a row for each year")
        if self.problems:
            raise InputError(self.problems[:MAX_LISTED])
        return found

    def _fault(self, row: int, column: int, rule: str) -> None:
        title = shown(self._name(column)) if column > self.first else column + 1
        where = f"{self.grid.place}, row {self.grid.lines[row]}, column {title}"
        self.problems.append(f"{where}, value {shown(self.grid.cells[row, column])}: {rule}")

    def _cell(self, label: str, column: int) -> str:
        return " ".join(self.grid.cells[self.rows[label], column].split()) if label in self.rows else ""

    def _name(self, column: int) -> str:
        above = self.grid.cells[max(min(self.rows.values()) - 1, 0), column]  # its label may be left out
        unlabelled = "name" not in self.rows and min(self.rows.values()) > 0
        return (above if unlabelled else self._cell("name", column)) or f"column {column + 1}"

    def _columns(self) -> Iterator[int]:
        """Those with a pool code or an index, or with numbers. Remarks beside them are passed over."""
        for column in range(self.first + 1, self.grid.cells.shape[1]):
            described = any(map(str.isdigit, self._cell("target" if self.has_series else "index", column)))
            if described or any(map(looks_numeric, self.grid.cells[list(self._times), column].tolist())):
                yield column

    def _type(self, column: int) -> int | str:
        text = self._cell("type", column)
        if match := re.fullmatch(rf"{_WHOLE}|.*\({_WHOLE}\)", text):
            return int((match[1] or match[2]).replace("\u2212", "-"))
        if is_missing(text) or not text[0].isalpha():
            self._fault(self.rows["type"], column, "must be one of EwE's types, such as 0 or BiomassRel")
        return _ABBREVIATIONS.get(fold(text).replace(" ", ""), text)

    def _target(self, column: int) -> tuple[int | None, str]:
        match = re.fullmatch(r"(\d{1,6})(?:[.,]0+)?(?: ?: ?(.*))?", self._cell("target", column))
        return (int(match[1]), match[2] or "") if match else (None, "")

    @cached_property
    def _times(self) -> dict[int, int]:
        """The year of each row of values. A month is a date, or a word in the rows after its year."""
        times: dict[int, int] = {}
        labels: set[tuple[int, str]] = set()
        year, months = None, 0
        for row in range(max(self.rows.values()) + 1, len(self.grid.cells)):
            label, *cells = self.grid.cells[row, self.first :].tolist()
            if match := _TIME.fullmatch(label):
                year, months = int(match[1]), 1
                if (year, match[2]) in labels:
                    self._fault(row, self.first, "is already in an earlier row")
                labels.add((year, match[2]))
            elif (
                not any(map(looks_numeric, cells))
                or fold(label) in TOTALS
                or (year is None and re.match(r"\D|2nd", label))
            ):
                continue  # a note, a total, or a row that describes the series further
            elif year is not None and "index" in self.rows and label[:1].isalpha() and months < 12:
                months += 1
            else:
                self._fault(row, self.first, "must be a year")
                continue
            times[row] = year
        return times

    @cached_property
    def _years(self) -> np.ndarray:
        return np.array(list(self._times.values()), dtype=int)

    @cached_property
    def _marks(self) -> set[str]:
        return marks_in(self.grid.cells[list(self._times), self.first + 1 :].ravel(), self.grid)

    def _numbers(self, rows: list[int], column: int) -> np.ndarray:
        texts = Texts(self.grid.cells[rows, column].astype(object))
        parsed = parse_column(texts, Column("value", missing=True), self.grid, self._marks)
        for rule, records in parsed.broken.items():
            for record in records:
                self._fault(rows[record], column, rule)
        return parsed.values

    def _values(self, column: int, code: int | str) -> np.ndarray:
        rows = list(self._times)
        values = self._numbers(rows, column)
        for record in np.flatnonzero((values < 0) & ~np.isin(values, UNKNOWNS) & (code in _FISHING)):
            self._fault(rows[record], column, "must not be negative")
        return values
