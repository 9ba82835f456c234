"""The columns of a stock's tables, and the values that they may hold."""

from dataclasses import replace
from pathlib import Path

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.grid import read_grids
from gulfstock.io.table import Column, Rule, Schema, Wide, read_table, to_dataset

_YEAR = Column("year", "integer", long_name="year")
_AGE = Column("age", "integer", min=0, long_name="age, the last being a plus group")


def _by_age(value: Column) -> Schema:
    return Schema([_YEAR, _AGE, value], key=("year", "age"), wide=Wide("age", value.name))


def by_year(*values: Column, rules: tuple[Rule, ...] = ()) -> Schema:
    return Schema([_YEAR, *values], key=("year",), rules=rules)


def measure(name: str, units: str, label: str, *aliases: str, **limits: float) -> Column:
    """A blank is allowed here, since only the fit's years and ages need values."""
    return Column(name, aliases=aliases, missing=True, units=units, long_name=label, **limits)  # type: ignore[arg-type]


def bounds(of: str) -> Schema:
    table = by_year(
        measure("lower_t", "t", f"lower bound of {of}", "lower", "borne inférieure", min=0),
        measure("upper_t", "t", f"upper bound of {of}", "upper", "borne supérieure", min=0),
        rules=(Rule("lower_t", lambda t: t.lower_t > t.upper_t, "must not exceed upper_t"),),
    )
    return replace(table, one_for_all=True)


_WEIGHT = ("weight", "poids", "masse", "poids_kg", "masse_kg")

SCHEMAS = {
    "catch_at_age": _by_age(
        measure("catch_thousands", "thousands", "catch", "catch", "captures", "captures_milliers", min=0)
    ),
    "weight_at_age": _by_age(measure("weight_kg", "kg", "mean weight in the stock", *_WEIGHT, min=0)),
    "catch_weight_at_age": _by_age(
        measure("weight_kg", "kg", "mean weight in the catch", "catch_weight_kg", *_WEIGHT, min=0)
    ),
    "maturity_at_age": _by_age(
        measure(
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
        measure(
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
        measure("fraction_female", "1", "fraction female", "proportion de femelles", "femelles", min=0, max=1)
    ),
    "natural_mortality": _by_age(
        measure("natural_mortality", "1/year", "natural mortality", "m", "mortalité naturelle", above=0)
    ),
    "egg_index": by_year(
        measure(
            "total_egg_production_trillions",
            "trillions",
            "total egg production",
            "egg_index",
            "index",
            "indice",
            "indice d'oeufs",
            "production totale d'oeufs",
            "tep",
            "pto",
            above=0,
        )
    ),
    "catch_bounds": bounds("total catch"),
}


def read(path: Path | str, schema: Schema) -> xr.Dataset:
    """Read and check one table."""
    return to_dataset(read_table(path, schema), schema)


def read_index(path: Path | str, fleet: str | None) -> xr.Dataset:
    """The index of spawning. Of a Lowestoft file with several fleets, it is the one that is named."""
    fleets = {grid.name: grid for grid in read_grids(path) if grid.survey}
    if not fleets or (fleet is None and len(fleets) < 2):
        return read(path, SCHEMAS["egg_index"])
    ages = {name: [age for age in grid.cells[0, 1:].tolist() if age] for name, grid in fleets.items()}
    if fleet not in fleets or ages[fleet]:
        listed = [
            f'"{name}" ' + (f"(ages {at[0]} to {at[-1]})" if at else "(one series)")
            for name, at in ages.items()
        ]
        raise InputError(
            f"{path}: its fleets are {', '.join(listed)}. Set "
            "`index_fleet` to the one whose single series follows the spawners, or give a table of that."
        )
    return to_dataset(read_table(fleets[str(fleet)], SCHEMAS["egg_index"]), SCHEMAS["egg_index"])
