"""Catch bounds, age compositions and consumption, in the form that the likelihood takes."""

import numpy as np

from gulfstock.fish.model.equations import continuation_logits
from gulfstock.fish.model.specification import Bounds, Errors, Fleet

#: The SD of a weak prior on the log ratio of neighbouring ages in the first year. It is used only if that
#: year lacks the observations that tell the two oldest ages apart.
FIRST_YEAR_SD = 1.5


def logged(values: np.ndarray) -> np.ndarray:
    """A value that is zero, negative or blank is missing."""
    return np.log(np.where(values > 0, values, np.nan))


def catch_bounds(lower: np.ndarray, upper: np.ndarray, sd: float) -> Bounds:
    """A zero upper bound closes the fishery, and a zero lower bound leaves the catch bounded above only."""
    return Bounds(logged(np.maximum(lower, 1e-12 * upper)), logged(upper), sd)


def without_zeros(caught: np.ndarray, aged: np.ndarray, value: float | None = None) -> np.ndarray:
    """A zero becomes ``value``, or else half the table's smallest share. A year that is not aged is all 1."""
    caught = np.where(aged[:, None], caught, 1.0)
    whole, zeros = caught.sum(axis=1, keepdims=True), (caught == 0).sum(axis=1, keepdims=True)
    small = value or whole * np.min(caught / whole, where=caught > 0, initial=1) / 2
    return np.where(caught == 0, small, caught * whole / (whole + small * zeros))


def logits(caught: np.ndarray, aged: np.ndarray, value: float | None = None) -> np.ndarray:
    return np.where(aged[:, None], continuation_logits(without_zeros(caught, aged, value)), np.nan)


def consumption(eaten: np.ndarray, log_sd: np.ndarray) -> Fleet:
    """A lognormal observation, of known SD, of the weight that predators take."""
    known = logged(np.where(eaten > 0, log_sd, np.nan))[:, None]
    return Fleet("consumption", "consumption", [], logged(eaten)[:, None], Errors([None]), log_sd=known)
