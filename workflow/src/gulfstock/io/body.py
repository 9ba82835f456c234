"""Tell a table's rows of data from the blank rows, notes, totals and repeated headers among them.

A row that might be mistyped data is kept, so that it is reported and never silently lost.
"""

import re

import numpy as np

from gulfstock.io.cells import Grid
from gulfstock.io.header import TOTALS, Header, match_names
from gulfstock.io.names import fold
from gulfstock.io.schema import Schema
from gulfstock.io.values import is_missing, looks_numeric

_NOTE = re.compile(
    r"#(?![A-Z/0]+[!?]?(?: |$))|(?:[*†‡§¹²³ᵃᵇᶜ]+|\[\w\]|\(\w\))\s*[^\W\d]|[*†‡]+ "
    r"|(?i:(?:notes?|sources?|l[eé]gende?|remarques?|n\.?b\.?)\s*\d?\s*:)"
)
_EDGE_ROWS = 200
_MEANS = ("mean", "average", "moyenne")


def _label(title: str) -> str:
    return "".join(filter(str.isdigit, title)) or fold(title)


class _Rows:
    """Questions about single rows under one header."""

    def __init__(self, grid: Grid, header: Header, schema: Schema) -> None:
        self.grid, self.header, self.schema = grid, header, schema
        kinds = {position: schema[name].kind for name, position in header.positions.items()}
        kinds |= {position: schema[value].kind for value, _, position in header.spread}
        self.numeric = [position for position, kind in kinds.items() if kind != "text"]
        self.dated = [position for position, kind in kinds.items() if kind == "date"]
        self.first = min(kinds)
        self.titles = grid.cells[header.row].tolist()

    def words(self, row: int) -> list[str]:
        return [cell for cell in self.grid.cells[row].tolist() if cell]

    def has_values(self, row: int) -> bool:
        cells = self.grid.cells[row]
        return any(looks_numeric(cells[position]) for position in self.numeric) or any(
            any(map(str.isdigit, cells[position])) and len(self.words(row)) > 1 for position in self.dated
        )

    def is_labelled(self, row: int) -> bool:
        """Whether words stand where the row's first number should."""
        return self.first in self.numeric and not any(map(str.isdigit, self.grid.cells[row, self.first][:4]))

    def is_note(self, row: int) -> bool:
        words = self.words(row)
        if not _NOTE.match(" ".join(words)):
            return False
        is_comment = words[0].startswith("# ") or (words[0][0] == "#" and 0 in self.numeric)
        return is_comment or ":" in words[0] or self.is_labelled(row) or not self.has_values(row)

    def is_header(self, row: int) -> bool:
        """Whether the row repeats the header, in either language."""
        cells = self.grid.cells[row].tolist()
        if cells == self.titles:
            return True
        named = match_names(cells, self.schema.columns).positions.items() & self.header.positions.items()
        if self.header.across:
            # A second block under other labels is not more of the same table.
            return bool(named) and all(
                _label(cells[p]) == _label(self.titles[p]) for *_, p in self.header.spread
            )
        return len(named) >= (1 if self.first in self.numeric else 2) and not self.has_values(row)

    def is_units(self, row: int) -> bool:
        cells = [self.grid.cells[row, position] for position in self.numeric]
        given = [cell for cell in cells if not is_missing(cell)]
        bracketed = all(cell[0] in "([" for cell in given)
        ruled = not "".join(self.words(row)).strip("-=:+ ")
        unkeyed = not self.grid.cells[row, self.first] or self.is_labelled(row)
        return ruled or (not self.has_values(row) and (unkeyed or (bool(given) and bracketed)))

    def is_total(self, row: int) -> bool:
        label = self.words(row)[0]
        if fold(label) not in TOTALS:
            return fold(label) in _MEANS and self.is_labelled(row)
        return self.is_labelled(row) or int(np.count_nonzero(self.grid.cells == label)) <= 1 + (
            label in self.titles
        )

    def is_footer(self, row: int) -> bool:
        words = self.words(row)
        text = " ".join(words)
        if (
            self.grid.delimiter == " "
            and self.is_labelled(row)
            and len(words) != len(self.words(self.header.row))
        ):
            return True
        if self.has_values(row):
            return False
        if not any(map(str.isalnum, text)):  # a ruled line
            return True
        # Where rows start with a name, a long one is prose only if it stands apart from the table.
        apart = self.first in self.numeric or not self.words(row - 1) or len(self.words(row - 1)) == 1
        prose = ":" in text or len(text.split()) > (2 if text.endswith(".") else 5 if apart else 10)
        blank = all(is_missing(self.grid.cells[row, p]) for p in self.numeric if p != self.first)
        alone = len(words) == 1 or (bool(self.numeric) and (blank or self.is_labelled(row)))
        return alone and (
            prose or self.is_labelled(row) or bool(re.match(r"\(?\d+\)? [^\W\d]{2}|[a-d]\)? \w", text))
        )


def data_rows(grid: Grid, header: Header, schema: Schema) -> np.ndarray:
    """The indices of the grid's rows of data."""
    ask = _Rows(grid, header, schema)
    filled = grid.cells != ""
    counts = filled.sum(axis=1)
    rows = np.flatnonzero(counts)
    rows = rows[rows > header.row]
    start, end = 0, len(rows)
    while start < min(end, 3) and (ask.is_header(rows[start]) or ask.is_units(rows[start])):
        start += 1
    while end > max(start, len(rows) - _EDGE_ROWS) and (
        ask.is_note(rows[end - 1]) or ask.is_total(rows[end - 1]) or ask.is_footer(rows[end - 1])
    ):
        end -= 1
    rows = rows[start:end]
    leading = grid.cells[:, ask.first]
    suspect = (counts == 1) | np.strings.startswith(grid.cells[:, 0], "#")
    if ask.titles[ask.first]:
        suspect |= leading == ask.titles[ask.first]
    skipped = [row for row in rows[suspect[rows]][:20_000] if ask.is_note(row) or ask.is_header(row)]
    return rows[~np.isin(rows, skipped)]


def ragged_rows(grid: Grid, header: Header, rows: np.ndarray) -> list[str]:
    """A fault for each row of a text file whose cells cannot be lined up with the header's."""
    if grid.widths is None:
        return []
    expected = grid.widths[header.row]
    wrong = (grid.cells[:, expected:] != "").any(axis=1)
    hint = "put quotation marks round a cell that holds the delimiter"
    if grid.delimiter == ",":
        hint = "a decimal comma or a comma in text needs quotation marks round its cell"
    elif grid.delimiter == " ":
        wrong |= grid.widths < expected
        hint = "where spaces part the cells, write NA for a missing value and no space inside a number"
    return [
        f"{grid.place}, row {grid.lines[row]}: has {grid.widths[row]} cells and the header {expected}; {hint}"
        for row in rows[wrong[rows]][:50]
    ]
