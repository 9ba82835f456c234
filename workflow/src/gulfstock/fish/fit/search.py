"""Fit a stock by maximum marginal likelihood."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.fish.fit.estimates import DATA_UNITS, ERRORS_WIDE, estimates, state_names
from gulfstock.fish.fit.optimum import Limits, solution
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.observations import FIRST_YEAR_SD
from gulfstock.fish.model.specification import Model
from gulfstock.fish.model.starts import search_range, spread_starts, start_at
from gulfstock.fish.model.structure import middle_ages, prepared, selected, settled, structure
from gulfstock.fish.settings.model import ModelSettings
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import Optimum, minimise
from gulfstock.inference.outcome import cause, concluded, failed, usable
from gulfstock.notices import Notice, note, noticed, unsound, warning
from gulfstock.settings import WHOLE

#: How many more starts are tried if all those asked for fail.
_RESCUES = 4
#: A standard error of a log, above which a parameter or the last SSB is hardly known.
_VAGUE = 3.0

Start = tuple[np.ndarray, np.ndarray]


def model_of(data: xr.Dataset, fit: xr.Dataset) -> tuple[xr.Dataset, Model, ModelSettings]:
    """The data that a fit kept, its model and its settings. Nothing may be built on one that failed."""
    settings = ModelSettings.model_validate_json(usable(fit).attrs["model"])
    data = selected(data, settings)
    return data, structure(data, settings), settings


def fit(
    data: xr.Dataset,
    settings: ModelSettings | None = None,
    rng: np.random.Generator | None = None,
    start: xr.Dataset | None = None,
) -> xr.Dataset:
    """Fit the state-space model to a stock. Raises `InputError` if the settings do not suit its data.

    Args:
        data: From `read_folder` or `assemble`.
        settings: What it sets overrides the data's `model.cfg` or config.
        rng: Spreads any starts after the first. By default it has the seed 0.
        start: An earlier fit of the stock, to start from.

    Returns:
        By year, with 95% intervals and in the data's own units: `ssb`, `recruitment`, `fbar` and `catch`.
        Also `numbers` and `fishing_mortality` at age, each fleet's `predicted` values, each parameter's
        `estimate` and `standard_error`, `negative_log_likelihood` and `aic`. A fit that fails has no
        variables, and its `failure` attribute says why.
    """
    settings = settled(data, settings)
    return fitted(*prepared(data, settings), settings, rng, start)


def failed_fit(data: xr.Dataset, reason: Notice) -> xr.Dataset:
    return failed(reason, data, notice=unsound("fish.fit_failed", stock="stock", reason=reason))


def fitted(
    data: xr.Dataset,
    model: Model,
    settings: ModelSettings,
    rng: np.random.Generator | None = None,
    start: xr.Dataset | None = None,
) -> xr.Dataset:
    """`fit`, for data that have been `prepared`."""
    graph, neutral = likelihood(model), start_at(model)
    search, limits = Marginal(graph, reports=False), search_range(model, neutral[1], settings.fixed)
    firsts = [*_warm_start(start, data, model, neutral), neutral]
    with np.errstate(all="ignore"):
        found = list(_search(search, model, firsts, limits, settings.starts, rng or np.random.default_rng(0)))
        modeless = all(one.failure for one in found) and any(np.isinf(one.value) for one in found)
        if modeless and not model.first_year_sd:
            aided = settings.model_copy(update={"first_year_sd": FIRST_YEAR_SD})
            result = fitted(data, replace(model, first_year_sd=FIRST_YEAR_SD), aided, rng, start)
            return (
                result
                if cause(result)
                else result.assign_attrs(noticed(result, warning("fish.first_year_prior")))
            )
        try:
            solved = solution(found, search, Marginal(graph), model.parameters, limits, DATA_UNITS)
        except NoAdviceError as error:
            return failed_fit(data, error.reason)
        result = estimates(solved, data, model)
    own = [warning("fish.held", stock="stock", names=solved.held)] if solved.held else []
    if settings.mean_f_ages is None:
        settings = settings.model_copy(update={"mean_f_ages": (ages := middle_ages(data))})
        own.append(note("fish.mean_f_chosen", first=ages[0], last=ages[1]))
    return result.assign_attrs(
        concluded(own + _doubts(result), data), model=settings.model_dump_json(context=WHOLE)
    )


def _doubts(result: xr.Dataset) -> list[Notice]:
    """A search can end on a ridge along which the whole stock is free to grow."""
    spread = np.log(result["ssb_upper"].values[-1] / result["ssb"].values[-1]) / ERRORS_WIDE
    if spread < _VAGUE:
        return []
    errors = result["standard_error"].to_series().nlargest(5)
    names = errors.index[errors >= min(_VAGUE, errors.max())].tolist()
    return [unsound("fish.fit_failed", stock="stock", reason=note("fish.no_scale", names=names))]


def _warm_start(start: xr.Dataset | None, data: xr.Dataset, model: Model, neutral: Start) -> list[Start]:
    if start is None or cause(start) or start["state"].values.tolist() != state_names(data, model):
        return []
    known = start["estimate"].to_series().to_dict()
    values = [known.get(name, value) for name, value in zip(model.roles, neutral[1], strict=True)]
    years = (data["year"].values - start["year"].values[0]).clip(0, start.sizes["year"] - 1)
    return [(start["states"].values[years], np.array(values))]


def _search(
    search: Marginal, model: Model, firsts: list[Start], limits: Limits, count: int, rng: np.random.Generator
) -> Iterator[Optimum]:
    """The first starts, then spread ones, until ``count`` have been tried and one has succeeded."""
    reached, spread = False, spread_starts(lambda f: start_at(model, f), max(count, _RESCUES), rng)
    for tried, point in enumerate(point for points in (firsts, spread) for point in points):
        yield (optimum := minimise(search, *point, *limits))
        reached = reached or not optimum.failure
        if reached and tried + 1 >= count:
            return
