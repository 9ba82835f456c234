"""Whose samples a stratum of the landings uses: its own, then others in the paper's order."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from gulfstock.io.names import fold
from gulfstock.mackerel.samples.settings import CatchSettings

STRATUM = ["quarter", "division", "gear"]

#: The stratum itself, the paper's four fallback steps, and a last resort.
STEPS = ("own", "adjacent_quarter", "adjacent_division", "similar_gear", "year_and_gear", "year")


def _related(names: pd.Series, groups: Sequence[Sequence[str]]) -> tuple[np.ndarray, np.ndarray]:
    """For each pair of names, whether they are the same, and whether the same or in one group."""
    folded = np.array([fold(name) for name in names])
    same = folded[:, None] == folded
    related = same.copy()
    for group in groups:
        member = np.isin(folded, [fold(name) for name in group])
        related |= np.outer(member, member)
    return same, related


def circles(strata: pd.DataFrame, settings: CatchSettings) -> np.ndarray:
    """Whether one stratum of a year may use another's samples, by step, borrower and lender.

    Each step adds to those before it.
    """
    apart = np.abs(np.subtract.outer(*[strata["quarter"].to_numpy()] * 2))
    division, near = _related(strata["division"], settings.adjacent_divisions)
    gear, similar = _related(strata["gear"], settings.similar_gears)
    steps = [
        (apart == 0) & division & gear,
        (apart == 1) & division & gear,
        (apart == 0) & near & gear,
        (apart == 0) & division & similar,
        similar,
        np.ones_like(gear),
    ]
    return np.logical_or.accumulate(steps)


def lenders(circle: np.ndarray, fish: np.ndarray, enough: int) -> tuple[np.ndarray, np.ndarray]:
    """Each stratum's first step with enough fish, and the strata that lend at it.

    Where the whole year has too few, it is the first step that has them all.
    """
    step = (circle @ fish >= min(enough, fish.sum())).argmax(axis=0)
    return step, circle[step, np.arange(len(step))] & (fish > 0)


def record(strata: pd.DataFrame, step: np.ndarray, lent: np.ndarray, fish: np.ndarray) -> dict[str, Any]:
    """What each stratum used: the step, the number of fish and the lenders' names."""
    names = np.array([f"Q{quarter} {division} {gear}" for quarter, division, gear in strata[STRATUM].values])
    return {
        "step": np.where(lent.any(axis=1), np.array(STEPS)[step], "none"),
        "fish": lent @ fish,
        "from": [", ".join(names[row]) for row in lent],
    }
