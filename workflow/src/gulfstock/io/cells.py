"""The cells of one sheet, as text, whatever kind of file they came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, time
from itertools import chain, islice

import numpy as np

from gulfstock.io.limits import check_shape

TEXT = np.dtypes.StringDType()  # 16 bytes a cell, against about 60 for Python's strings
_CHUNK = 256  # rows in hand at once; more would wake the garbage collector


@dataclass(frozen=True, eq=False)
class Grid:
    """A rectangle of trimmed text cells that remembers where in its file each row lies."""

    file: str
    cells: np.ndarray
    #: The row of the file, from 1, of each row of cells.
    lines: np.ndarray
    #: The sheet, R object or survey.
    name: str = ""
    #: What parts the cells of a text file; empty where the file stores numbers as numbers.
    delimiter: str = ""
    #: How many cells each row of a text file had before padding.
    widths: np.ndarray | None = None
    #: The format gives values by position, so the header's blank cells take the declared names.
    positional: bool = False
    #: It is one fleet of a Lowestoft survey file.
    survey: bool = False
    #: Its one value a year, spread over the ages that a Lowestoft header names.
    at_each_age: "Grid | None" = None

    @property
    def rows(self) -> list[list[str]]:
        return self.cells.tolist()

    @property
    def place(self) -> str:
        """How messages name this grid."""
        return f"{self.file} [{self.name}]" if self.name else self.file

    def block(self, rows: slice = slice(None), columns: slice = slice(None)) -> "Grid":
        """A part of the grid, such as one of two tables pasted side by side."""
        return replace(self, cells=self.cells[rows, columns], lines=self.lines[rows], widths=None)


def make_grid(
    file: str, rows: Iterable[Sequence[str]], name: str = "", delimiter: str = "", length: int = 0
) -> Grid:
    """Gather ragged rows, a few at a time, and stop as soon as they pass the size limits.

    `length` is the number of rows to expect, where it is known.
    """
    widths: list[int] = []
    chunks, widest = [], 1
    rows = iter(rows)
    while True:
        chunk = []
        for row in islice(rows, _CHUNK):
            chunk.append(row)
            if len(row) > widest:
                widest = len(row)
                check_shape(file, max(length, len(widths)), widest)
        if not chunk:
            break
        widths += map(len, chunk)
        check_shape(file, len(widths), widest)
        padded = [row if len(row) == widest else [*row, *[""] * (widest - len(row))] for row in chunk]
        trimmed = list(map(str.strip, chain.from_iterable(padded)))
        chunks.append(np.array(trimmed, dtype=TEXT).reshape(len(chunk), widest))
    cells = np.zeros((len(widths), widest), dtype=TEXT)
    while chunks:
        last = chunks.pop()
        start = len(chunks) * _CHUNK
        cells[start : start + len(last), : last.shape[1]] = last
    lines = np.arange(1, len(cells) + 1)
    return Grid(file, cells, lines, name, delimiter, np.array(widths, dtype=int) if delimiter else None)


def as_text(value: object) -> str:
    """A value of a workbook or of R data as the text that reads back to exactly that value."""
    if value is None:
        return ""
    if isinstance(value, float):
        return "" if np.isnan(value) else repr(float(value)).removesuffix(".0")
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
    return str(value)
