"""The one reader of input tables: declare the columns, and get clean values or every fault at once.

    PREGNANCY = Schema(
        [
            Column("year", "integer"),
            Column("age", "integer", min=0),
            Column("females", "integer", aliases=["sampled"], min=0),
            Column("pregnant", "integer", min=0),
        ],
        key=("year", "age"),
        rules=[Rule("pregnant", lambda t: t.pregnant > t.females, "must not exceed females")],
    )
    frame = read_table(path, PREGNANCY)
    dataset = to_dataset(frame, PREGNANCY)

`faults(frame, mask, column, rule)` words later checks in the same way. For a layout that no schema
describes, cut a block out of `gulfstock.io.grid.read_grids(path)` and read that.
"""

from pathlib import Path

import numpy as np
import pandas as pd

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid
from gulfstock.io.columns import Texts, marks_in, parse_column
from gulfstock.io.keys import absent_rows, repeated_rows, to_dataset
from gulfstock.io.layout import Layout, lay_out
from gulfstock.io.origin import faults
from gulfstock.io.schema import Column, Rule, Schema, Wide

__all__ = ["Column", "Rule", "Schema", "Wide", "faults", "read_table", "to_dataset"]

_BLANK = "must not be missing"


def _parse(layout: Layout, schema: Schema) -> tuple[pd.DataFrame, pd.DataFrame, list[str]]:
    """The values, which of them are at fault, and why."""
    grid = layout.origin.grid
    numeric = [column.name for column in layout.columns if column.kind in ("number", "integer")]
    texts = {column.name: Texts(layout.texts(column.name)) for column in layout.columns}
    marks = set().union(*(marks_in(texts[name].distinct, grid) for name in numeric))
    parsed = {c.name: parse_column(texts.pop(c.name), c, grid, marks) for c in layout.columns}
    frame = pd.DataFrame({name: column.values for name, column in parsed.items()})
    wrong = {name: np.zeros(len(frame), dtype=bool) for name in parsed}
    messages = []
    for name, column in parsed.items():
        for rule, records in column.broken.items():
            wrong[name][records] = True
            messages += layout.origin.faults(records, name, rule)
    blank = {name: frame[name].isna().to_numpy() & ~wrong[name] for name in parsed}
    # A blank cell of a wide table is a row that the long table would not have.
    kept = np.ones(len(frame), dtype=bool)
    is_full = set(layout.labels) <= set(schema.complete)
    if layout.spread and not is_full and not all(schema[name].missing for name in layout.spread):
        kept = ~np.all([blank[name] for name in layout.spread], axis=0)
    for declared in layout.columns:
        if not declared.missing:
            records = np.flatnonzero(blank[declared.name] & kept)
            wrong[declared.name][records] = True
            rule = _BLANK + (
                " (write 0 for none)" if declared.min == 0 and declared.name not in schema.key else ""
            )
            messages += layout.origin.faults(records, declared.name, rule)
    return frame[kept], pd.DataFrame(wrong)[kept], messages


def _typed(frame: pd.DataFrame, schema: Schema) -> pd.DataFrame:
    absent = {c.name: c.default for c in schema.columns if c.name not in frame and c.default is not None}
    frame = frame.assign(**absent)
    present = [column for column in schema.columns if column.name in frame]
    whole = {c.name: "int64" for c in present if c.kind == "integer" and not c.missing}
    names = dict.fromkeys([*(column.name for column in present), *frame.columns])
    return frame.astype(whole)[list(names)]


def read_table(source: Path | str | Grid, schema: Schema) -> pd.DataFrame:
    """Read a table, whichever way it was saved.

    Raises `InputError` with all its faults, each naming its file, row, column, value and rule.

    Args:
        source: A file, or a block of cells.
        schema: Its columns and rules.

    Returns:
        The declared columns in long form and in their declared units, sorted by the key or else by them all.
    """
    layout = lay_out(source, schema)
    origin = layout.origin
    frame, wrong, messages = _parse(layout, schema)
    key = [name for name in schema.key if name in frame]
    keyed = ~wrong[key].any(axis=1)
    messages += repeated_rows(frame.loc[keyed, key], key, origin)
    if keyed.all():
        messages += absent_rows(frame, schema, origin)
    frame = _typed(frame[~wrong.any(axis=1)], schema)
    if not schema.ordered:
        frame = frame.sort_values(key or list(frame.columns))
    origin.places = {name: _taken(place, frame.index.to_numpy()) for name, place in origin.places.items()}
    frame = frame.reset_index(drop=True)
    frame.attrs["origin"] = origin
    for rule in schema.rules:
        if rule.column in frame and len(frame):
            messages += faults(frame, rule.broken(frame), rule.column, rule.text)
    if not len(frame) and not messages:
        messages.append(f"{origin.grid.place}: has no values")
    if layout.faults or messages:
        raise InputError(list(dict.fromkeys(layout.faults + messages)))
    return frame


def _taken(place: tuple[np.ndarray, np.ndarray], records: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return place[0][records].astype(np.int32), place[1][records].astype(np.int16)
