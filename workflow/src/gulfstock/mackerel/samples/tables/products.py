"""The assessment's tables that samples can build, in the layout of the ingested ones."""

from typing import NamedTuple

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.summary import Row, rows
from gulfstock.notices import Severity, noticed, notices_of, stand_in

#: The notice of the bundled samples.
STAND_IN = stand_in("mackerel.samples.simulated")


class Product(NamedTuple):
    """The stage that builds a table, and the table's variable."""

    stage: str
    variable: str


PRODUCTS = {
    "egg_index": Product("eggs", "total_egg_production_trillions"),
    "catch_at_age": Product("catch", "catch_thousands"),
    "catch_weight_at_age": Product("catch", "weight_kg"),
    "weight_at_age": Product("catch", "weight_kg"),
    "maturity_at_age": Product("biology", "fraction_mature"),
    "fecundity_at_age": Product("biology", "eggs_per_female"),
    "fraction_female": Product("biology", "fraction_female"),
}


def as_table(name: str, built: xr.Dataset, previous: xr.Dataset | None = None) -> xr.Dataset:
    """One table of a stage's result. With ``previous``, that table with the built years put in."""
    variable = PRODUCTS[name].variable
    values = built[variable]
    if values.isnull().all():
        raise InputError(
            f"The samples give no value of {name}: {built.attrs.get('warnings') or 'none is valid'}."
        )
    if previous is not None:
        values = values.combine_first(previous[variable]).assign_attrs(values.attrs)
    sources = [built] if previous is None else [built, previous]
    return xr.Dataset({variable: values}, attrs=noticed(*sources))


def with_egg_index(data: xr.Dataset, eggs: xr.Dataset) -> xr.Dataset:
    """The fit's data with the index of ``eggs`` alone: a year that it lacks has no survey."""
    index = eggs[PRODUCTS["egg_index"].variable].reindex(year=data["year"])
    swapped = data.assign(egg_index=data["egg_index"].copy(data=index.values))
    return swapped.assign_attrs(noticed(data, *notices_of(eggs, Severity.STAND_IN)))


def summary_rows(eggs: xr.Dataset) -> xr.Dataset:
    """The `egg_index_from_stations` rows of the summary, for the years with an index."""
    years = eggs[["estimate", "lower", "upper", "status"]].to_dataframe().query("status == 'used'")
    entries = [
        Row("egg_index_from_stations", row.estimate, row.lower, row.upper, "trillion eggs", year=year)
        for year, row in years.iterrows()
    ]
    return rows("mackerel", entries, [eggs])
