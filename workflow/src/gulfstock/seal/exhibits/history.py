"""The fitted history, summarised once for the figures and tables of both languages."""

import numpy as np
import xarray as xr

from gulfstock.seal.advice.status import summarise
from gulfstock.seal.model import equations
from gulfstock.seal.model.population import pooled, reconstruct

DRAWS = 1000
YOUNG_ADULT_AGES = 11  # ages 5 to 15 in the paper's Figure 10
GROUPS = ["young", "adults"]
CURVE_POINTS = 61


def _by_group(young: xr.DataArray, adults: xr.DataArray) -> xr.DataArray:
    return xr.concat([young, adults], "group").assign_coords(group=GROUPS)


def causes_of_death(draws: xr.Dataset, data: xr.Dataset, past: xr.Dataset) -> xr.Dataset:
    """The posterior mean share of young and of older seals that dies of each cause in each year.

    `baseline` is natural mortality at zero density, and `density` what crowding and the environment add.
    """
    rates = equations.rates(draws, data)
    numbers = past["numbers"].isel(state_year=slice(-1)).rename(state_year="year")
    lived = numbers.copy(data=equations.exposure(numbers.values, past["adult_total_hazard"].values))
    seals = numbers.sum("age")
    on_young = past["pup_total_hazard"]
    lived_young = on_young.copy(data=equations.exposure(np.ones(1), on_young.values))
    baseline = _by_group(
        lived_young * xr.DataArray(rates.pup_hazard, dims="sample"),
        xr.dot(lived, xr.DataArray(rates.adult_hazard, dims=("sample", "age")), dim="age") / seals,
    )
    natural = _by_group(
        lived_young * past["pup_hazard"], xr.dot(lived, past["adult_hazard"], dim="age") / seals
    )
    ice = _by_group(lived_young * past["ice_hazard"], xr.zeros_like(seals))
    removed = _by_group(lived_young * draws["young_removal_hazard"], past["adult_killed"] / seals)
    causes = xr.Dataset({"baseline": baseline, "density": natural - baseline, "ice": ice})
    return xr.Dataset({"natural_deaths": causes.to_dataarray("cause"), "removal_deaths": removed}).mean(
        "sample"
    )


def effect_curves(draws: xr.Dataset, data: xr.Dataset) -> dict[str, xr.DataArray]:
    """Pup survival against the ice anomaly; vital rates against the climate index, at the last density."""
    anomaly = np.linspace(min(float(data["ice_anomaly"].min()), -3), 1, CURVE_POINTS)
    hazard = equations.ice_hazard(draws["ice_effect"].values[..., None], anomaly)
    curves = {
        "ice_survival": xr.DataArray(np.exp(-hazard), {"anomaly": anomaly}, ("sample", "ice_area", "anomaly"))
    }
    if data["has_climate"]:
        observed = data["climate_survival"].values
        index = np.linspace(observed.min(), observed.max(), CURVE_POINTS)
        rates, abundance = equations.rates(draws, data), draws["abundance"].values[:, -1]
        environments = np.outer(index, draws["climate_effect"])
        by_index = {
            "climate_pregnancy": [equations.fecundity(rates, abundance, at)[:, -1] for at in environments],
            "climate_survival": [
                np.exp(-equations.natural_hazards(rates, abundance, at)[0]) for at in environments
            ],
        }
        for name, values in by_index.items():
            curves[name] = xr.DataArray(np.array(values), {"index": index}, ("index", "sample"))
    return curves


def history(fit: xr.DataTree, data: xr.Dataset) -> xr.Dataset:
    """Means and 95% intervals of all that is drawn against the data."""
    draws = pooled(fit, DRAWS)
    past = reconstruct(draws, data)
    sampled = past["numbers"].sel(age=slice(data["sampled_age"].values[0], None))
    young_adults = sampled["age"].values[: min(YOUNG_ADULT_AGES, data.sizes["sampled_age"] // 2)]
    total = past["total_abundance"]
    series = {
        "pregnancy": past["fecundity"].sel(age=data["pregnancy_age"]).drop_vars("age"),
        "young_adult_share": sampled.sel(age=young_adults).sum("age") / sampled.sum("age"),
        "final_numbers": past["numbers"].isel(state_year=-1, drop=True),
        "change": (total / total.shift(state_year=1) - 1).isel(state_year=slice(1, None)),
        "reported": _by_group(
            past["young_killed"] * data["recovered_young"], past["adult_killed"] * data["recovered_adult"]
        ),
        **effect_curves(draws, data),
    }
    result = xr.Dataset({name: summarise(values) for name, values in series.items()})
    result = result.merge(causes_of_death(draws, data, past), compat="equals")
    return result.assign_coords(young_adult_age=young_adults).assign_attrs(draws.attrs)
