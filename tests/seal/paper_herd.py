"""A posterior made without sampling: draws scattered around the paper's Table 7."""

import numpy as np
import xarray as xr

from gulfstock.harp_seal.exhibits.paper import TABLE_7
from gulfstock.harp_seal.tables import model_data
from gulfstock.ice.model import ice_anomalies
from gulfstock.ice.settings import IceSettings
from gulfstock.io.store import quantity
from gulfstock.run.plan import load_tables
from gulfstock.seal.model.population import reconstruct


def bundled() -> tuple[xr.Dataset, xr.Dataset]:
    """The example's data, given a made-up climate index, and its ice anomalies."""
    tables = load_tables(None, "harp_seal")
    ice = ice_anomalies(tables["ice"], IceSettings())
    years = np.arange(1950, 2026)
    climate = xr.Dataset({"climate_index": ("year", 0.5 * np.sin(years / 3))}, {"year": years})
    return model_data({**tables, "ice": ice, "climate_index": climate}), ice


def scattered(data: xr.Dataset, count: int, seed: int = 0) -> xr.Dataset:
    """Draws along `sample`, with everything that a fit stores."""
    rng = np.random.default_rng(seed)
    dims = ("year", "state_year", "survey_year", "source", "area", "ice_area")
    draws = xr.Dataset(coords={dim: data[dim].values for dim in dims})

    def add(name: str, middle: float | np.ndarray, spread: float, *along: str, log: bool = True) -> None:
        noise = rng.normal(0, spread, (count, *(data.sizes[dim] for dim in along)))
        draws[name] = quantity(
            ("sample", *along), middle * np.exp(noise) if log else middle + noise, "1", name
        )

    for name, (mean, _, _) in TABLE_7.items():
        if "[" not in name:
            add(name, mean, 0.02)
    add("ice_effect", 1.5, 0.1, "ice_area")
    add("early_mortality", 0.05, 0.1, "survey_year")
    add("survival_effect", 0, 0.15, "year", log=False)
    add("fecundity_effect", 0, 0.25, "state_year", log=False)
    young = data["reported_young"]
    add("young_removal_hazard", (young / data["recovered_young"]).values / 6e5, 0.1, "year", "source")
    adults = (data["reported"] - young) / data["recovered_adult"]
    add("adult_removal_hazard", adults.values / 4e6, 0.1, "year", "source")
    shares = rng.dirichlet(data["share_concentration"].values, (count, data.sizes["year"]))
    draws["pupping_share"] = quantity(("sample", "year", "area"), shares, "1", "pupping share")
    for name, middle in (("removal_sd", 1), ("mean_young_removal", 5), ("mean_adult_removal", 4)):
        add(name, middle, 0.02, "source")
    past = reconstruct(draws, data)
    draws.update(past[["abundance", "pup_production", "total_abundance"]])
    return draws.assign(final_numbers=past["numbers"].isel(state_year=-1, drop=True))


def as_fit(draws: xr.Dataset) -> xr.DataTree:
    """The draws as the one chain of a fit."""
    posterior = draws.rename(sample="draw").expand_dims(chain=[0])
    posterior = posterior.assign_coords(draw=np.arange(draws.sizes["sample"]))
    return xr.DataTree.from_dict({"/": xr.Dataset(attrs=draws.attrs), "posterior": posterior})
