"""The NetCDF store: how every intermediate result is written and read."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from xarray.backends import NetCDF4BackendEntrypoint

from gulfstock import __version__
from gulfstock.errors import GulfstockError
from gulfstock.io.files import atomic
from gulfstock.io.migration import migrated
from gulfstock.io.paths import FORMAT_VERSION
from gulfstock.io.units import with_standard_units
from gulfstock.notices import LABELS
from gulfstock.settings import CARRIED

#: An estimate is stored as three variables, whose names end thus: itself and its 95% interval.
ENDS = ("", "_lower", "_upper")

Result = xr.Dataset | xr.DataTree

# Naming the backend spares the search for plug-ins; "days" is a unit here, not a time span.
_OPEN: dict[str, Any] = {"engine": NetCDF4BackendEntrypoint, "decode_timedelta": False}


def quantity(dims: Any, values: Any, units: str, long_name: str) -> xr.Variable:
    """A variable with the attributes that the store requires."""
    return xr.Variable(dims, values, {"units": units, "long_name": long_name})


def with_interval(result: xr.Dataset, name: str, per: float = 1) -> list[xr.DataArray]:
    """An estimate and the two ends of its interval, in units of ``per``."""
    return [result[name + end] / per for end in ENDS]


def _attribute(value: Any) -> Any:
    if value is None:
        return ""
    if isinstance(value, bool | np.bool_):
        return int(value)
    if isinstance(value, str | int | float | np.number | np.ndarray):
        return value
    return json.dumps(value, ensure_ascii=False, default=_plain)


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else str(value)


def storable(data: xr.Dataset) -> xr.Dataset:
    """A copy that NetCDF accepts: no stacked index, no pandas type, no None or nested attribute."""
    stacked = [dim for dim in data.dims if dim in data.indexes and data.indexes[dim].nlevels > 1]
    data = (data.reset_index(stacked) if stacked else data).drop_encoding()
    for name, variable in list(data.variables.items()):
        if not isinstance(variable.dtype, np.dtype) or variable.dtype.kind == "O":
            values = np.asarray(variable.values)
            if values.dtype.kind == "O":
                texts = ["" if item is None or item != item else str(item) for item in values.flat]
                values = np.array(texts, dtype=str).reshape(values.shape)
            data[name] = xr.Variable(variable.dims, values, variable.attrs)
    for attributes in (data.attrs, *(variable.attrs for variable in data.variables.values())):
        attributes.update({key: _attribute(value) for key, value in attributes.items()})
    return data


def undescribed(data: xr.Dataset) -> list[str]:
    """The data variables that lack `units` or `long_name`."""
    return [str(name) for name, array in data.items() if not {"units", "long_name"} <= set(array.attrs)]


def write(result: Result, path: str | Path, attributes: Mapping[str, Any] | None = None) -> None:
    """Write a result whole or not at all, stamped with the format and package versions."""
    nodes = result.to_dict() if isinstance(result, xr.DataTree) else {"/": result}
    stamp = {**(attributes or {}), "format_version": FORMAT_VERSION, "package_version": __version__}
    nodes["/"] = nodes["/"].assign_attrs(stamp)
    if bare := [name for node in nodes.values() for name in undescribed(node)]:
        raise ValueError(f"{path}: these variables need `units` and `long_name`: {', '.join(bare)}")
    try:
        with atomic(path) as partial:
            for group, node in nodes.items():
                mode: Any = "a" if partial.exists() else "w"
                with_standard_units(storable(node)).to_netcdf(
                    partial, mode=mode, group=group, engine="netcdf4"
                )
    except (OSError, RuntimeError) as error:  # HDF5 reports a full disk as a RuntimeError
        raise GulfstockError(
            f"{path} could not be written ({error}). Check that the disk has room, then run again."
        ) from error


def _loaded(opener: Any, source: str | Path | bytes) -> Any:
    with opener(source, **_OPEN) as opened:
        return opened.load()


def _load(opener: Any, path: str | Path) -> Any:
    try:
        try:
            result = _loaded(opener, path)
        except OSError:  # HDF5 refuses a file that it cannot lock, but needs no lock on a copy in memory
            result = _loaded(opener, Path(path).read_bytes())
    except (OSError, RuntimeError, ValueError) as error:
        raise GulfstockError(f"{path} could not be read as NetCDF ({error}).") from error
    if result.attrs.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
        raise GulfstockError(
            f"{path} has format version {result.attrs['format_version']}, and this gulfstock reads up to "
            f"{FORMAT_VERSION}. Upgrade gulfstock."
        )
    return migrated(result)


def read(path: str | Path) -> xr.Dataset:
    """Read a stored result of any format version into memory.

    Args:
        path: A NetCDF file of an assessment or an archive.

    Returns:
        Its variables, each with `units`, and its attributes. Of a file with groups, only the root.
    """
    return _load(xr.open_dataset, path)


def read_tree(path: str | Path) -> xr.DataTree:
    """Read a stored result that has groups, such as a posterior.

    Args:
        path: A NetCDF file of an assessment or an archive.

    Returns:
        Every group, as `read` gives the root.
    """
    return _load(xr.open_datatree, path)


def values_hash(data: xr.Dataset) -> str:
    """A SHA-256 of what a table says, whatever kind of file it came from."""
    data = storable(data)
    unsaid = {"notices", CARRIED, *(name for name in LABELS if not data.attrs.get(name))}
    said = {name: value for name, value in data.attrs.items() if name not in unsaid}
    state = hashlib.sha256(json.dumps(said, sort_keys=True, default=_plain).encode())
    for name in sorted(data.variables, key=str):
        variable = data.variables[name]
        state.update(
            json.dumps([name, variable.dims, variable.shape, variable.attrs], default=_plain).encode()
        )
        values = variable.values
        if values.dtype.kind in "biuf":
            state.update(np.where(np.isnan(values), np.nan, values + 0.0).astype("<f8").tobytes())
        elif values.dtype.kind == "M":
            state.update(values.astype("<M8[s]").tobytes())
        else:
            state.update("\0".join(map(str, values.ravel().tolist())).encode())
    return state.hexdigest()
