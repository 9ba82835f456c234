"""The data of a fit: the tables laid on its years and ages (`select`), then smoothed (`assemble`)."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.censored.model.observations import shortfalls
from gulfstock.fish.censored.settings import DataSettings
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, spans
from gulfstock.settings import carried
from gulfstock.system import Tables

#: Each biological quantity, with its table and column.
BIOLOGY = {
    "weight": ("weight_at_age", "weight_kg", "kg", "mean weight in the stock"),
    "catch_weight": ("catch_weight_at_age", "weight_kg", "kg", "mean weight in the catch"),
    "maturity": ("maturity_at_age", "fraction_mature", "1", "fraction mature"),
    "fecundity": ("fecundity_at_age", "eggs_per_female", "eggs", "eggs per mature female"),
    "fraction_female": ("fraction_female", "fraction_female", "1", "fraction female"),
    "natural_mortality": ("natural_mortality", "natural_mortality", "1/year", "natural mortality M"),
}

_OPTIONAL = {"catch_weight_at_age", "natural_mortality"}
_BY_AGE = ("year", "age")


class Selector:
    """Lays tables on the fit's years and ages, and notes what they lack. ``files`` are for messages."""

    def __init__(
        self,
        tables: Tables,
        settings: DataSettings,
        stock: str,
        files: Mapping[str, str] | None = None,
        own: bool = False,
    ):
        needed = {"catch_at_age", "egg_index", *(source[0] for source in BIOLOGY.values())} - _OPTIONAL
        needed -= {"fecundity_at_age", "fraction_female"} if own else set()
        needed |= {"natural_mortality"} if settings.natural_mortality is None else set()
        self.own = own
        if absent := sorted(needed - tables.keys()):
            raise InputError(f"{stock}.inputs needs {table}" for table in absent)
        self.tables, self.settings, self.stock, self.files = tables, settings, stock, files or {}
        years, ages = (tables["catch_at_age"][dim].values for dim in _BY_AGE)
        first = years.min() if settings.first_year is None else settings.first_year
        last = years.max() if settings.last_year is None else settings.last_year
        if not years.min() <= first <= last <= years.max():
            raise InputError(
                f"{self.name('catch_at_age')} covers {years.min()} to {years.max()}, but the fit is for "
                f"{first} to {last}: change {stock}.first_year or last_year, or add those years "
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


def select(selector: Selector, lower: np.ndarray, upper: np.ndarray) -> xr.Dataset:
    """The data before smoothing, given the bounds of each year's catch in tonnes.

    Raises `InputError` with everything that the tables lack.
    A year of `catch_at_age` that is blank, all zeros or absent between its first and last has no samples.
    """
    tables, settings = selector.tables, selector.settings
    caught = selector.take("catch_at_age", "catch_thousands", needed=False)
    sampled = np.nansum(caught, axis=1, keepdims=True) > 0
    selector.require("catch_at_age", "catch_thousands", np.isnan(caught) & sampled)
    eggs = selector.take("egg_index", "total_egg_production_trillions", needed=False)
    index = ("1", "index of spawning") if selector.own else ("trillions", "total egg production")
    found = {
        "catch_at_age": quantity(_BY_AGE, np.where(sampled, caught, np.nan), "thousands", "catch at age"),
        "egg_index": quantity("year", eggs, *index),
        "catch_lower": quantity("year", lower, "t", "lower bound of the catch"),
        "catch_upper": quantity("year", upper, "t", "upper bound of the catch"),
    }
    for name, (table, column, units, label) in BIOLOGY.items():
        if table in tables:
            values = selector.take(table, column)
        elif name in ("catch_weight", "fecundity"):  # without fecundity, the index follows spawning biomass
            values = found["weight"].values
        elif name == "fraction_female":
            values = np.ones(caught.shape)
        else:
            values = np.full(caught.shape, settings.natural_mortality)
        found[name] = quantity(_BY_AGE, values, units, label)
    attrs = {"stock": selector.stock, "smoothing": settings.smoothing or 0.0, "own": int(selector.own)}
    attrs |= {
        "smoothed": " ".join(settings.smoothed),
        "smoothed_from": settings.smoothed_from or selector.years[0],
    }
    attrs |= noticed(*tables.values()) | carried(*tables.values())
    data = xr.Dataset(found, {"year": selector.years, "age": selector.ages}, attrs)
    barren = (data["maturity"] * data["fecundity"] * data["fraction_female"]).values.sum(axis=1) == 0
    if barren.any():
        years = spans(selector.years[barren])
        selector.faults.append(f"maturity, fecundity and fraction female leave no eggs at any age in {years}")
    weighed = {"weight": data["maturity"].values > 0, "catch_weight": caught > 0}
    for name, needed in weighed.items():
        table = BIOLOGY[name][0] if BIOLOGY[name][0] in tables else "weight_at_age"
        selector.require(table, "a weight_kg above 0", (data[name].values == 0) & needed)
    if faults := selector.faults or list(map(str, shortfalls(data))):
        raise InputError(faults)
    return data


SMOOTHED = ("weight", "catch_weight", "maturity", "fecundity")


def assemble(selected: xr.Dataset) -> xr.Dataset:
    """The selected data with their biology smoothed. The raw values stay, for a peel to smooth again."""
    raw = {
        f"raw_{name}": selected[name].assign_attrs(long_name=f"{selected[name].long_name}, before smoothing")
        for name in SMOOTHED
    }
    return _smoothed(selected.assign(raw))


def truncate(data: xr.Dataset, last_year: int) -> xr.Dataset:
    """The data as they stood in an earlier year, smoothed again without the later ones."""
    return _smoothed(data.sel(year=slice(None, last_year)))


def _smoothed(data: xr.Dataset) -> xr.Dataset:
    """A cubic smoothing spline over years at each age. Values stay positive, and maturity within 0 to 1."""
    penalty, years = data.attrs["smoothing"], data["year"].values.astype(float)
    used = years >= data.attrs.get("smoothed_from", years[0])
    if not penalty or used.sum() < 5:
        return data
    from scipy.interpolate import make_smoothing_spline  # checking the tables need not load it

    smooth, ends = {}, np.maximum(years, years[used][0])
    for name in data.attrs.get("smoothed", " ".join(SMOOTHED)).split():
        raw = data[f"raw_{name}"].values
        splines = make_smoothing_spline(years[used], raw[used], lam=penalty)
        curves = splines(ends) + splines(ends, nu=1) * (years - ends)[:, None]
        limits = (0, 1) if name == "maturity" else (raw.min(axis=0) / 2, None)
        smooth[name] = data[name].copy(data=curves.clip(*limits))
    return data.assign(smooth)
