"""The population's equations, on arrays whose last axis is age.

They are those of Nielsen and Berg (2014) and of Smith et al. (2022, Table S11). The fit records these same
functions and differentiates them, and simulations and projections call them on numbers. Numbers in
thousands and weights in kilograms give biomass in tonnes.
"""

import numpy as np


def alive(
    natural: np.ndarray, fishing: np.ndarray, m_share: np.ndarray | float, f_share: np.ndarray | float
) -> np.ndarray:
    """The share of the fish of 1 January that outlive these shares of the year's M and F."""
    return np.exp(-(natural * m_share + fishing * f_share))


def logistic(logit: np.ndarray) -> np.ndarray:
    return 1 / (1 + np.exp(-logit))


def removals(numbers: np.ndarray, rate: np.ndarray, total: np.ndarray) -> np.ndarray:
    """Baranov's equation: the fish that one rate takes, out of a total mortality Z."""
    return numbers * rate / total * -np.expm1(-total)


def survivors(numbers: np.ndarray, total: np.ndarray, plus_group: bool = True) -> np.ndarray:
    """Next year's expected numbers from the second age up. A plus group keeps its own survivors."""
    left = numbers * np.exp(-total)
    if plus_group:
        left[..., -2] += left[..., -1]
    return left[..., :-1]


def numbers_per_recruit(total: np.ndarray, plus_group: bool = True) -> np.ndarray:
    """The numbers that `survivors` leaves unchanged, with one recruit a year."""
    numbers = np.exp(total - np.cumsum(total, axis=-1))
    if plus_group:
        numbers[..., -1] /= -np.expm1(-total[..., -1])
    return numbers


def beverton_holt(ssb: np.ndarray, log_alpha: np.ndarray, log_beta: np.ndarray) -> np.ndarray:
    """The median recruitment from an SSB."""
    return np.exp(log_alpha) * ssb / (1 + np.exp(log_beta) * ssb)


def ricker(ssb: np.ndarray, log_alpha: np.ndarray, log_beta: np.ndarray) -> np.ndarray:
    """The median recruitment from an SSB."""
    return np.exp(log_alpha) * ssb * np.exp(-(np.exp(log_beta) * ssb))


def continuation_logits(caught: np.ndarray) -> np.ndarray:
    """crl: the log of the catch at each age but the last, over the catch of all older fish."""
    older = np.cumsum(caught[..., :0:-1], axis=-1)[..., ::-1]
    return np.log(caught[..., :-1] / older)


def composition(logits: np.ndarray) -> np.ndarray:
    """The shares at age that have these continuation logits."""
    ones = np.ones_like(logits[..., :1])
    older = 1 / (1 + np.exp(logits))
    reaching = np.cumprod(np.concatenate([ones, older], axis=-1), axis=-1)
    return reaching * np.concatenate([np.exp(logits) * older, ones], axis=-1)
