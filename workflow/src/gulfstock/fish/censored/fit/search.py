"""Fit the model by maximum marginal likelihood, from several starts."""

from functools import partial

import numpy as np
import xarray as xr

from gulfstock.errors import InputError, NoAdviceError
from gulfstock.fish.censored.fit.estimates import estimates
from gulfstock.fish.censored.model.observations import check_zeros, shortfalls
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.starts import search_range, start_at
from gulfstock.fish.censored.model.structure import Structure, called, has_predation, stock_of, structure
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.fit.optimum import solution
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.starts import HOP_SD, spread_starts
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import Optimum, minimise
from gulfstock.inference.outcome import cause, concluded, failed
from gulfstock.notices import Notice, unsound, warning

#: Sharp catch bounds make the likelihood rough. The neutral start first fits with bounds this soft.
_SOFT_BOUND_SD = 0.05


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
    whole = as_model(data, model, settings)
    search = Marginal(graph := likelihood(whole), reports=False)
    limits = search_range(model, settings, start_at(data, model, settings)[1])
    with np.errstate(all="ignore"):
        warm = _warm_start(start, data, model)
        found = _search(search, data, model, settings, limits, warm, rng or np.random.default_rng(0))
        try:
            solved = solution(found, search, Marginal(graph), model.parameters, limits, "t")
        except NoAdviceError as error:
            return failed_fit(data, error.reason)
        result = estimates(solved, data, whole, settings)
    own = [warning("fish.held", stock=called(data), names=solved.held)] if solved.held else []
    return result.assign_attrs(concluded(own, data), stock=stock_of(data), own=int(data.attrs.get("own", 0)))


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
        softened = Marginal(likelihood(as_model(data, model, soft)), reports=False)
        rough = minimise(softened, *neutral, *limits, tolerance=0.5)
        found.append(minimise(marginal, rough.states, rough.parameters, *limits, hessian=rough.hessian))
    hops = settings.starts // 3
    for point in spread_starts(
        partial(start_at, data, model, settings), settings.starts - hops - len(found), rng
    ):
        found.append(minimise(marginal, *point, *limits))
    for _ in range(hops):
        best = min(found, key=lambda optimum: (bool(optimum.failure), optimum.value))
        found.append(minimise(marginal, best.states, rng.normal(best.parameters, HOP_SD), *limits))
    return found
