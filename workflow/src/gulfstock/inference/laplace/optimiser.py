"""Minimise the Laplace likelihood within bounds, by quasi-Newton steps.

Each step carries the states along their tangent, so that finding their new mode takes a few iterations.
A general optimiser could neither do that nor step back from parameters at which there is no mode.
"""

import math
from dataclasses import dataclass

import numpy as np

from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.mode import STATE_TOLERANCE
from gulfstock.notices import Notice, note

_STEPS = 300
_STEPS_BETWEEN_HESSIANS = 40
_LONGEST_STEP = 1.0
_DIFFERENCE = 1e-5


@dataclass(frozen=True)
class Optimum:
    """Where a search ended. `failure` says why that is not an optimum, if it is not."""

    parameters: np.ndarray
    states: np.ndarray
    value: float
    #: The parameters that are neither fixed nor held at a bound.
    free: np.ndarray
    largest_gradient: float = math.nan
    failure: Notice | None = None
    #: The search's last approximation to the curvature.
    hessian: np.ndarray | None = None


def curvature(marginal: Marginal, free: np.ndarray) -> np.ndarray:
    """The Hessian in the free parameters at the last mode, from differences of the exact gradient.

    Other parameters get the identity. The mode is put back afterwards.
    """
    states, parameters, gradient = marginal.states, marginal.parameters, marginal.gradient()
    hessian = np.eye(len(parameters))
    steps = _DIFFERENCE * hessian[free]
    moved = [states + marginal.drift(step) for step in steps]
    rows = [
        marginal.gradient() if marginal.mode(start, parameters + step) else np.full_like(gradient, np.nan)
        for step, start in zip(steps, moved, strict=True)
    ]
    marginal.mode(states, parameters)
    differences = (np.reshape(rows, (-1, len(gradient))) - gradient)[:, free] / _DIFFERENCE
    hessian[np.ix_(free, free)] = (differences + differences.T) / 2
    return hessian


def _definite(hessian: np.ndarray, least: float) -> np.ndarray:
    values, vectors = np.linalg.eigh(np.nan_to_num(hessian))
    return (vectors * np.maximum(np.abs(values), least)) @ vectors.T


def _line_search(marginal: Marginal, value: float, gradient: np.ndarray, step: np.ndarray) -> float:
    """Shorten the step until the likelihood improves. Returns its value, or NaN with the mode restored."""
    states, parameters, drift = marginal.states, marginal.parameters, marginal.drift(step)
    length, gain = 1.0, -gradient @ step
    tolerance = min(max(1e-4 * gain, STATE_TOLERANCE), 1e-3)  # a long step needs no exact mode
    while length > 1e-6:
        trial = marginal.laplace(states + length * drift, parameters + length * step, tolerance)
        if trial <= value - 1e-4 * length * gain + 1e-7:
            return trial
        length *= 0.3
    marginal.mode(states, parameters)
    return math.nan


def minimise(
    marginal: Marginal,
    states: np.ndarray,
    parameters: np.ndarray,
    lower: np.ndarray,
    upper: np.ndarray,
    hessian: np.ndarray | None = None,
    tolerance: float = 1e-4,
) -> Optimum:
    """Search from one start until no gradient exceeds the tolerance. Equal bounds fix a parameter.

    ``hessian`` is a first guess at the curvature. Without it, each year counts as one unit.
    """
    movable = lower < upper
    value = marginal.laplace(states, np.clip(parameters, lower, upper))
    if not math.isfinite(value):
        return Optimum(parameters, states, math.inf, movable, failure=note("inference.no_mode"))
    if hessian is None:
        hessian = len(states) * np.eye(len(parameters))
    gradient, age = marginal.gradient(), 1  # steps since the Hessian was measured
    failure: Notice | None = note("inference.too_many_steps", steps=_STEPS)
    for _ in range(_STEPS):
        parameters = marginal.parameters
        at_lower, at_upper = parameters < lower + 1e-9, parameters > upper - 1e-9
        free = movable & ~(at_lower & (gradient > 0)) & ~(at_upper & (gradient < 0))
        largest = np.abs(gradient[free]).max(initial=0.0)
        if largest < tolerance:
            failure = None
            break
        step = _bounded_step(hessian, gradient, free, lower - parameters, upper - parameters)
        trial = _line_search(marginal, value, gradient, step)
        if math.isnan(trial) and age == 0:
            failure = note("inference.stalled")
            break
        if not math.isnan(trial):
            value, previous, gradient, age = trial, gradient, marginal.gradient(), age + 1
            hessian = _updated(hessian, marginal.parameters - parameters, (gradient - previous) * movable)
        if math.isnan(trial) or age == _STEPS_BETWEEN_HESSIANS:
            value, gradient = marginal.laplace(marginal.states, marginal.parameters), marginal.gradient()
            hessian, age = _definite(curvature(marginal, movable), 1e-4), 0
    return Optimum(marginal.parameters, marginal.states, value, free, largest, failure, hessian)


def _bounded_step(
    hessian: np.ndarray, gradient: np.ndarray, free: np.ndarray, least: np.ndarray, most: np.ndarray
) -> np.ndarray:
    """The Newton step, leaving out parameters that it would push through a bound, and cut at the next."""
    while True:
        step = np.zeros(len(gradient))
        step[free] = -np.linalg.solve(hessian[np.ix_(free, free)], gradient[free])
        room = np.minimum(np.abs(np.where(step > 0, most, least)), _LONGEST_STEP)
        blocked = (step != 0) & (room < 1e-9)
        if not blocked.any():
            return step * np.min(room[step != 0] / np.abs(step[step != 0]), initial=1.0)
        free = free & ~blocked


def _updated(hessian: np.ndarray, step: np.ndarray, change: np.ndarray) -> np.ndarray:
    """The BFGS update, with Powell's damping to keep it positive definite."""
    expected = hessian @ step
    before, after = step @ expected, step @ change
    if not before > 0:
        return hessian
    if after < 0.2 * before:
        share = 0.8 * before / (before - after)
        change = share * change + (1 - share) * expected
    return hessian + np.outer(change, change) / (step @ change) - np.outer(expected, expected) / before
