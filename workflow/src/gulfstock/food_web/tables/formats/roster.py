"""Line up the tables of one model, which spell and order its groups each in their own way."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from gulfstock.errors import InputError
from gulfstock.io.grid import Grid, read_grids
from gulfstock.io.header import SEARCHED_ROWS, TOTALS
from gulfstock.io.names import fold, suggestion
from gulfstock.io.origin import shown
from gulfstock.io.table import Column, Schema, faults, read_table
from gulfstock.notices import Notice, note

Source = Path | Grid

MAX_GROUPS = 1_000
IMPORT = "Import"
NAME = Column(
    "group",
    "text",
    ["group name", "prey predator", "prey", "diets", "source fate", "fleet name", "fleet", "name"],
)


def whole(text: str) -> str:
    """A group's number without the decimals that a spreadsheet may give it."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


class Roster:
    """The names of a model's groups or fleets, found by any spelling that fits just one."""

    def __init__(self, names: Iterable[str], what: str = "group", aliases: Sequence[str] = ()) -> None:
        self.names, self.what = list(names), what
        if len(self.names) > MAX_GROUPS + 1:
            raise InputError(f"The model has more than the limit of {MAX_GROUPS:,} {what}s.")
        self._exact = {name: index for listed in (aliases, self.names) for index, name in enumerate(listed)}
        self._folded: dict[str, int | None] = {}
        for index, name in enumerate(map(fold, self.names)):
            self._folded[name] = None if name in self._folded else index

    def __len__(self) -> int:
        return len(self.names)

    def find(self, name: str) -> int | None:
        return self._exact.get(name, self._folded.get(fold(name), self._exact.get(whole(name))))

    def unknown(self, name: str) -> str:
        return f"is not a {self.what} of the model{suggestion(name, self.names)}"

    def locate(self, frame: pd.DataFrame, column: str) -> np.ndarray:
        """The position of each name in a table's column; an unknown or repeated one is an error."""
        found = frame[column].map(self.find)
        strangers = frame[column][found.isna()].unique()[:50]
        problems = [
            f for name in strangers for f in faults(frame, frame[column] == name, column, self.unknown(name))
        ]
        problems += faults(frame, found.duplicated() & found.notna(), column, "is already in an earlier row")
        if problems:
            raise InputError(problems)
        return found.to_numpy(dtype=int)


def place_of(source: Source) -> str:
    return source.place if isinstance(source, Grid) else str(source)


def as_grid(source: Source) -> Grid:
    return source if isinstance(source, Grid) else read_grids(source)[0]


def read_labelled(source: Source, columns: Sequence[Column] = ()) -> pd.DataFrame:
    """A table with a name in each row, any declared columns, and then numbers under their own headers."""
    grid = as_grid(source)
    cells = grid.cells.copy()
    known = {fold(name) for name in (NAME.name, *NAME.aliases)}
    named = [
        row for row, titles in enumerate(cells[:SEARCHED_ROWS].tolist()) if known & set(map(fold, titles[:2]))
    ]
    if len(cells):
        header = cells[named[0] if named else 0]
        if not named:
            header[0] = NAME.name  # R leaves the corner blank
        seen: set[str] = set()
        for position, title in enumerate(header.tolist()):
            if title and title in seen:
                header[position] = f"{title} (column {position + 1})"
            seen.add(title)
    return read_table(replace(grid, cells=cells), Schema([NAME, *columns], others="number", ordered=True))


def without_totals(frame: pd.DataFrame, roster: Roster) -> pd.DataFrame:
    """The table without its rows of sums, its Total column, and the headings above stanzas."""
    values = frame.drop(columns=["group", *(name for name in frame if fold(name) in TOTALS)])
    is_sum = frame["group"].map(lambda name: fold(name) in TOTALS and roster.find(name) is None).astype(bool)
    return frame.loc[~is_sum & values.notna().any(axis=1), ["group", *values.columns]]


def spread(frame: pd.DataFrame, rows: Roster, columns: Roster, blank: float = 0) -> np.ndarray:
    """The numbers of a table from `read_labelled`, as a matrix in the model's order."""
    titles = list(frame.columns.drop("group"))
    positions = [columns.find(title) for title in titles]
    place = frame.attrs["origin"].grid.place
    problems = [
        f"{place}, column {shown(title)}: {columns.unknown(title) if at is None else 'is there twice'}"
        for index, (title, at) in enumerate(zip(titles, positions, strict=True))
        if at is None or at in positions[:index]
    ]
    try:
        at_rows = rows.locate(frame, "group")
    except InputError as error:
        problems += error.faults
    if problems:
        raise InputError(problems)
    matrix = np.full((len(rows), len(columns)), float(blank))
    matrix[np.ix_(at_rows, np.array(positions, dtype=int))] = (
        frame[titles].fillna(float(blank)).to_numpy(dtype=float)
    )
    return matrix


def read_diet_matrix(source: Source, groups: Roster) -> dict[str, np.ndarray]:
    """`diet` and `diet_import` from a table with a row for each prey and a column for each predator."""
    prey = Roster([*groups.names, IMPORT], "group")
    shares = spread(without_totals(read_labelled(source), prey), prey, groups)
    return {"diet": shares[:-1], "diet_import": shares[-1]}


def ignored(code: str, names: Iterable[str]) -> Notice:
    """An entry of a model's `unused` list: the feature, and whom it concerns."""
    return note(code, names=[name.replace(";", ",") for name in names])


def mixotrophs_as_consumers(
    groups: Roster, produced: np.ndarray, arrays: dict[str, np.ndarray], scaled: bool
) -> tuple[list[str], list[Notice]]:
    """Kinds from the type codes of EwE and Rpath (0, 1, 2, or the share of food that a group makes itself).

    A group that both produces and eats becomes a consumer. If its diet is ``scaled``, as in Rpath, it imports
    the share that it produces. Otherwise, as in EwE, it imports only what its diet leaves of that share.
    """
    mixed = (produced > 0) & (produced < 1)
    eaten = arrays["diet"].sum(axis=0) + arrays["diet_import"]
    scale = np.divide(1 - produced, eaten, out=np.ones(len(groups)), where=mixed & (eaten > 0) & scaled)
    made = produced if scaled else np.clip(1 - eaten, 0, produced)
    arrays["diet"] = arrays["diet"] * scale
    arrays["diet_import"] = arrays["diet_import"] * scale + np.where(mixed, made, 0)
    kinds = np.select([produced >= 2, produced == 1], ["detritus", "producer"], "consumer")
    names = np.array(groups.names)[mixed]
    return kinds.tolist(), [ignored("food_web.photosynthesis", names)] if mixed.any() else []
