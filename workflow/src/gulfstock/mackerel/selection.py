"""Take the fit's years and ages out of the input tables, and make the catch bounds."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.mackerel.observations import shortfalls
from gulfstock.mackerel.stage_settings import BoundsSettings, DataSettings
from gulfstock.store import quantity

#: Each biological quantity, with its table and column.
BIOLOGY = {
    "weight": ("weight_at_age", "weight_kg", "kg", "mean weight in the stock"),
    "catch_weight": ("catch_weight_at_age", "weight_kg", "kg", "mean weight in the catch"),
    "maturity": ("maturity_at_age", "fraction_mature", "1", "fraction mature"),
    "fecundity": ("fecundity_at_age", "eggs_per_female", "eggs", "eggs per mature female"),
    "fraction_female": ("fraction_female", "fraction_female", "1", "fraction female"),
    "natural_mortality": ("natural_mortality", "natural_mortality", "1/year", "natural mortality M"),
}

_BY_AGE = ("year", "age")


def spans(values: np.ndarray) -> str:
    """Whole numbers, with each run as its ends: `1968-1970, 1975`."""
    runs = np.split(values, np.flatnonzero(np.diff(values) > 1) + 1)
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else f"{run[0]}" for run in runs)


class _Selector:
    """Lays tables on the fit's years and ages, and notes what they lack."""

    def __init__(self, tables: Mapping[str, xr.Dataset], files: Mapping[str, str], settings: DataSettings):
        self.tables, self.files = tables, files
        years, ages = (tables["catch_at_age"][dim].values for dim in _BY_AGE)
        first = years.min() if settings.first_year is None else settings.first_year
        last = years.max() if settings.last_year is None else settings.last_year
        if not years.min() <= first <= last <= years.max():
            raise InputError(
                f"{self.name('catch_at_age')} covers {years.min()} to {years.max()}, but the fit is for "
                f"{first} to {last}: change mackerel.first_year or last_year, or add those years "
                "(blank, if they have no age samples)"
            )
        if not 3 <= ages.max() - ages.min() + 1 <= 100 or last - first >= 2000:
            raise InputError(
                f"{self.name('catch_at_age')}: a fit takes 3 to 100 ages, and at most 2,000 years"
            )
        self.years, self.ages = np.arange(first, last + 1), np.arange(ages.min(), ages.max() + 1)
        self.faults: list[str] = []

    def name(self, table: str) -> str:
        return f"{self.files[table]} ({table})" if table in self.files else table

    def take(self, table: str, column: str, needed: bool = True) -> np.ndarray:
        """NaN where the table has no value, which is a fault if the column is ``needed``."""
        if column not in self.tables.get(table, ()):
            return np.full(len(self.years), np.nan)
        array = self.tables[table][column].astype(float).transpose("year", ...)
        grid = {"year": self.years, "age": self.ages}
        values = array.reindex({dim: grid[str(dim)] for dim in array.dims}).values
        if needed:
            self.require(table, column, np.isnan(values))
        return values

    def require(self, table: str, column: str, absent: np.ndarray) -> None:
        if not absent.any():
            return
        cells = absent.reshape(len(absent), -1)
        years, ages = (np.asarray(cells.all(axis=axis)) for axis in (1, 0))
        places = [f"years {spans(self.years[years])}"] if years.any() else []
        if not years.all():
            places += [f"ages {spans(self.ages[ages])}"] if ages.any() else []
            rest = np.argwhere(cells & ~years[:, None] & ~ages)
            places += [f"age {self.ages[age]} in {self.years[year]}" for year, age in rest[:5]]
            places += [f"{len(rest) - 5} more cells"] if len(rest) > 5 else []
        self.faults.append(
            f"{self.name(table)}: {column} is missing for {', and '.join(places)}, "
            f"which the fit of {self.years[0]} to {self.years[-1]} needs"
        )


