"""A model's unit of biomass. The equations hold in any, so results are worked out as t/km2 and relabelled."""

import xarray as xr

from gulfstock.io.units import unit_name

USUAL = "t/km2"
#: The units that an area in km2 turns into tonnes.
TONNES_PER_KM2 = (USUAL, "g/m2")


def biomass_unit(data: xr.Dataset) -> str:
    """The unit of a model's or a run's biomass."""
    return unit_name(data["biomass"])


def in_unit(data: xr.Dataset, unit: str) -> xr.Dataset:
    """The same numbers, with ``unit`` wherever their units say t/km2."""
    data = data.copy()
    for variable in data.variables.values():
        if USUAL in variable.attrs.get("units", ""):
            variable.attrs["units"] = variable.attrs["units"].replace(USUAL, unit)
    return data
