"""A stock as tidy tables, in any consistent units."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.model.structure import check_size
from gulfstock.fish.tables.dataset import BIOLOGY, CATCH, Observed, Table, laid_out
from gulfstock.io.names import correction, fold
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, Rule, Schema, Wide, read_table, to_dataset

_YEAR, _AGE = Column("year", "integer"), Column("age", "integer", min=0)
_FLEET = Column("fleet", "text", aliases=["flottille", "fishery"], optional=True, default="catch")


def _value(name: str, *aliases: str, optional: bool = False, **limits: float) -> Column:
    label = name.replace("_", " ")
    return Column(name, aliases=aliases, missing=True, optional=optional, long_name=label, **limits)  # type: ignore[arg-type]


def _varies(frame: pd.DataFrame, values: pd.Series) -> pd.Series:
    return values != values.groupby(frame["survey"]).transform("first")


def _one_spelling(column: str) -> Rule:
    """A slip in a name must not make a fleet of its own."""

    def broken(frame: pd.DataFrame) -> pd.Series:
        names = frame[column].astype(str)
        return names != names.groupby(names.map(fold)).transform(lambda same: same.mode().iloc[0])

    return Rule(column, broken, "must be spelled as in the other rows of that name")


_WEIGHT = _value("observation_weight", optional=True, above=0)
_OF_CATCH = [_value(name, optional=True, min=0) for name in CATCH]

SCHEMAS = {
    "catch": Schema(
        [_FLEET, _YEAR, _AGE, _value("catch", "captures", "number", "nombre", min=-1), _WEIGHT, *_OF_CATCH],
        key=("fleet", "year", "age"),
        wide=Wide("age", "catch"),
        rules=[_one_spelling("fleet")],
    ),
    "surveys": Schema(
        [
            Column("survey", "text", aliases=["fleet", "relevé"]),
            _YEAR,
            Column("age", "integer", min=-1, missing=True, optional=True, default=-1),
            _value("index", "indice", "value", "valeur", min=-1),
            Column("time", aliases=["timing", "moment"], min=0, max=1),
            _WEIGHT,
        ],
        key=("survey", "year", "age"),
        rules=[
            _one_spelling("survey"),
            Rule("time", lambda t: _varies(t, t.time), "must be the same in all of a survey's rows"),
            Rule("age", lambda t: _varies(t, t.age >= 0), "must be in all of a survey's rows, or in none"),
        ],
    ),
    "biology": Schema(
        [
            _YEAR,
            _AGE,
            _value("weight", "stock_weight", "poids", "masse", min=0),
            _value("maturity", "maturité", "fraction_mature", min=0, max=1),
            _value("natural_mortality", "m", "mortalité naturelle", above=0),
            _value("f_before", "pf", optional=True, min=0, max=1),
            _value("m_before", "pm", optional=True, min=0, max=1),
            _value("fecundity", "fécondité", optional=True, min=0),
            *_OF_CATCH,
        ],
        key=("year", "age"),
    ),
    "catch_bounds": Schema(
        [_FLEET, _YEAR, Column("lower", min=0), Column("upper", min=0)],
        key=("fleet", "year"),
        rules=[Rule("lower", lambda t: t.lower > t.upper, "must not exceed upper")],
    ),
    "consumption": Schema([_YEAR, Column("consumption", min=0), Column("log_sd", above=0)], key=("year",)),
}


def read(path: Path | str, table: str) -> xr.Dataset:
    """One table, along `row`."""
    return to_dataset(read_table(path, SCHEMAS[table]), replace(SCHEMAS[table], key=()))


def _table(source: str, rows: pd.DataFrame, column: str) -> Table:
    year, age = rows["year"].to_numpy(), rows["age"].fillna(-1).to_numpy(int)
    years, ages = range(year.min(), year.max() + 1), range(age.min(), age.max() + 1)
    check_size(years=len(years), ages=len(ages))
    values = np.full((len(years), len(ages)), np.nan)
    values[year - years[0], age - ages[0]] = rows[column]
    return Table(source, years, ages if ages[0] >= 0 else None, values)


def _given(rows: pd.DataFrame, column: str) -> bool:
    return column in rows and bool(rows[column].notna().any())


def _weights(source: str, rows: pd.DataFrame) -> Table | None:
    return _table(source, rows, "observation_weight") if _given(rows, "observation_weight") else None


def from_tables(tables: Mapping[str, xr.Dataset]) -> xr.Dataset:
    """A stock's data from `catch`, `surveys` and `biology`. A fleet's own weights come before biology's."""
    catch, surveys, biology = (tables[name].to_dataframe() for name in ("catch", "surveys", "biology"))
    catches = {str(name): rows for name, rows in catch.groupby("fleet")}
    fleets = [
        Observed(name, "catch", _table("catch", rows, "catch"), weights=_weights("catch", rows))
        for name, rows in catches.items()
    ]
    for name, rows in surveys.groupby("survey"):
        if name in catches:
            raise InputError(f'surveys: "{name}" is also the name of a catch fleet')
        table, time = _table("surveys", rows, "index"), float(rows["time"].iloc[0])
        fleets.append(
            Observed(str(name), "survey" if table.ages else "index", table, time, _weights("surveys", rows))
        )
    by_catch = {
        name: [
            _table("catch", rows, name) if _given(catch, name) else _table("biology", biology, name)
            for rows in catches.values()
        ]
        for name in CATCH
        if _given(catch, name) or _given(biology, name)
    }
    needed = ("weight", "maturity", "natural_mortality")
    known = {
        name: _table("biology", biology, name) for name in BIOLOGY if name in needed or _given(biology, name)
    }
    return laid_out(fleets, known, by_catch)


def with_bounds(data: xr.Dataset, table: xr.Dataset) -> xr.Dataset:
    """A year with no row has no bounds."""
    rows, catches = table.to_dataframe(), data["fleet"].values[data["kind"].values == "catch"].tolist()
    if len(catches) == 1 and set(rows["fleet"]) == {_FLEET.default}:
        rows["fleet"] = catches[0]
    if unknown := sorted(set(rows["fleet"]) - set(catches)):
        raise InputError(
            f"catch_bounds: there is no catch fleet '{unknown[0]}'. {correction(unknown[0], catches)}"
        )
    bounds = rows.set_index(["fleet", "year"]).to_xarray().reindex(fleet=data["fleet"], year=data["year"])
    return data.assign(
        {
            f"catch_{end}": quantity(("fleet", "year"), bounds[end].values, "1", f"{end} bound of the catch")
            for end in ("lower", "upper")
        }
    )


def with_consumption(data: xr.Dataset, table: xr.Dataset) -> xr.Dataset:
    """In a year with no row predators still eat, and how much is not known."""
    rows = table.to_dataframe().set_index("year").reindex(data["year"].values)
    return data.assign(
        consumption=quantity("year", rows["consumption"].to_numpy(), "1", "biomass that predators ate"),
        consumption_log_sd=quantity("year", rows["log_sd"].to_numpy(), "1", "SD of log consumption"),
    )
