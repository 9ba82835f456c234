"""The database tables inside an .eiixml file. No entity is expanded, and nothing outside the file is read."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from xml.etree.ElementTree import ParseError

import numpy as np
import pandas as pd
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from gulfstock.errors import InputError
from gulfstock.io.cells import make_grid
from gulfstock.io.limits import check_shape, read_bytes
from gulfstock.io.table import Column, Schema, faults, read_table

MAX_XML_BYTES = 50_000_000
_UNKNOWN = -9999
_DEEPEST = 10


class Database:
    """An EwE model's tables, each a line of column names and rows of comma-separated text."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self._tables: dict[str, tuple[list[str], list[str]]] = {}
        data = read_bytes(path, MAX_XML_BYTES)
        check_shape(self.file, data.count(b"<") // 2, 1)
        try:
            self._parse(data)
        except DefusedXmlException:
            raise InputError(
                f"{path}: declares XML entities or a document type, which EwE never does"
            ) from None
        except (ParseError, ValueError, LookupError) as error:
            raise InputError(f"{path}: is not well-formed XML ({error})") from None
        if not self.count("EcopathGroup"):
            raise InputError(f"{path}: has no EcopathGroup table, so it is not a model exported by EwE")

    def _parse(self, data: bytes) -> None:
        depth = 0
        for event, element in iterparse(io.BytesIO(data), ("start", "end"), forbid_dtd=True):
            depth += 1 if event == "start" else -1
            if depth > _DEEPEST:
                raise InputError(f"{self.file}: is nested too deeply to be a model exported by EwE")
            if event == "end" and element.tag == "Table":
                titles = [title.partition(":")[0] for title in element.get("Columns", "").split(",")]
                self._tables[element.get("Name", "").lower()] = titles, [row.text or "" for row in element]
                element.clear()

    def count(self, name: str) -> int:
        return len(self._tables.get(name.lower(), ((), ()))[1])

    def texts(self, name: str) -> list[dict[str, str]]:
        """Each row's cells as they stand, with its `table` and `row`, for tables of words and lists."""
        titles, rows = self._tables.get(name.lower(), ([], []))
        return [
            dict(zip(titles, map(str.strip, cells), strict=False)) | {"table": name, "row": str(number)}
            for number, cells in enumerate(self._split(name, rows), start=1)
        ]

    def first(self, name: str) -> dict[str, str]:
        """The first of `texts`, or nothing."""
        return next(iter(self.texts(name)), {})

    def _split(self, name: str, rows: list[str]) -> list[list[str]]:
        try:
            return [_cells(row) for row in rows]
        except csv.Error as error:
            raise InputError(f"{self.file} [{name}]: a row cannot be split into cells ({error})") from None

    def table(self, name: str, needed: Sequence[str], numbers: Sequence[str] = ()) -> pd.DataFrame:
        """The needed columns (text if their name ends in Name), and any `numbers`, NaN where unknown."""
        columns = [Column(title, "text" if title.endswith("Name") else "number") for title in needed]
        columns += [Column(title, missing=True, optional=True, default=np.nan) for title in numbers]
        if not self.count(name):
            return pd.DataFrame({column.name: [] for column in columns}, dtype=float)
        titles, rows = self._tables[name.lower()]
        grid = make_grid(self.file, [titles, *self._split(name, rows)], name, ",")
        grid.lines[:] -= 1
        frame = read_table(grid, Schema(columns, ordered=True))
        for title in numbers:
            frame[title] = frame[title].mask(frame[title] == _UNKNOWN)
        return frame


def positions(frame: pd.DataFrame, column: str, ids: pd.Series) -> np.ndarray:
    """Where each row's group or fleet stands in the model."""
    found = frame[column].map(dict(zip(ids, range(len(ids)), strict=True)))
    if found.isna().any():
        raise InputError(
            faults(frame, found.isna(), column, "is not the ID of a group or fleet of the model")
        )
    return found.to_numpy(dtype=int)


def by_ids(frame: pd.DataFrame, values: pd.Series, **ids: pd.Series) -> np.ndarray:
    """Values by the two ID columns that the keywords name. EwE leaves rows of deleted groups behind."""
    kept = np.all([frame[column].isin(known) for column, known in ids.items()], axis=0)
    matrix = np.zeros([len(known) for known in ids.values()])
    matrix[tuple(positions(frame[kept], *pair) for pair in ids.items())] = values[kept].fillna(0)
    return matrix


def _cells(row: str) -> list[str]:
    return next(csv.reader([row.replace("\n", " ")]), []) if '"' in row else row.split(",")
