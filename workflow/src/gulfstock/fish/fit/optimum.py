"""From the ends of several searches to one optimum, with standard errors by the delta method."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import Optimum, curvature
from gulfstock.io.store import quantity
from gulfstock.notices import chained, note

#: Optima whose negative log likelihoods are closer than this count as one.
SAME_OPTIMUM = 0.002

#: The least curvature, in any direction, at which the parameters count as determined.
_LEAST_CURVATURE = 1e-6
#: On a plateau, a step of 1 moves no state by this much, and the curvature is no further below zero.
_PLATEAU = 0.01

Limits = tuple[np.ndarray, np.ndarray]
#: Each report's units and label, and the years in which it is not simply zero.
Reported = dict[str, tuple[str, str, np.ndarray | np.bool_ | bool]]


@dataclass(frozen=True)
class Solution:
    """The best optimum. `marginal` has the model's reports, and is at its mode."""

    marginal: Marginal
    covariance: np.ndarray
    #: The parameters that ended at a limit of their search, or on a plateau.
    held: list[str]
    #: What a fit stores of its search.
    facts: dict[str, xr.Variable]


def _largest(names: Sequence[str], sizes: np.ndarray) -> list[str]:
    """Up to five parameters that stand out."""
    order = np.argsort(-np.nan_to_num(sizes))[:5]
    return [names[place] for place in order if not sizes[place] < 0.3 * sizes[order[0]]]


def solution(
    found: list[Optimum],
    search: Marginal,
    marginal: Marginal,
    names: Sequence[str],
    limits: Limits,
    unit: str,
) -> Solution:
    """Raises `NoAdviceError`, naming the parameters to blame, if there is no well-determined optimum."""
    reached = sorted((optimum for optimum in found if not optimum.failure), key=lambda optimum: optimum.value)
    if not reached:
        reasons = chained("either", sorted({one.failure for one in found if one.failure}, key=str))
        nearest = min(found, key=lambda optimum: optimum.value)
        if np.isfinite(nearest.value) and search.mode(nearest.states, nearest.parameters):
            steep = _largest(names, np.abs(search.gradient()) * nearest.free)
            reasons = chained("both", [reasons, note("fish.steep", names=steep)])
        raise NoAdviceError(note("fish.no_optimum", count=len(found), reason=reasons))
    best = reached[0]
    search.mode(best.states, best.parameters)
    hessian = curvature(search, best.free)
    free = _determined(hessian, best.free, search, names)
    facts = _distinct(reached, marginal, unit) | {
        "negative_log_likelihood": quantity((), best.value, "1", "Laplace negative log likelihood"),
        "largest_gradient": quantity((), best.largest_gradient, "1", "largest gradient at the optimum"),
        "failed_starts": quantity((), len(found) - len(reached), "1", "starts that reached no optimum"),
        "lower_limit": quantity("parameter", limits[0], "1", "least value searched"),
        "upper_limit": quantity("parameter", limits[1], "1", "greatest value searched"),
    }
    marginal.mode(best.states, best.parameters)
    held = np.array(names)[~free & (limits[0] < limits[1])].tolist()
    covariance = np.zeros(hessian.shape)
    covariance[np.ix_(free, free)] = np.linalg.inv(hessian[np.ix_(free, free)])
    return Solution(marginal, covariance, held, facts)


def _determined(hessian: np.ndarray, free: np.ndarray, search: Marginal, names: Sequence[str]) -> np.ndarray:
    """The free parameters, less any on a plateau that leaves the states where they are.

    An SD near zero or a correlation near its end is such a one. Raises `NoAdviceError` for any other.
    """
    free = free.copy()
    while True:
        values, directions = np.linalg.eigh(np.nan_to_num(hessian[np.ix_(free, free)]))
        if (values > _LEAST_CURVATURE).all():
            return free
        way = np.zeros(len(free))
        way[free] = directions[:, 0]
        if values[0] < -_PLATEAU or not np.abs(search.drift(way)).max() < _PLATEAU or np.isnan(hessian).any():
            raise NoAdviceError(note("fish.undetermined", name=_largest(names, np.abs(way))))
        free[np.abs(way).argmax()] = False


def _distinct(reached: list[Optimum], marginal: Marginal, unit: str) -> dict[str, xr.Variable]:
    """The distinct optima, best first."""
    values = np.array([optimum.value for optimum in reached])
    first = np.flatnonzero(np.diff(values, prepend=-np.inf) > SAME_OPTIMUM)
    ssb = []
    for index in first:
        marginal.joint(reached[index].states, reached[index].parameters)
        ssb.append(np.exp(marginal.value[marginal.named["ssb"], -1]))
    counts = np.diff(first, append=len(values))
    return {
        "optimum_value": quantity("optimum", values[first], "1", "Laplace negative log likelihood"),
        "optimum_ssb": quantity("optimum", np.array(ssb), unit, "SSB in the last year, as in the fit"),
        "optimum_starts": quantity("optimum", counts, "1", "starts that ended at this optimum"),
    }


def intervals(solved: Solution, reported: Reported, errors_wide: float) -> dict[str, xr.Variable]:
    """The states, the parameters, and each report within so many standard errors of its log."""
    marginal, covariance = solved.marginal, solved.covariance
    slots, steps = [marginal.named[name] for name in reported], np.eye(len(covariance))
    drifts = [marginal.drift(step) for step in steps]
    slopes = np.array(
        [marginal.change(drift, step)[slots] for drift, step in zip(drifts, steps, strict=True)]
    )
    variance = marginal.variance()[slots] + (slopes * np.tensordot(covariance, slopes, 1)).sum(axis=0)
    found = dict(solved.facts)
    for (name, (units, label, happens)), slot, spread in zip(reported.items(), slots, variance, strict=True):
        value, margin = np.exp(marginal.value[slot]) * happens, errors_wide * np.sqrt(spread)
        found[name] = quantity("year", value, units, label)
        found[f"{name}_lower"] = quantity("year", value * np.exp(-margin), units, f"{label}, 2.5% point")
        found[f"{name}_upper"] = quantity("year", value * np.exp(margin), units, f"{label}, 97.5% point")

    # Projections start from the joint normal of the last year's states and the parameters.
    size = marginal.states.shape[1]
    moves = np.vstack([np.array([drift[-1] for drift in drifts]).T, steps])
    joint = moves @ covariance @ moves.T
    joint[:size, :size] += marginal.state_covariance()[:size, :size, -1]
    errors = np.sqrt(np.diag(covariance))
    return found | {
        "states": quantity(("year", "state"), marginal.states, "1", "the random effects at their mode"),
        "estimate": quantity("parameter", marginal.parameters, "1", "parameter estimate"),
        "standard_error": quantity("parameter", np.where(errors > 0, errors, np.nan), "1", "standard error"),
        "final_covariance": quantity(("term", "other_term"), joint, "1", "of last states, then parameters"),
    }
