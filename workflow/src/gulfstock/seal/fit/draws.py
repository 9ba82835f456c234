"""Parameter vectors as named draws, with the abundance that each implies."""

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.seal.model.density import Density
from gulfstock.seal.model.equations import LOG_HAZARD_FLOOR
from gulfstock.seal.model.parameters import PARAMETERS
from gulfstock.seal.model.population import reconstruct

BATCH = 250  # draws whose numbers at age are held at once


def parameters(thetas: np.ndarray, density: Density) -> xr.Dataset:
    """The parameters and yearly effects of each row of `thetas`, along `sample`."""
    data, count = density.data, len(thetas)
    block = {name: thetas[:, place] for name, place in density.blocks.items()}
    if not data["has_climate"]:
        block["climate_effect"] = np.zeros((count, 1))
    draws = {
        name: quantity(
            ("sample", *p.dims), block[name] if p.dims else block[name][:, 0], p.units, p.long_name
        )
        for name, p in PARAMETERS.items()
    }
    for name, dim in (("survival", "year"), ("fecundity", "state_year")):
        effect = block[f"{name}_effect"] * data["has_effects"].values[: data.sizes[dim]]
        draws[f"{name}_effect"] = quantity(("sample", dim), effect, "1", f"year effect on {name}")
    for name in ("young", "adult"):
        hazard = np.zeros((count, *data["reported"].shape))
        hazard[:, data["reported"].values > 0] = np.exp(LOG_HAZARD_FLOOR + block[f"{name}_removal"])
        draws[f"{name}_removal_hazard"] = quantity(
            ("sample", "year", "source"), hazard, "per year", f"hazard of removal, {name} seals"
        )
    shares = np.tile(data["surveyed_share"].values, (count, 1, 1))
    shares[:, density.herd.share_row >= 0] = block["pupping_share"].reshape(count, -1, density.areas)
    draws["pupping_share"] = quantity(
        ("sample", "year", "area"), shares, "1", "share of pups born in the area"
    )
    dims = ("year", "state_year", "survey_year", "source", "area", "ice_area")
    return xr.Dataset(draws, coords={dim: data[dim].values for dim in dims})


def _abundance(draws: xr.Dataset, data: xr.Dataset) -> xr.Dataset:
    history = reconstruct(draws, data)
    final = history["numbers"].isel(state_year=-1, drop=True).copy()
    return history[["abundance", "births", "pup_production", "total_abundance"]].assign(final_numbers=final)


def named(thetas: np.ndarray, density: Density) -> xr.Dataset:
    """A chain's part of the `posterior` group."""
    draws = parameters(thetas, density)
    batches = [draws.isel(sample=slice(i, i + BATCH)) for i in range(0, len(thetas), BATCH)]
    draws.update(xr.concat([_abundance(batch, density.data) for batch in batches], "sample"))
    return draws.rename(sample="draw")
