"""Where the sampler starts, from the data alone: a guess of the parameters, and coordinates to suit it."""

import numpy as np
import xarray as xr

from gulfstock.seal.model.density import Density
from gulfstock.seal.model.equations import LOG_HAZARD_FLOOR
from gulfstock.seal.model.kernels import layout
from gulfstock.seal.model.kernels.layout import Coordinates, Herd

ADULTS_PER_PUP = 4.0  # of a seal that breeds once a year and lives some thirty years
#: Parameters that add up in a log hazard: on a linear scale, the ridges between them are straight.
LINEAR = [
    layout.FECUNDITY_DENSITY,
    layout.BARREN_LOG_HAZARD,
    layout.IMMATURITY,
    layout.YOUTH_SLOPE,
    layout.SENESCENCE_SLOPE,
]
#: The product of psi and a shortfall of ice at which the ice hazard reaches 0.1 (equation 10).
ICE_KILLS = 3.85


def _pups(herd: Herd) -> np.ndarray:
    """Pups in every year, between the surveys."""
    return np.exp(np.interp(np.arange(len(herd.ice_anomaly)), herd.surveys[:, 0], np.log(herd.surveys[:, 1])))


def _usual_density(herd: Herd) -> float:
    """Density over the years, weighted to the high ones, when its effects are best measured."""
    pups = _pups(herd)
    return float(ADULTS_PER_PUP * np.average(pups, weights=pups**2) / herd.density_unit)


def first_guess(density: Density) -> np.ndarray:
    """A typical seal's life history, scaled to the pup surveys, with the hazards that give the removals."""
    data, herd = density.data, density.herd
    pups = _pups(herd)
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


def first_coordinates(density: Density, guess: np.ndarray) -> Coordinates:
    """Coordinates in which the slopes stand for what the data measure.

    That is the log hazard of a yearling for alpha1, of an old seal for alpha2, and of barrenness at a usual
    density for phi_F.
    """
    herd = density.herd
    knee = 20 * np.abs(guess[: len(density.support)]) + (density.support != layout.POSITIVE)
    knee[LINEAR] = 0.2 * guess[LINEAR]
    support, ice = density.support.copy(), density.blocks["ice_effect"]
    worst = -herd.ice_anomaly.min(0)
    walled = ice.start + np.flatnonzero((support[ice] == layout.REAL) & (worst > 1))
    support[walled], knee[walled] = layout.WALLED, ICE_KILLS / worst[walled - ice.start]
    anchor, ridge = np.full(len(knee), -1), np.zeros(len(knee))
    anchor[layout.YOUTH_SLOPE], ridge[layout.YOUTH_SLOPE] = layout.PRIME_LOG_HAZARD, 1 / herd.prime
    anchor[layout.SENESCENCE_SLOPE], ridge[layout.SENESCENCE_SLOPE] = (
        layout.PRIME_LOG_HAZARD,
        1 / (0.8 * (herd.ages - 1 - herd.prime)),
    )
    anchor[layout.FECUNDITY_DENSITY], ridge[layout.FECUNDITY_DENSITY] = (
        layout.BARREN_LOG_HAZARD,
        1 / _usual_density(herd),
    )
    order, information = np.argsort(anchor, kind="stable"), np.zeros(len(density.effect_sd(guess)))
    return Coordinates(support, knee, anchor, ridge, order, information)


def coordinates(density: Density, metric: xr.Dataset) -> Coordinates:
    """The coordinates in which a metric was found."""
    return first_coordinates(density, first_guess(density))._replace(
        information=np.array(metric["information"].values)
    )
