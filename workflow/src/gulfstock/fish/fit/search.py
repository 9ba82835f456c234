"""Fit the model by maximum marginal likelihood, from several starts."""

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.fit.estimates import estimates
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.observations import check_zeros, shortfalls
from gulfstock.fish.model.starts import search_range, spread_starts, start_at
from gulfstock.fish.model.structure import Structure, called, has_predation, stock_of, structure
from gulfstock.fish.settings import FitSettings
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import Optimum, curvature, minimise
from gulfstock.inference.outcome import cause, concluded, failed
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, chained, note, unsound, warning

#: Optima whose negative log likelihoods are closer than this count as one.
SAME_OPTIMUM = 0.002

#: Sharp catch bounds make the likelihood rough. The neutral start first fits with bounds this soft.
_SOFT_BOUND_SD = 0.05

#: Its optima lie close together, so some starts are the best so far with this much noise.
_HOP_SD = 0.25

#: The least curvature, in any direction, at which the parameters count as determined.
_LEAST_CURVATURE = 1e-6


def fit(
    data: xr.Dataset,
    settings: FitSettings,
    rng: np.random.Generator | None = None,
    start: xr.Dataset | None = None,
) -> xr.Dataset:
    """Estimates with standard errors and 95% intervals, from the best of `settings.starts` starts.

    ``start`` is an earlier fit to the same or more years, and takes the place of one spread start.
    """
    model = structure(data["age"].values.tolist(), settings, has_predation(data))
    if faults := shortfalls(data):
        raise InputError(map(str, faults))
    check_zeros(data, settings)
    marginal = Marginal(likelihood(data, model, settings))
    limits = search_range(model, settings, start_at(data, model, settings)[1])
    with np.errstate(all="ignore"):
        warm = _warm_start(start, data, model)
        found = _search(marginal, data, model, settings, limits, warm, rng or np.random.default_rng(0))
        return _best(found, marginal, data, model, settings, limits)


def failed_fit(data: xr.Dataset, reason: Notice) -> xr.Dataset:
    return failed(reason, data, notice=unsound("fish.fit_failed", stock=called(data), reason=reason))


def _warm_start(
    start: xr.Dataset | None, data: xr.Dataset, model: Structure
) -> tuple[np.ndarray, np.ndarray] | None:
    if start is None or cause(start) or list(start["parameter"].values) != model.parameters:
        return None
    states = start["states"].reindex(year=data["year"], method="nearest")
    return np.ascontiguousarray(states.values), start["estimate"].values


def _search(
    marginal: Marginal,
    data: xr.Dataset,
    model: Structure,
    settings: FitSettings,
    limits: tuple[np.ndarray, np.ndarray],
    warm: tuple[np.ndarray, np.ndarray] | None,
    rng: np.random.Generator,
) -> list[Optimum]:
    """Any warm start, the neutral one, spread ones, and for the last third, hops from the best so far."""
    found = [minimise(marginal, *warm, *limits)] if warm else []
    if len(found) < settings.starts:
        soft = settings.model_copy(update={"catch_bound_sd": max(_SOFT_BOUND_SD, settings.catch_bound_sd)})
        neutral = start_at(data, model, settings)
        rough = minimise(Marginal(likelihood(data, model, soft)), *neutral, *limits, tolerance=0.5)
        found.append(minimise(marginal, rough.states, rough.parameters, *limits, hessian=rough.hessian))
    hops = settings.starts // 3
    for point in spread_starts(data, model, settings, settings.starts - hops - len(found), rng):
        found.append(minimise(marginal, *point, *limits))
    for _ in range(hops):
        best = min(found, key=lambda optimum: (bool(optimum.failure), optimum.value))
        found.append(minimise(marginal, best.states, rng.normal(best.parameters, _HOP_SD), *limits))
    return found


def _best(
    found: list[Optimum],
    marginal: Marginal,
    data: xr.Dataset,
    model: Structure,
    settings: FitSettings,
    limits: tuple[np.ndarray, np.ndarray],
) -> xr.Dataset:
    reached = sorted((optimum for optimum in found if not optimum.failure), key=lambda optimum: optimum.value)
    if not reached:
        reasons = chained("either", sorted({one.failure for one in found if one.failure}, key=str))
        return failed_fit(data, note("fish.no_optimum", count=len(found), reason=reasons))
    optima = _distinct(reached, marginal)
    best = reached[0]
    marginal.mode(best.states, best.parameters)
    hessian = curvature(marginal, best.free)
    values, directions = np.linalg.eigh(np.nan_to_num(hessian))
    if not values[0] > _LEAST_CURVATURE:
        weakest = model.parameters[np.abs(directions[:, 0]).argmax()]
        return failed_fit(data, note("fish.undetermined", name=weakest))
    covariance = np.linalg.inv(hessian) * np.outer(best.free, best.free)
    result = estimates(marginal, covariance, data, model, settings, extra={
        **optima,
        "negative_log_likelihood": quantity((), best.value, "1", "Laplace negative log likelihood"),
        "largest_gradient": quantity((), best.largest_gradient, "1", "largest gradient at the optimum"),
        "failed_starts": quantity((), len(found) - len(reached), "1", "starts that reached no optimum"),
        "lower_limit": quantity("parameter", limits[0], "1", "least value searched"),
        "upper_limit": quantity("parameter", limits[1], "1", "greatest value searched"),
    })  # fmt: skip
    held = np.array(model.parameters)[~best.free & (limits[0] < limits[1])]
    own = [warning("fish.held", stock=called(data), names=held)] if len(held) else []
    return result.assign_attrs(concluded(own, data), stock=stock_of(data), own=int(data.attrs.get("own", 0)))


def _distinct(reached: list[Optimum], marginal: Marginal) -> dict[str, xr.Variable]:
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
        "optimum_ssb": quantity("optimum", np.array(ssb), "t", "SSB in the last year, as in the fit"),
        "optimum_starts": quantity("optimum", counts, "1", "starts that ended at this optimum"),
    }
