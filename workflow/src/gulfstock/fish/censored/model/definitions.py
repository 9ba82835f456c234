"""The definitions of SSB, and where each is used."""

import numpy as np

from gulfstock.fish.model.equations import alive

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


def shares_before(definition: str, time: float) -> tuple[float, float]:
    """The shares of the year's M and F that have acted when a definition counts the spawners."""
    return time * (definition != "january"), time * (definition == "after_m_and_f")


def surviving_share(definition: str, natural: np.ndarray, fishing: np.ndarray, time: float) -> np.ndarray:
    """The share of the fish of 1 January that a definition of SSB counts."""
    return alive(natural, fishing, *shares_before(definition, time))
