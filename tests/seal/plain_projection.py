"""The projection in plain NumPy, with a search of its own for the hunt's hazard."""

import numpy as np

from gulfstock.seal.advice.projection import LAST_STEP, MAX_HAZARD, Futures, Paths
from gulfstock.seal.model import equations


def hunting_hazard(numbers: np.ndarray, hazard: np.ndarray, kill: np.ndarray) -> np.ndarray:
    """Equations 24-27 solved for the hazard that kills `kill` of `numbers` (simulation, age).

    The kill is concave in the hazard, so Newton's method converges from any start.
    """
    survival = np.exp(-hazard)
    share = np.minimum(kill / np.maximum((numbers * (1 - survival) / hazard).sum(axis=1), 1e-100), 1)
    hunting = share / (1 - share / 2)
    while kill.any():
        inverse = 1 / (hazard + hunting[:, None])
        weighted = numbers * inverse
        left = weighted * survival * np.exp(-hunting)[:, None]
        lived = weighted - left
        exposure = lived.sum(axis=1)
        slope = exposure + hunting * (left.sum(axis=1) - np.einsum("sa,sa->s", lived, inverse))
        previous = hunting
        hunting = np.clip(hunting + (kill - hunting * exposure) / np.maximum(slope, 1e-100), 0, MAX_HAZARD)
        if not (np.abs(hunting - previous) > LAST_STEP).any():
            break
    return hunting


def project(futures: Futures, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
    """Project every future under each pair of yearly kills, struck and lost animals included."""
    simulations, years = futures.young_hazard.shape
    total = np.empty((len(young_kill), years, simulations))
    short = np.empty(total.shape, dtype=bool)
    others = np.zeros((simulations, 2)) if futures.other_kills is None else futures.other_kills
    for harvest, pair in enumerate(zip(young_kill, adult_kill, strict=True)):
        numbers, (young, adults) = futures.numbers, (others + pair).T
        for year in range(years):
            abundance = numbers.sum(axis=1)
            fecundity = equations.fecundity(futures.rates, abundance, futures.fecundity_environment[:, year])
            pups = equations.births(numbers, fecundity)
            pup_hazard, adult_hazard = equations.natural_hazards(
                futures.rates, abundance, futures.survival_environment[:, year]
            )
            pup_hazard += futures.young_hazard[:, year]
            adult_hazard += futures.adult_hazard[:, year, None]
            on_young = hunting_hazard(pups[:, None], pup_hazard[:, None], young)
            on_adults = hunting_hazard(numbers, adult_hazard, adults)
            total[harvest, year] = abundance + pups
            short[harvest, year] = np.maximum(on_young, on_adults) == MAX_HAZARD
            numbers = equations.advance(
                numbers, pups, pup_hazard + on_young, adult_hazard + on_adults[:, None]
            )
    return Paths(total, short)
