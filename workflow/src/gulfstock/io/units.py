"""Units in a file are those of UDUNITS. A biologist's word for one stays in `unit_name`."""

import re

import xarray as xr

_IN_UDUNITS = {
    **dict.fromkeys(["seals", "animals", "fish", "eggs", "draws", "iterations"], "count"),
    **dict.fromkeys(["seals a year", "reported seals a year"], "count/year"),
    **dict.fromkeys(["per year", "SD per year"], "1/year"),
    **dict.fromkeys(["trillions", "trillion eggs"], "1e12"),
    "thousands": "1000",
    "day of year": "day",
    "eggs m-2 day-1": "m-2 day-1",
    "(eggs m-2 day-1)2": "m-4 day-2",
}
_TERM = r"(1|1000|1e12|count|percent|%|t|k?g|[kcm]?m|k?J|kcal|years?|days?|degC|degrees_(east|north))(-?\d)?"
_KNOWN = re.compile(rf"{_TERM}([ /]{_TERM})*")

_YEARS = "year state_year survey_year observation_year rebuilding_year cohort"
_YEARS += " trend_from reference_from reference_to years age pregnancy_age sampled_age"
#: The units of coordinates, which most results give as bare labels. Any other is a pure number.
_COORDINATES = {
    **dict.fromkeys(_YEARS.split(), "year"),
    **dict.fromkeys(["percent", "percentile", "percent_young"], "percent"),
    "harvest": "seals a year",
    "level": "seals",
}


def unit_name(array: xr.DataArray) -> str:
    """A variable's unit in words, whether or not it has been stored."""
    return array.attrs.get("unit_name", array.attrs["units"])


def with_standard_units(data: xr.Dataset) -> xr.Dataset:
    """A copy in which every number has a `long_name`, and `units` that UDUNITS accepts."""
    data = data.copy()
    for name, variable in data.variables.items():
        if variable.dtype.kind in "biuf":
            variable.attrs.setdefault("long_name", str(name).replace("_", " "))
            word = variable.attrs.setdefault("units", _COORDINATES.get(str(name), "1"))
            if not _KNOWN.fullmatch(word):
                variable.attrs.update(
                    {"units": _IN_UDUNITS.get(word, "1")} | ({"unit_name": word} if word else {})
                )
    return data
