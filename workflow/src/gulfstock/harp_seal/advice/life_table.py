"""What constant vital rates imply: growth, generation time and pups per seal."""

from typing import NamedTuple

import numpy as np

from gulfstock.harp_seal.equations import FEMALE_SHARE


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
