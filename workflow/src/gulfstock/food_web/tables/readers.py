"""Readers of the tables that go with a model: diets to try, tonnages to remove, and series."""

import re
from pathlib import Path

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import unused_attributes
from gulfstock.food_web.tables.formats.ewe_grid import Sheet
from gulfstock.food_web.tables.formats.ewe_series import as_dataset, as_rows
from gulfstock.food_web.tables.kinds import DRIVING_KINDS, EFFORT, OBSERVED_KINDS
from gulfstock.io.grid import read_grids
from gulfstock.io.names import fold
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, Rule, Schema, faults, read_table, to_dataset

_YEAR = Column("year", "integer", min=1, max=9999)
_DIETS = Schema([Column("prey", "text", aliases=["group", "proie"])], key=("prey",), others="number")
_REMOVALS = Schema([_YEAR], key=("year",), complete=("year",), others="number")
_SERIES = Schema(
    [
        Column("group", "text"),
        Column("kind", "text", choices=(*OBSERVED_KINDS, *DRIVING_KINDS, EFFORT)),
        Column("name", "text", aliases=["survey"], optional=True, missing=True, default=""),
        _YEAR,
        Column("value", min=0, missing=True),
        Column("weight", above=0, optional=True, missing=True, default=1.0),
    ],
    key=("group", "kind", "name", "year"),
    rules=[
        Rule(
            "value",
            lambda t: (t["value"] == 0) & t["kind"].isin([*OBSERVED_KINDS, "forced_biomass"]),
            "must be above 0, since its logarithm is taken (leave it blank if there is none)",
        )
    ],
)
_STOCKS = Schema(
    [
        Column("stock", "text", aliases=["stockid", "stock_id"]),
        Column("year", "integer"),
        Column("biomass", aliases=["total_biomass_t"], missing=True, units="t", long_name="total biomass"),
        Column("catch", aliases=["catch_t"], missing=True, units="t", long_name="catch"),
    ],
    key=("stock", "year"),
)


def _others(path: Path, schema: Schema) -> xr.DataArray:
    """A table's undeclared columns, whose cells must all be 0 or more, by key and header."""
    frame = read_table(path, schema)
    headers = [name for name in frame if name not in schema.key]
    found = [] if headers else [f"{path}: needs a column of numbers beside {schema.key[0]}"]
    for name in headers:
        found += faults(frame, frame[name] < 0, name, "must not be negative")
        found += faults(frame, frame[name].isna(), name, "must not be missing (write 0 for none)")
    if found:
        raise InputError(found)
    keys = np.array(frame[schema.key[0]].tolist())
    return xr.DataArray(frame[headers].to_numpy(float), {schema.key[0]: keys, "column": headers}).sortby(
        "column"
    )


def diet_name(header: str) -> str:
    """A diet's name whatever its header's case, accents and spacing: `High cod` is `high_cod`."""
    name = fold(header).replace(" ", "_") or header
    return {"femelles": "females"}.get(name, name)


def read_diet_columns(path: Path) -> xr.Dataset:
    """A row for each prey, and a column of shares for each diet."""
    shares = _others(path, _DIETS).rename(column="diet")
    names = [diet_name(header) for header in shares["diet"].values]
    if len(set(names)) < len(names):
        raise InputError(f"{path}: two columns have the same name, once case and accents are set aside")
    shares = shares.assign_coords(diet=names).sortby("diet")
    return shares.assign_attrs(units="1", long_name="share of the diet").to_dataset(name="share")


def read_removals(path: Path) -> xr.Dataset:
    """Yearly tonnages, in columns named like `removal_25_t_km2` for 25% of a growing herd."""
    table = _others(path, _REMOVALS)
    found = [re.search(r"\d+", header) for header in table["column"].values]
    percents = [int(match[0]) for match in found if match]
    if len(set(percents) - {0}) < len(found):
        raise InputError(f"{path}: each column needs its own percentage in its name, as in removal_25_t_km2")
    tonnage = quantity(("year", "percent"), table.values, "t/km2/year", "biomass removed")
    return xr.Dataset({"tonnage": tonnage}, {"year": table["year"].values, "percent": percents}).sortby(
        "percent"
    )


def read_vulnerabilities(path: Path) -> xr.Dataset:
    """A row for each prey, and a column for each predator. A blank leaves the link as it is.

    The predators are headers, and so are kept without their case and accents.
    """
    frame = read_table(path, _DIETS)
    predators = sorted(frame.columns.drop("prey"), key=fold)
    found = [
        fault for name in predators for fault in faults(frame, frame[name] < 1, name, "must be at least 1")
    ]
    if found or not predators:
        raise InputError(found or f"{path}: needs a column of numbers for each predator")
    values = quantity(("prey", "predator"), frame[predators].to_numpy(float), "1", "vulnerability (v)")
    if len(names := dict.fromkeys(map(fold, predators))) < len(predators):
        raise InputError(f"{path}: two columns have the same name, once case and accents are set aside")
    return xr.Dataset({"vulnerability": values}, {"prey": frame["prey"].tolist(), "predator": list(names)})


def read_series(path: Path) -> xr.Dataset:
    """Read observations and drivers, from one long table or a time series file of EwE's.

    Args:
        path: A table of `group`, `kind`, `year` and `value`, and perhaps `name` and `weight`. Or EwE's
            layout, with a column for each series under its name, weight, pool code and type.

    Returns:
        The same columns by `row`, less the blank values. Absolute values are in the model's units. A series
        of EwE's has its pool code as `number`, and the attribute `unused` names those that are left out.
    """
    sheets = [sheet for sheet in map(Sheet, read_grids(path)) if sheet.has_series]
    if len(sheets) > 1:
        raise InputError(f"{path}: has time series in {len(sheets)} sheets; keep one")
    if sheets:
        rows, unused = as_rows(sheets[0].series())
        return as_dataset(rows).assign_attrs(unused_attributes(unused + sheets[0].unused))
    frame = read_table(path, _SERIES).fillna({"name": "", "weight": 1.0})
    return to_dataset(frame[frame["value"].notna()], Schema(_SERIES.columns))


def read_stocks(path: Path, stocks: list[str]) -> xr.Dataset:
    """Biomass and catch of these stocks from an extract of the RAM Legacy database."""
    frame = read_table(path, _STOCKS)
    kept = frame["stock"].isin(stocks)
    found = [
        f"{path}: has no stock {stock}, which food_web.series.stocks names"
        for stock in sorted(set(stocks) - set(frame["stock"]))
    ]
    found += faults(frame, kept & (frame["biomass"] <= 0), "biomass", "must be above 0")
    found += faults(frame, kept & (frame["catch"] < 0), "catch", "must not be negative")
    if found or not stocks:
        raise InputError(found or "food_web.series.stocks names no stock to take from ram_legacy")
    return to_dataset(frame[kept], _STOCKS)
