"""The data frames and matrices of an R data file (.rda, .RData, .rds). No R code is run."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from itertools import chain
from types import SimpleNamespace
from typing import Any

import numpy as np
import pandas as pd
import rdata
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid, as_text, make_grid
from gulfstock.io.limits import check_shape


def _times(unit: str) -> Callable[[Any, Any], Any]:
    return lambda counts, _: pd.to_datetime(np.ma.filled(np.ma.asarray(counts, float), np.nan), unit=unit)


_CLASSES = {**rdata.conversion.DEFAULT_CLASS_MAP, "Date": _times("D"), "POSIXct": _times("s")}


def _bounded_sequences(file: str) -> dict[bytes, Callable[[Any], Any]]:
    """R stores `1:n` as three numbers, so a tiny file can ask for any amount of memory."""
    defaults = rdata.parser.DEFAULT_ALTREP_MAP

    def bounded(expand: Callable[[Any], Any]) -> Callable[[Any], Any]:
        def checked(state: Any) -> Any:
            check_shape(file, int(state.value[0]), 1)
            return expand(state)

        return checked

    return {
        name: bounded(expand) if name.startswith(b"compact") else expand for name, expand in defaults.items()
    }


def _frames(value: object, name: str) -> Iterator[tuple[str, pd.DataFrame]]:
    """Every table within lists and S4 objects, named as R would reach it."""
    if isinstance(value, xr.DataArray) and value.ndim == 2:
        frame = pd.DataFrame(value.values, *(value[dim].values for dim in value.dims))
        yield name, frame
    elif isinstance(value, pd.DataFrame):
        yield name, value
    elif isinstance(value, SimpleNamespace | Mapping):
        for key, part in (value if isinstance(value, Mapping) else vars(value)).items():
            yield from _frames(part, f"{name}${key}" if name else str(key))


def _grid(file: str, name: str, frame: pd.DataFrame) -> Grid:
    check_shape(file, *frame.shape)
    header = [str(column) for column in frame.columns]
    named_rows = not pd.api.types.is_integer_dtype(frame.index)
    rows = (
        ["" if np.ndim(value) or pd.isna(value) else as_text(value) for value in row]
        for row in frame.itertuples(index=named_rows, name=None)
    )
    grid = make_grid(file, chain([[""] * named_rows + header], rows), name)
    grid.lines[:] -= 1  # as R numbers them
    return grid


def read_r_data(file: str, data: bytes) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):
            parsed = rdata.parser.parse_data(
                data,
                altrep_constructor_dict=_bounded_sequences(file),
                extension=".rda" if data.startswith(b"RD") else ".rds",
            )
            objects = rdata.conversion.convert(parsed, constructor_dict=_CLASSES, default_encoding="utf-8")
        grids = [_grid(file, name, frame) for name, frame in _frames(objects, "")]
    except InputError:
        raise
    except Exception as error:  # rdata has no error class of its own
        cause = str(error)[:120] or "save the table alone, with no functions or models"
        raise InputError(f"{file}: is not readable R data ({cause})") from None
    if not grids:
        raise InputError(f"{file}: holds no data frame, and no matrix with row and column names")
    return grids
