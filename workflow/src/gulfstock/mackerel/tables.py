"""The columns of the mackerel input tables, and the values that they may hold."""

from pathlib import Path

import pandas as pd
import xarray as xr

from gulfstock.io.table import Column, Rule, Schema, Wide, read_table, to_dataset

_YEAR = Column("year", "integer", long_name="year")
_AGE = Column("age", "integer", min=0, long_name="age, the last being a plus group")


def _by_age(value: Column) -> Schema:
    return Schema([_YEAR, _AGE, value], key=("year", "age"), wide=Wide("age", value.name))


def _by_year(*values: Column, rules: tuple[Rule, ...] = ()) -> Schema:
    return Schema([_YEAR, *values], key=("year",), rules=rules)


def _value(name: str, units: str, label: str, *aliases: str, **limits: float) -> Column:
    """A blank is allowed here, since only the fit's years and ages need values."""
    return Column(name, aliases=aliases, missing=True, units=units, long_name=label, **limits)  # type: ignore[arg-type]


def _fleet(name: str, label: str) -> Column:
    return Column(name, min=0, missing=True, optional=True, units="t", long_name=label)


def _bounds(of: str) -> Schema:
    return _by_year(
        _value("lower_t", "t", f"lower bound of {of}", "lower", "borne inférieure", min=0),
        _value("upper_t", "t", f"upper bound of {of}", "upper", "borne supérieure", min=0),
        rules=(Rule("lower_t", lambda t: t.lower_t > t.upper_t, "must not exceed upper_t"),),
    )


def _foreign_over_total(table: pd.DataFrame) -> object:
    return table["us_foreign_t"] > table.get("us_total_t", 0)


_WEIGHT = ("weight", "poids", "masse", "poids_kg", "masse_kg")

SCHEMAS = {
    "catch_at_age": _by_age(
        _value("catch_thousands", "thousands", "catch", "catch", "captures", "captures_milliers", min=0)
    ),
    "weight_at_age": _by_age(_value("weight_kg", "kg", "mean weight in the stock", *_WEIGHT, above=0)),
    "catch_weight_at_age": _by_age(
        _value("weight_kg", "kg", "mean weight in the catch", "catch_weight_kg", *_WEIGHT, above=0)
    ),
    "maturity_at_age": _by_age(
        _value(
            "fraction_mature",
            "1",
            "fraction mature",
            "maturity",
            "maturité",
            "proportion mature",
            min=0,
            max=1,
        )
    ),
    "fecundity_at_age": _by_age(
        _value(
            "eggs_per_female",
            "eggs",
            "eggs per mature female",
            "fecundity",
            "fécondité",
            "oeufs par femelle",
            min=0,
        )
    ),
    "fraction_female": _by_age(
        _value("fraction_female", "1", "fraction female", "proportion de femelles", "femelles", min=0, max=1)
    ),
    "natural_mortality": _by_age(
        _value("natural_mortality", "1/year", "natural mortality", "m", "mortalité naturelle", above=0)
    ),
    "egg_index": _by_year(
        _value(
            "total_egg_production_trillions",
            "trillions",
            "total egg production",
            "egg_index",
            "indice d'oeufs",
            "production totale d'oeufs",
            "tep",
            "pto",
            above=0,
        )
    ),
    "landings": _by_year(
        _fleet("canada_commercial_t", "Canadian vessels in Canadian waters"),
        _fleet("canada_foreign_t", "foreign vessels in Canadian waters"),
        _value("canada_total_t", "t", "landings from Canadian waters", min=0),
        _fleet("us_commercial_t", "US commercial landings"),
        _fleet("us_recreational_t", "US recreational landings"),
        _fleet("us_discards_t", "US discards"),
        _fleet("us_foreign_t", "foreign vessels in US waters"),
        _fleet("us_total_t", "catch from US waters"),
        rules=(Rule("us_foreign_t", _foreign_over_total, "must not exceed us_total_t"),),
    ),
    "catch_bounds": _bounds("total catch"),
    "canadian_catch": _bounds("Canada's catch"),
    "us_catch": _by_year(_value("catch_t", "t", "catch by US vessels", "catch", "captures", min=0)),
}


def read(path: Path | str, table: str) -> xr.Dataset:
    """Read and check one of the tables of `SCHEMAS`."""
    return to_dataset(read_table(path, SCHEMAS[table]), SCHEMAS[table])
