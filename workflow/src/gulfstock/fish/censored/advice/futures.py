"""All that is random in a projection, drawn once so that every policy meets the same futures."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.fish.advice.recent import full_f, last_population, last_stock
from gulfstock.fish.advice.stock import Stock, Year, final_draws, mirrored_normals
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Model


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
    model: Model,
    fit: xr.Dataset,
    count: int,
    horizon: int,
    recent_years: int,
    rng: np.random.Generator,
    posterior: xr.Dataset | None = None,
    outside: Outside | None = None,
) -> Futures:
    """Start from the fit's joint normal, or from a posterior. A longer horizon leaves earlier years alike."""
    fitted, known, ages = model_of(fit)[1], model.conditions, model.ages
    states, values = final_draws(fit, count, rng, posterior)
    last, natural = last_population(model, states, values), fit["natural_mortality"].values
    past = [known.weight, known.catch_weight[:, 0], known.maturity, natural]
    stock = last_stock(last, full_f, natural[-1])
    spawning, survival_sd = stock.year.spawning, np.exp(last.take(model.numbers_sd[1:]))

    outside_rng, *year_rngs = rng.spawn(horizon + 1)
    years = []
    for year_rng in year_rngs:
        weights, catch_weights, mature, dying = _biology(past, recent_years, count, year_rng)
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
