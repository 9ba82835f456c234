"""All that is random in a projection, drawn once so that every policy meets the same futures."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.fish.advice.stock import Stock, Year, final_draws, mirrored_normals
from gulfstock.fish.censored.model.definitions import shares_before
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.censored.settings import ProjectionSettings
from gulfstock.fish.model.population import Population


class Fleet(NamedTuple):
    """A catch outside the TAC, which a case supplies."""

    label: str
    #: Tonnes by draw, from the position of the year, its SSB on 1 January, and the TAC if that is known.
    catch: Callable[[int, np.ndarray, np.ndarray | None], np.ndarray]
    #: Whether it is reported as zero once the stock is extinct.
    follows_stock: bool


#: Draws the fleets by name, given the number of years, the number of draws and a generator.
Outside = Callable[[int, int, np.random.Generator], dict[str, Fleet]]


@dataclass(frozen=True)
class Futures:
    """The stock in the fit's last year by draw, and the years that follow."""

    last: Population
    stock: Stock
    parameters: dict[str, np.ndarray]
    past_recruits: np.ndarray
    ssb_definition: str
    spawning_time: float
    years: list[Year]
    fleets: dict[str, Fleet]


def draw_futures(
    data: xr.Dataset,
    fit: xr.Dataset,
    settings: ProjectionSettings,
    rng: np.random.Generator,
    posterior: xr.Dataset | None = None,
    outside: Outside | None = None,
) -> Futures:
    """Start from the fit's joint normal, or from a posterior. A longer horizon leaves earlier years alike."""
    groups, fitted = model_of(fit)
    model, count, ages = as_model(data, groups, fitted), settings.draws, fit.sizes["age"]
    states, values = final_draws(fit, count, rng, posterior)
    last, full_f = (
        Population(model, model.conditions.map(lambda table: table[-1:]), states, values),
        states[:, ages],
    )
    past = [
        *(data[name].values for name in ("weight", "catch_weight", "maturity")),
        fit["natural_mortality"].values,
    ]
    spawning = shares_before(fit.attrs["ssb_definition"], fitted.spawning_time)
    weight, catch_weight, maturity, natural = (table[-1] for table in past)
    stock = Stock(
        last.numbers,
        last.open_f[:, 0] / np.exp(full_f)[:, None],
        np.exp(full_f) * (fit["full_f"].values[-1] > 0),
        Year(weight, catch_weight, maturity, natural, spawning),
    )
    survival_sd = np.exp(last.take(model.numbers_sd[1:]))

    horizon = max(settings.years, settings.rebuilding_years)
    outside_rng, *year_rngs = rng.spawn(horizon + 1)
    years = []
    for year_rng in year_rngs:
        weights, catch_weights, mature, dying = _biology(past, settings.recent_years, count, year_rng)
        errors = mirrored_normals(year_rng, count, ages)
        survival = np.exp(errors[:, 1:] * survival_sd)
        years.append(Year(weights, catch_weights, mature, dying, spawning, errors[:, 0], survival))
    return Futures(
        last=last,
        stock=stock,
        parameters=dict(zip(model.parameters, values.T, strict=True)),
        past_recruits=fit["recruitment"].values,
        ssb_definition=fitted.ssb_definition,
        spawning_time=fitted.spawning_time,
        years=years,
        fleets=outside(horizon, count, outside_rng) if outside else {},
    )


def _biology(past: list[np.ndarray], window: int, count: int, rng: np.random.Generator) -> list[np.ndarray]:
    """The last year's values plus noise with the recent years' covariance, within the range observed."""
    window = min(window, len(past[0]))
    mix = mirrored_normals(rng, count, window) / np.sqrt(window - 1)
    return [
        (table[-1] + mix @ (table[-window:] - table[-window:].mean(axis=0))).clip(
            table.min(axis=0), table.max(axis=0)
        )
        for table in past
    ]
