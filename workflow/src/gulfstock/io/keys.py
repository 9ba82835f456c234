"""A table's key: no row twice, no row left out, and the dimensions of its Dataset."""

import math
from collections.abc import Sequence
from itertools import islice, product
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.limits import MAX_CELLS
from gulfstock.io.origin import MAX_LISTED, Origin
from gulfstock.io.schema import Column, Schema


def _described(names: Sequence[str], values: Sequence[Any]) -> str:
    return ", ".join(
        f"{name} {value:g}" if isinstance(value, float) else f"{name} {value}"
        for name, value in zip(names, values, strict=True)
    )


def repeated_rows(frame: pd.DataFrame, key: list[str], origin: Origin) -> list[str]:
    if not key or not (again := frame.index[frame.duplicated(key)]).size:
        return []
    records = frame.index.to_series()
    first = records.groupby([frame[name] for name in key], dropna=False).transform("first")
    # In a wide table, point at the row's own cell where it has one, not at the header above.
    own = [name for name in key if origin.places[name][0][again[0]] != origin.header_row] or key
    listed = []
    for record in again[:MAX_LISTED]:
        values = _described(key, frame.loc[record, key].tolist())
        listed.append(
            origin.fault(record, own[-1], f"{values} is already in row {origin.line(first[record])}")
        )
    return listed + origin.unlisted(len(again), key[-1], "repeats an earlier row")


def absent_rows(frame: pd.DataFrame, schema: Schema, origin: Origin) -> list[str]:
    names = [name for name in schema.complete if name in frame]
    present = frame[names].dropna().drop_duplicates()
    if present.empty:
        return []
    levels = [
        range(int(present[name].min()), int(present[name].max()) + 1)
        if schema[name].kind == "integer"
        else sorted(set(present[name]))
        for name in names
    ]
    count = math.prod(map(len, levels)) - len(present)
    if not count:
        return []
    spans = ", ".join(f"{name} {level[0]} to {level[-1]}" for name, level in zip(names, levels, strict=True))
    summary = f"{origin.grid.place}: {count:,} rows are missing from {spans}"
    if count > MAX_CELLS:
        return [summary]
    known = set(present.itertuples(index=False, name=None))
    absent = islice((values for values in product(*levels) if values not in known), MAX_LISTED)
    listed = [f"{origin.grid.place}: there is no row for {_described(names, values)}" for values in absent]
    return listed + [summary] * (count > MAX_LISTED)


def _values(series: pd.Series) -> np.ndarray:
    is_text = pd.api.types.is_string_dtype(series.dtype)
    return series.fillna("").to_numpy(dtype=object) if is_text else series.to_numpy()


def _attributes(column: Column) -> dict[str, str]:
    units = {} if column.kind == "date" else {"units": column.units or "1"}
    return units | {"long_name": column.long_name or column.name.replace("_", " ")}


def to_dataset(frame: pd.DataFrame, schema: Schema) -> xr.Dataset:
    """A table as a Dataset.

    Args:
        frame: From `read_table`.
        schema: The same schema, which gives the units and long names.

    Returns:
        Each column on the dimensions of the key, or along `row`. A combination with no row is NaN, or empty.
    """
    declared = {column.name: column for column in schema.columns}
    attributes = {name: _attributes(declared.get(name, Column(name))) for name in frame.columns}
    key = [name for name in schema.key if name in frame]
    if not key:
        return xr.Dataset({name: ("row", _values(frame[name]), attributes[name]) for name in frame.columns})
    factors = [
        pd.factorize(_values(frame[name]), sort=not schema.ordered, use_na_sentinel=False) for name in key
    ]
    shape = [len(labels) for _, labels in factors]
    if math.prod(shape) * (frame.shape[1] - len(key)) > MAX_CELLS:
        place = frame.attrs["origin"].grid.place if "origin" in frame.attrs else "the table"
        raise InputError(f"{place}: {' by '.join(key)} makes more than the limit of {MAX_CELLS:,} cells")
    dataset = xr.Dataset(
        coords={name: (name, labels) for name, (_, labels) in zip(key, factors, strict=True)}
    )
    for name in frame.columns.drop(key):
        values = _values(frame[name])
        if len(frame) == math.prod(shape):
            dense = np.empty(shape, dtype=values.dtype)
        elif values.dtype.kind in "OM":
            dense = np.full(shape, "" if values.dtype.kind == "O" else "NaT", dtype=values.dtype)
        else:
            dense = np.full(shape, np.nan)
        dense[tuple(codes for codes, _ in factors)] = values
        dataset[name] = key, dense, attributes[name]
    return dataset
