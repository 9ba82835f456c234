"""A first guess of the free variables, from the data alone."""

import numpy as np
import xarray as xr

from gulfstock.seal.model.equations import LOG_HAZARD_FLOOR
from gulfstock.seal.model.joint import Free
from gulfstock.seal.model.parameters import shapes

ADULTS_PER_PUP = 4.0  # of a seal that breeds once a year and lives some thirty years
WIDE_SPAN = 10.0  # of the largest survey over the smallest

#: The least and greatest value of each parameter.
Supports = dict[str, tuple[float, float]]


def _pups(data: xr.Dataset) -> np.ndarray:
    """Pups in every year, between the surveys."""
    surveys = data["pups"].dropna("year")
    return np.exp(np.interp(data["year"].values, surveys["year"].values, np.log(surveys.values)))


def usual_density(data: xr.Dataset) -> float:
    """Density over the years, weighted to the high ones, when its effects are best measured."""
    pups = _pups(data)
    return float(ADULTS_PER_PUP * np.average(pups, weights=pups**2) / data["density_unit"])


def spans_widely(data: xr.Dataset) -> bool:
    """Whether the surveys differ so much that a typical life history is sure to miss most of them."""
    return bool(data["pups"].max() > WIDE_SPAN * data["pups"].min())


def first_guess(data: xr.Dataset, supports: Supports) -> Free:
    """A typical seal's life history, scaled to the pup surveys, with the hazards that give the removals."""
    pups, unit, prime = _pups(data), float(data["density_unit"]), int(data["prime_age"])
    peak = ADULTS_PER_PUP * pups.max() / unit
    year, source = np.nonzero(data["reported"].values)
    reported, young, *recovered = (
        data[name].values[year, source]
        for name in ("reported", "reported_young", "recovered_young", "recovered_adult")
    )
    killed = np.maximum([young, reported - young], 0.002 * reported) / recovered
    hazards = np.minimum(killed / [1.5 * pups[year], ADULTS_PER_PUP * pups[year]], [[1.0], [0.1]])
    removal = np.log(hazards) - LOG_HAZARD_FLOOR
    by_source = [removal[:, source == j] for j in range(data.sizes["source"])]
    values = {
        "initial_density": ADULTS_PER_PUP * pups[0] / unit,
        "pregnancy_precision": 10.0,
        "age_precision": 100.0,
        "fecundity_density": 1 / peak,
        "survival_density": 3 / peak,
        "adult_density_share": 0.1,
        "pup_log_hazard_ratio": 1.0,
        "survival_sd": 0.2,
        "fecundity_sd": 0.2,
        "barren_log_hazard": 1.0,
        "immaturity": 2.5 / max(1, int(data["mature_age"] - data["first_breeding_age"])) ** 2,
        "prime_log_hazard": 0.5,
        "youth_slope": 5.5 / (prime - 1),
        "senescence_slope": 8 / (data.sizes["age"] - prime),
        "ice_effect": 0.5,
        "removal_sd": [max(0.5, np.sqrt(part.var(axis=1).mean())) for part in by_source],
        "mean_young_removal": [part[0].mean() for part in by_source],
        "mean_adult_removal": [part[1].mean() for part in by_source],
        "early_mortality": 0.05,
        "young_removal": removal[0],
        "adult_removal": removal[1],
        "pupping_share": data["share_concentration"].values / data["share_concentration"].values.sum(),
    }
    guess = {name: np.full((1, *shape), values.get(name, 0.0)) for name, shape in shapes(data).items()}
    for name, (lower, upper) in supports.items():  # a prior may allow less than the parameter does
        margin = min(0.02 * (upper - lower), 0.1)
        inside = (lower < guess[name]) & (guess[name] < upper)
        guess[name] = np.where(inside, guess[name], np.clip(guess[name], lower + margin, upper - margin))
    return guess
