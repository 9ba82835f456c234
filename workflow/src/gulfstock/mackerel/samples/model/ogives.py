"""Logistic ogives of maturity on age or length."""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit


@dataclass(frozen=True)
class Ogive:
    """logit(share mature) = intercept + slope x size."""

    intercept: float
    slope: float
    covariance: np.ndarray
    #: Whether no immature fish is larger than a mature one, so that the plain estimate is infinite.
    separated: bool

    def __call__(self, size: np.ndarray) -> np.ndarray:
        return expit(self.intercept + self.slope * size)

    def midpoint(self) -> tuple[float, float]:
        """The size at which half are mature, and its standard error by the delta method."""
        size = -self.intercept / self.slope
        gradient = np.array([1, size]) / self.slope
        return size, float(np.sqrt(gradient @ self.covariance @ gradient))


def fit_ogive(size: np.ndarray, mature: np.ndarray) -> Ogive | None:
    """The binomial GLM with a logit link, by Newton's method.

    Under separation Firth's penalty keeps the estimate finite. Returns None unless there are fish of both
    states and maturity rises with size.
    """
    if mature.all() or not mature.any() or size[mature].mean() <= size[~mature].mean():
        return None
    separated = bool(size[~mature].max() <= size[mature].min())
    sizes, group = np.unique(size, return_inverse=True)
    fish, ripe = np.bincount(group), np.bincount(group, mature)
    standardise = np.array([[1, -size.mean() / size.std()], [0, 1 / size.std()]])
    design = np.column_stack([np.ones(len(sizes)), sizes]) @ standardise

    def state(coefficients: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
        """The objective, its gradient and the inverse information."""
        logits = design @ coefficients
        share = expit(logits)
        weights = fish * share * expit(-logits)
        information = design.T * weights @ design + 1e-12 * np.eye(2)
        inverse = np.linalg.inv(information)
        objective, residuals = ripe @ logits - fish @ np.logaddexp(0, logits), ripe - fish * share
        if separated:
            objective += np.linalg.slogdet(information)[1] / 2
            residuals += weights * (design @ inverse * design).sum(axis=1) * (0.5 - share)
        return objective, design.T @ residuals, inverse

    coefficients = np.zeros(2)
    for _ in range(500):
        objective, gradient, inverse = state(coefficients)
        step = inverse @ gradient
        while np.abs(step).max() > 1e-9 and state(coefficients + step)[0] <= objective:
            step /= 2
        if np.abs(step).max() <= 1e-9:
            break
        coefficients = coefficients + step
    intercept, slope = standardise @ coefficients
    return Ogive(intercept, slope, standardise @ inverse @ standardise.T, separated) if slope > 0 else None
