"""What each posterior draw says of the herd's potential: N_max, K, generation time and R_max."""

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.advice import futures
from gulfstock.seal.advice.evidence import doubts
from gulfstock.seal.advice.projection import LANES, project
from gulfstock.seal.model import equations
from gulfstock.seal.model.equations import life_table
from gulfstock.seal.settings.advice import CapacitySettings, Regime, YearEffects


def carrying_capacity(
    draws: xr.Dataset,
    data: xr.Dataset,
    settings: CapacitySettings,
    rng: np.random.Generator,
    weights: np.ndarray | None = None,
    year_effects: YearEffects = "fitted",
) -> np.ndarray:
    """K: long-run mean abundance, pups included, without removals. `weights` are the past years'."""
    means, fresh = [], rng.spawn(1)[0] if year_effects == "fresh" else None
    for first in range(0, draws.sizes["sample"], LANES):
        block = draws.isel(sample=slice(first, first + LANES))
        shape = (block.sizes["sample"], settings.settling_years + settings.years)
        ahead = futures.unhunted(block, data, rng.choice(data.sizes["year"], shape, p=weights), fresh)
        total = project(ahead, np.zeros(1), np.zeros(1)).total[0]
        means.append(total[settings.settling_years :].mean(axis=0))
    return np.concatenate(means)


def generation_time(
    draws: xr.Dataset, data: xr.Dataset, capacity: np.ndarray, weights: np.ndarray | None = None
) -> np.ndarray:
    """Equation 34 for a herd at K, in a year of average environment and average survival on the ice."""
    rates, years = equations.rates(draws, data), data.sizes["year"]
    for_survival, for_fecundity, on_ice = (
        np.average(series[:, :years], axis=1, weights=weights)
        for series in (*equations.environments(draws, data), np.exp(-futures.past_ice_hazard(draws, data)))
    )
    abundance = capacity
    for _ in range(5):  # K counts the pups and density does not
        pup_hazard, adult_hazard = equations.natural_hazards(rates, abundance, for_survival)
        fecundity = equations.fecundity(rates, abundance, for_fecundity)
        table = life_table(fecundity, pup_hazard - np.log(on_ice), adult_hazard, steps=12)
        abundance = capacity / (1 + table.pups_per_seal)
    return table.generation_time


def r_max(draws: xr.Dataset, data: xr.Dataset) -> np.ndarray:
    """R_max: the instantaneous growth rate at zero density, with normal ice and no removals."""
    rates, nothing = equations.rates(draws, data), np.zeros(draws.sizes["sample"])
    pup_hazard, adult_hazard = equations.natural_hazards(rates, nothing, nothing)
    ice = equations.ice_hazard(nothing, nothing)
    return life_table(equations.fecundity(rates, nothing, nothing), pup_hazard + ice, adult_hazard).growth


def capacity(
    draws: xr.Dataset,
    data: xr.Dataset,
    settings: CapacitySettings,
    rng: np.random.Generator,
    regime: Regime | None = None,
    year_effects: YearEffects = "fitted",
) -> xr.Dataset:
    """N_max, K, generation time and R_max of each draw (`population.pooled`), with its final abundance."""
    total = draws["total_abundance"].values
    recent = settings.drawn_from == "recent_years"
    weights = futures.year_weights(data["year"].values, *regime) if regime and recent else None
    level = carrying_capacity(draws, data, settings, rng, weights, year_effects)
    return xr.Dataset(
        {
            "total_abundance": quantity("sample", total[:, -1], "seals", "final abundance, pups included"),
            "n_max": quantity("sample", total.max(axis=1), "seals", "peak abundance"),
            "carrying_capacity": quantity("sample", level, "seals", "carrying capacity"),
            "generation_time": quantity(
                "sample",
                generation_time(draws, data, level, weights),
                "years",
                "generation time at carrying capacity",
            ),
            "r_max": quantity("sample", r_max(draws, data), "per year", "maximum rate of increase"),
        },
        coords={"year": data["state_year"].values[-1]},
        attrs=noticed(draws, data, *doubts(draws, level, settings)),
    )
