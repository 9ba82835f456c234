"""All that is random in a forecast, drawn once so that every option meets the same futures."""

from dataclasses import dataclass, replace

import numpy as np
import xarray as xr

from gulfstock.fish.advice.recent import (
    continuing_f,
    last_catch,
    last_population,
    last_stock,
    mean_f,
    mean_year,
)
from gulfstock.fish.advice.stock import Recruits, Stock, Year, final_draws, mirrored_normals
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Model
from gulfstock.fish.settings.stages import FutureSettings

#: A normal is no guide to a log SD, a correlation or a curve with a larger standard error than this.
_VAGUE = 1.0


@dataclass(frozen=True)
class Futures:
    """The fit's last year by draw, as the model and as the step see it, and what follows. F is mean F."""

    last: Population
    stock: Stock
    recruits: Recruits
    years: list[Year]


def _draws(
    model: Model, fit: xr.Dataset, count: int, rng: np.random.Generator, posterior: xr.Dataset | None
) -> Population:
    """Parameters that the data hardly determine stay at their estimates, and a curve stays whole."""
    states, parameters = final_draws(fit, count, rng, posterior)
    if posterior is None:
        vague = (fit["standard_error"].values > _VAGUE) & ~np.isin(
            list(model.roles.values()), ["q", "linked"]
        )
        curve = np.isin(model.parameters, np.array(model.curve)) & model.has_curve
        vague |= curve & (vague & curve).any()
        parameters[:, vague] = fit["estimate"].values[vague]
    return last_population(model, states, parameters)


def _recruits(last: Population, fit: xr.Dataset, settings: FutureSettings) -> Recruits:
    model = last.model
    if settings.recruitment == "recent":
        recent = np.log(fit["recruitment"].values[-settings.recent_years :])
        return Recruits(lambda *_: recent.mean(), recent.std(ddof=1))

    def log_median(ssb: np.ndarray, previous: np.ndarray) -> np.ndarray:
        return replace(last, states=np.log(previous)[:, None]).log_recruits(ssb, last.known.period)

    return Recruits(
        log_median, np.exp(last.take(model.numbers_sd))[:, 0], lag=model.lag if model.has_curve else 1
    )


def draw_futures(
    data: xr.Dataset,
    model: Model,
    fit: xr.Dataset,
    settings: FutureSettings,
    count: int,
    horizon: int,
    rng: np.random.Generator,
    posterior: xr.Dataset | None = None,
) -> Futures:
    """Each draw keeps its last year's selection. A longer horizon leaves the earlier years alike.

    ``data`` and ``model`` are those that `model_of` gives for the fit.
    """
    last = _draws(model, fit, count, rng, posterior)
    fishing = continuing_f(last)
    past = fit["ssb"].values[(np.arange(-model.lag, 0) + model.years - 1).clip(0)]
    stock = replace(
        last_stock(last, mean_f, fit["natural_mortality"].values[-1]),
        earlier=tuple(np.full(count, ssb) for ssb in past),
    )
    caught = np.arange(last_catch(data) + 1)[-settings.average_years :]
    usual = replace(
        mean_year(model, fit, slice(-settings.average_years, None), fishing),
        catch_weight=mean_year(model, fit, caught, fishing).catch_weight,
    )
    sd = np.exp(last.take(model.numbers_sd[1:]))
    errors = (mirrored_normals(year_rng, count, model.ages) for year_rng in rng.spawn(horizon))
    years = [
        replace(usual, recruit_error=one[:, 0], survival_error=np.exp(one[:, 1:] * sd)) for one in errors
    ]
    return Futures(last, stock, _recruits(last, fit, settings), years)
