"""The free variables as named draws, with the abundance that each implies."""

import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.seal.model.joint import Free, expanded
from gulfstock.seal.model.parameters import PARAMETERS
from gulfstock.seal.model.population import BATCH, reconstruct

_EFFECTS = {
    "survival_effect": (("year",), "1", "year effect on survival"),
    "fecundity_effect": (("state_year",), "1", "year effect on fecundity"),
    "young_removal_hazard": (("year", "source"), "per year", "hazard of removal, young seals"),
    "adult_removal_hazard": (("year", "source"), "per year", "hazard of removal, adult seals"),
    "pupping_share": (("year", "area"), "1", "share of pups born in the area"),
}


def parameters(free: Free, data: xr.Dataset) -> xr.Dataset:
    """The parameters and yearly effects along `sample`."""
    values = expanded(free, data)
    described = {name: (p.dims, p.units, p.long_name) for name, p in PARAMETERS.items()} | _EFFECTS
    draws = {
        name: quantity(("sample", *dims), values[name], *text) for name, (dims, *text) in described.items()
    }
    dims = ("year", "state_year", "survey_year", "source", "area", "ice_area")
    return xr.Dataset(draws, coords={dim: data[dim].values for dim in dims})


def _abundance(draws: xr.Dataset, data: xr.Dataset) -> xr.Dataset:
    history = reconstruct(draws, data)
    final = history["numbers"].isel(state_year=-1, drop=True).copy()
    return history[["abundance", "births", "pup_production", "total_abundance"]].assign(final_numbers=final)


def named(free: Free, data: xr.Dataset) -> xr.Dataset:
    """A chain's part of the `posterior` group."""
    draws = parameters(free, data)
    batches = [draws.isel(sample=slice(i, i + BATCH)) for i in range(0, draws.sizes["sample"], BATCH)]
    draws.update(xr.concat([_abundance(batch, data) for batch in batches], "sample"))
    return draws.rename(sample="draw")
