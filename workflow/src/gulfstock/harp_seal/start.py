"""A rough first guess of the parameters, from the data alone."""

import numpy as np

from gulfstock.harp_seal.density import Density
from gulfstock.harp_seal.equations import LOG_HAZARD_FLOOR
from gulfstock.harp_seal.kernels import layout

ADULTS_PER_PUP = 4.0  # of a seal that breeds once a year and lives some thirty years


def first_guess(density: Density) -> np.ndarray:
    """A typical seal's life history, scaled to the pup surveys, with the hazards that give the removals."""
    data, herd = density.data, density.herd
    years = np.arange(data.sizes["year"])
    pups = np.exp(np.interp(years, herd.surveys[:, 0], np.log(herd.surveys[:, 1])))
    peak = ADULTS_PER_PUP * pups.max() / herd.density_unit
    year, source, reported, young, _, _, recovered_young, recovered_adult, _ = herd.removals.T
    exposed = pups[year.astype(int)]
    killed = np.maximum([young, reported - young], 0.002 * reported) / [recovered_young, recovered_adult]
    hazards = np.minimum(killed / [1.5 * exposed, ADULTS_PER_PUP * exposed], [[1.0], [0.1]])
    removal = np.log(hazards) - LOG_HAZARD_FLOOR
    by_source = [removal[:, source == j] for j in range(data.sizes["source"])]
    unsurveyed = int((herd.share_row >= 0).sum())
    theta = density.vector(
        {
            "initial_density": ADULTS_PER_PUP * pups[0] / herd.density_unit,
            "pregnancy_precision": 10.0,
            "age_precision": 100.0,
            "fecundity_density": 1 / peak,
            "survival_density": 3 / peak,
            "adult_density_share": 0.1,
            "pup_log_hazard_ratio": 1.0,
            "survival_sd": 0.2,
            "fecundity_sd": 0.2,
            "barren_log_hazard": 1.0,
            "immaturity": 2.5 / max(1, herd.mature - herd.first_breeding) ** 2,
            "prime_log_hazard": 0.5,
            "youth_slope": 5.5 / herd.prime,
            "senescence_slope": 8 / (herd.ages - 1 - herd.prime),
            "climate_effect": 0.0,
            "ice_effect": 0.5,
            "removal_sd": np.array([max(0.5, np.sqrt(part.var(axis=1).mean())) for part in by_source]),
            "mean_young_removal": np.array([part[0].mean() for part in by_source]),
            "mean_adult_removal": np.array([part[1].mean() for part in by_source]),
            "early_mortality": 0.05,
            "survival_effect": 0.0,
            "fecundity_effect": 0.0,
            "young_removal": removal[0],
            "adult_removal": removal[1],
            "pupping_share": np.tile(herd.share_concentration / herd.share_concentration.sum(), unsurveyed),
        }
    )
    top = theta[: len(density.support)]  # a prior may allow less than the parameter does
    top[:] = np.where(density.support == layout.POSITIVE, np.where(top > 0, top, 0.1), top)
    top[:] = np.where(density.support == layout.SHARE, np.clip(top, 0.02, 0.98), top)
    return theta
