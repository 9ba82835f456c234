"""The population's equations (Smith et al. 2022, Table S11) on plain arrays whose last axis is age.

Numbers are thousands and weights kilograms, so biomass is tonnes. `likelihood` writes the same model for
the Laplace fit, and `pymc_model` for PyMC.
"""

from collections.abc import Mapping

import numpy as np

#: The three definitions of spawning stock biomass.
SSB_LABELS = {
    "january": "on 1 January",
    "after_m": "at spawning time, after M",
    "after_m_and_f": "at spawning time, after M and F",
}

_PAPER = {"fit": "after_m", "limit": "january", "ratio": "after_m_and_f"}

EGGS_PER_TRILLION = 1e12


def ssb_used(setting: str, use: str) -> str:
    """The definition of SSB in the `fit`, in the `limit` and its probabilities, or in projected `ratio`s."""
    return _PAPER[use] if setting == "paper" else setting


def egg_timing(setting: str) -> str:
    """Eggs are always laid at spawning time. F comes before that only if it does so in the SSB."""
    return "after_m_and_f" if setting == "after_m_and_f" else "after_m"


def surviving_share(definition: str, natural: np.ndarray, fishing: np.ndarray, time: float) -> np.ndarray:
    """The share of the fish of 1 January that a definition of SSB counts."""
    if definition == "january":
        return np.ones_like(natural)
    return np.exp(-time * (natural + fishing if definition == "after_m_and_f" else natural))


def selectivity(parameters: Mapping[str, np.ndarray], names: Mapping[int, str], ages: int) -> np.ndarray:
    """Sel: the logistic of an age's parameter, or 1 if it has none."""
    full = np.ones_like(parameters["log_q"], dtype=float)
    by_age = [1 / (1 + np.exp(-parameters[names[age]])) if age in names else full for age in range(ages)]
    return np.stack(by_age, axis=-1)


def removals(numbers: np.ndarray, rate: np.ndarray, total: np.ndarray) -> np.ndarray:
    """Baranov's equation: the fish that one rate takes, out of a total mortality Z."""
    return numbers * rate / total * -np.expm1(-total)


def survivors(numbers: np.ndarray, total: np.ndarray) -> np.ndarray:
    """Next year's expected numbers from the second age up. The plus group keeps its own survivors."""
    alive = numbers * np.exp(-total)
    alive[..., -2] += alive[..., -1]
    return alive[..., :-1]


def beverton_holt(ssb: np.ndarray, log_alpha: np.ndarray, log_beta: np.ndarray) -> np.ndarray:
    """Next year's median recruitment."""
    return np.exp(log_alpha) * ssb / (1 + np.exp(log_beta) * ssb)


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