def _unreported(years: np.ndarray, settings: BoundsSettings) -> np.ndarray:
    firsts, tonnes = np.array(sorted(settings.unreported) or [(0, 0.0)]).T
    return tonnes[np.maximum(np.searchsorted(firsts, years, side="right") - 1, 0)]


def _catch(selector: _Selector, settings: BoundsSettings) -> dict[str, xr.Variable]:
    """lower = 1.1 Canada + 0.25 US, and upper = 1.1 (Canada + unreported) + 0.5 US, unless they are given."""
    tables, take = selector.tables, selector.take
    given = "catch_bounds" in tables
    if not tables.keys() & {"catch_bounds", "landings", "canadian_catch"}:
        selector.faults.append("mackerel.inputs needs landings or catch_bounds")
    if "canadian_catch" in tables:
        canada, most = (take("canadian_catch", column, not given) for column in ("lower_t", "upper_t"))
    else:
        canada = take("landings", "canada_total_t", not given)
        most = canada + _unreported(selector.years, settings)
    if "us_catch" in tables:
        us = take("us_catch", "catch_t", not given)
    elif "us_total_t" in tables.get("landings", ()):
        us = take("landings", "us_total_t", not given) - np.nan_to_num(
            take("landings", "us_foreign_t", False)
        )
    else:
        us = 0 * canada
    if given:
        lower, upper = take("catch_bounds", "lower_t"), take("catch_bounds", "upper_t")
    else:
        lower = settings.canada_factor * canada + settings.us_share[0] * us
        upper = settings.canada_factor * most + settings.us_share[1] * us
    return {
        "catch_lower": quantity("year", lower, "t", "lower bound of the catch"),
        "catch_upper": quantity("year", upper, "t", "upper bound of the catch"),
        "canada_landings": quantity("year", canada, "t", "landings from Canadian waters"),
        "us_landings": quantity("year", us, "t", "catch from US waters, less foreign vessels"),
    }


def select(
    tables: Mapping[str, xr.Dataset], settings: DataSettings, files: Mapping[str, str] | None = None
) -> xr.Dataset:
    """The data before smoothing. Raises `InputError` with everything that the tables lack.

    A year of `catch_at_age` that is blank, all zeros or absent between its first and last has no samples.
    """
    optional = {"catch_weight_at_age", "natural_mortality"}
    needed = {"catch_at_age", "egg_index", *(source[0] for source in BIOLOGY.values())} - optional
    if absent := sorted(needed - tables.keys()):
        raise InputError(f"mackerel.inputs needs {table}" for table in absent)
    selector = _Selector(tables, files or {}, settings)
    caught = selector.take("catch_at_age", "catch_thousands", needed=False)
    sampled = np.nansum(caught, axis=1, keepdims=True) > 0
    selector.require("catch_at_age", "catch_thousands", np.isnan(caught) & sampled)
    eggs = selector.take("egg_index", "total_egg_production_trillions", needed=False)
    found = {
        "catch_at_age": quantity(_BY_AGE, np.where(sampled, caught, np.nan), "thousands", "catch at age"),
        "egg_index": quantity("year", eggs, "trillions", "total egg production"),
        **_catch(selector, settings.bounds),
    }
    for name, (table, column, units, label) in BIOLOGY.items():
        if table in tables:
            values = selector.take(table, column)
        elif name == "catch_weight":
            values = found["weight"].values
        else:
            values = np.full(caught.shape, settings.natural_mortality)
        found[name] = quantity(_BY_AGE, values, units, label)
    data = xr.Dataset(found, {"year": selector.years, "age": selector.ages})
    barren = (data["maturity"] * data["fecundity"] * data["fraction_female"]).values.sum(axis=1) == 0
    if barren.any():
        years = spans(selector.years[barren])
        selector.faults.append(f"maturity, fecundity and fraction female leave no eggs at any age in {years}")
    if faults := selector.faults or shortfalls(data):
        raise InputError(faults)
    return data
