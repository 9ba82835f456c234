"""What each posterior draw says of the herd's potential: N_max, K, generation time and R_max."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.advice import futures
from gulfstock.seal.advice.projection import LANES, project
from gulfstock.seal.model import equations
from gulfstock.seal.model.equations import FEMALE_SHARE
from gulfstock.seal.settings.advice import CapacitySettings


class LifeTable(NamedTuple):
    """A herd at its stable age distribution, for each draw."""

    growth: np.ndarray  # r, the log of the dominant eigenvalue of equation 19
    generation_time: np.ndarray  # T of equation 34, which is the mean age of mothers
    pups_per_seal: np.ndarray


def life_table(fecundity: np.ndarray, pup_hazard: np.ndarray, adult_hazard: np.ndarray) -> LifeTable:
    """Solve the Euler-Lotka equation by Newton's method. Arrays are (draw, age), the last a plus group."""
    age = np.arange(1, fecundity.shape[1] + 1)
    log_alive = -np.cumsum(np.column_stack([pup_hazard, adult_hazard[:, :-1]]), axis=1)
    growth = np.zeros(len(fecundity))
    for _ in range(100):
        leaving = -np.expm1(-adult_hazard[:, -1] - growth)
        seals = np.exp(log_alive - growth[:, None] * age)
        seals[:, -1] /= leaving
        by_mother = FEMALE_SHARE * fecundity * seals
        pups = by_mother.sum(axis=1)
        generation_time = (by_mother @ age + by_mother[:, -1] * (1 / leaving - 1)) / pups
        step = np.log(pups) / generation_time
        if np.abs(step).max() < 1e-10:
            break
        # No herd shrinks faster than its plus group dies.
        growth = np.maximum(growth + step, (growth - adult_hazard[:, -1]) / 2)
    return LifeTable(growth, generation_time, pups / seals.sum(axis=1))


def carrying_capacity(
    draws: xr.Dataset, data: xr.Dataset, settings: CapacitySettings, rng: np.random.Generator
) -> np.ndarray:
    """K: long-run mean abundance, pups included, without removals and with all past years alike."""
    means = []
    for first in range(0, draws.sizes["sample"], LANES):
        block = draws.isel(sample=slice(first, first + LANES))
        shape = (block.sizes["sample"], settings.settling_years + settings.years)
        ahead = futures.unhunted(block, data, rng.integers(data.sizes["year"], size=shape))
        total = project(ahead, np.zeros(1), np.zeros(1)).total[0]
        means.append(total[settings.settling_years :].mean(axis=0))
    return np.concatenate(means)


def generation_time(draws: xr.Dataset, data: xr.Dataset, capacity: np.ndarray) -> np.ndarray:
    """Equation 34 for a herd at K, in a year of average environment and average survival on the ice."""
    rates = equations.rates(draws, data)
    for_survival, for_fecundity = (series.mean(axis=1) for series in futures.environments(draws, data))
    ice = -np.log(np.exp(-futures.past_ice_hazard(draws, data)).mean(axis=1))
    abundance = capacity
    for _ in range(5):  # K counts the pups and density does not
        pup_hazard, adult_hazard = equations.natural_hazards(rates, abundance, for_survival)
        table = life_table(
            equations.fecundity(rates, abundance, for_fecundity), pup_hazard + ice, adult_hazard
        )
        abundance = capacity / (1 + table.pups_per_seal)
    return table.generation_time


def r_max(draws: xr.Dataset, data: xr.Dataset) -> np.ndarray:
    """R_max: the instantaneous growth rate at zero density, with normal ice and no removals."""
    rates, nothing = equations.rates(draws, data), np.zeros(draws.sizes["sample"])
    pup_hazard, adult_hazard = equations.natural_hazards(rates, nothing, nothing)
    ice = equations.ice_hazard(nothing, nothing)
    return life_table(equations.fecundity(rates, nothing, nothing), pup_hazard + ice, adult_hazard).growth


def capacity(
    draws: xr.Dataset, data: xr.Dataset, settings: CapacitySettings, rng: np.random.Generator
) -> xr.Dataset:
    """N_max, K, generation time and R_max of each draw (`population.pooled`), with its final abundance."""
    total = draws["total_abundance"].values
    level = carrying_capacity(draws, data, settings, rng)
    return xr.Dataset(
        {
            "total_abundance": quantity("sample", total[:, -1], "seals", "final abundance, pups included"),
            "n_max": quantity("sample", total.max(axis=1), "seals", "peak abundance"),
            "carrying_capacity": quantity("sample", level, "seals", "carrying capacity"),
            "generation_time": quantity(
                "sample", generation_time(draws, data, level), "years", "generation time at carrying capacity"
            ),
            "r_max": quantity("sample", r_max(draws, data), "per year", "maximum rate of increase"),
        },
        coords={"year": data["state_year"].values[-1]},
        attrs=noticed(draws, data),
    )
