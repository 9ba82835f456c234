"""Where each value of a table came from, so that any rule can name its file, row, column and value."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from gulfstock.io.cells import Grid

MAX_LISTED = 50


def shown(text: str) -> str:
    """A cell's text, short and harmless enough for a terminal."""
    text = "".join(letter if letter.isprintable() else " " for letter in text[:61])
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'


@dataclass(eq=False)
class Origin:
    """The grid's row and column behind each record of each column."""

    grid: Grid
    header_row: int
    places: dict[str, tuple[np.ndarray, np.ndarray]] = field(default_factory=dict)

    def __deepcopy__(self, memo: object) -> "Origin":
        return self  # pandas copies `attrs` at every step

    def line(self, record: int) -> int:
        return int(self.grid.lines[max(rows[record] for rows, _ in self.places.values())])

    def fault(self, record: int, column: str, rule: str) -> str:
        if column not in self.places:
            return f"{self.grid.place}, row {self.line(record)}, column {shown(column)}: {rule}"
        row, position = (int(index[record]) for index in self.places[column])
        title = self.grid.cells[self.header_row, position] or column
        value = shown(self.grid.cells[row, position])
        return f"{self.grid.place}, row {self.grid.lines[row]}, column {shown(title)}, value {value}: {rule}"

    def faults(self, records: np.ndarray, column: str, rule: str) -> list[str]:
        listed = [self.fault(record, column, rule) for record in np.sort(records)[:MAX_LISTED]]
        return listed + self.unlisted(len(records), column, rule)

    def unlisted(self, count: int, column: str, rule: str) -> list[str]:
        more = f"{self.grid.place}, column {shown(column)}, {count - MAX_LISTED:,} more rows: {rule}"
        return [more] if count > MAX_LISTED else []


def faults(frame: pd.DataFrame, broken: Any, column: str, rule: str) -> list[str]:
    """A message for each row that `broken` marks, in a frame from `read_table` or a selection of its rows."""
    origin: Origin = frame.attrs["origin"]
    if isinstance(broken, pd.Series):
        broken = broken.reindex(frame.index, fill_value=False).fillna(False)
    return origin.faults(frame.index.to_numpy()[np.asarray(broken, dtype=bool)], column, rule)
