"""All that is random in a projection, drawn once so that every policy meets the same futures."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.fish.model import equations
from gulfstock.fish.model.structure import model_of
from gulfstock.fish.settings import ProjectionSettings


class Fleet(NamedTuple):
    """A catch outside the TAC, which a case supplies."""

    label: str
    #: Tonnes by draw, from the position of the year and its SSB on 1 January.
    catch: Callable[[int, np.ndarray], np.ndarray]
    #: Whether it is reported as zero once the stock is extinct.
    follows_stock: bool


#: Draws the fleets by name, given the number of years, the number of draws and a generator.
Outside = Callable[[int, int, np.random.Generator], dict[str, Fleet]]


@dataclass(frozen=True)
class Year:
    """One year's biology and process errors, by draw (and age)."""

    weight: np.ndarray
    catch_weight: np.ndarray
    maturity: np.ndarray
    natural: np.ndarray
    recruit_error: np.ndarray
    survival_error: np.ndarray


@dataclass(frozen=True)
class Futures:
    """The stock in the fit's last year by draw, and the years that follow."""

    numbers: np.ndarray
    selectivity: np.ndarray
    mortality: np.ndarray
    #: In the last year, by the definition that the stock-recruit relation was fitted with.
    ssb: np.ndarray
    parameters: dict[str, np.ndarray]
    past_recruits: np.ndarray
    ssb_definition: str
    spawning_time: float
    years: list[Year]
    fleets: dict[str, Fleet]


def mirrored_normals(rng: np.random.Generator, count: int, *shape: int) -> np.ndarray:
    """Standard normals in mirrored pairs of draws, which steadies medians and probabilities."""
    half = rng.standard_normal(((count + 1) // 2, *shape))
    return np.concatenate([half, -half])[:count]


def normal_draws(fit: xr.Dataset, count: int, rng: np.random.Generator) -> np.ndarray:
    """The last year's states, then the parameters, from their joint normal."""
    covariance = fit["final_covariance"].values
    varies = np.diag(covariance) > 0
    draws = np.tile(np.append(fit["states"].values[-1], fit["estimate"].values), (count, 1))
    root = np.linalg.cholesky(covariance[np.ix_(varies, varies)])
    draws[:, varies] += mirrored_normals(rng, count, len(root)) @ root.T
    return draws


def draw_futures(
    data: xr.Dataset,
    fit: xr.Dataset,
    settings: ProjectionSettings,
    rng: np.random.Generator,
    posterior: xr.Dataset | None = None,
    outside: Outside | None = None,
) -> Futures:
    """Start from the fit's joint normal, or from a posterior. A longer horizon leaves earlier years alike."""
    model, fitted = model_of(fit)
    count, ages = settings.draws, fit.sizes["age"]
    if posterior is None:
        draws = normal_draws(fit, count, rng)
    else:
        pool = posterior["final_draws"].values
        draws = pool[np.resize(rng.permutation(len(pool)), count)]
    values = draws[:, fit.sizes["state"] :].clip(fit["lower_limit"].values, fit["upper_limit"].values)
    parameters = dict(zip(model.parameters, values.T, strict=True))
    numbers, selectivity = np.exp(draws[:, :ages]), equations.selectivity(parameters, model.selectivity, ages)
    fishing = selectivity * np.exp(draws[:, [ages]]) * (fit["full_f"].values[-1] > 0)
    past = [
        *(data[name].values for name in ("weight", "catch_weight", "maturity")),
        fit["natural_mortality"].values,
    ]
    weight, _, maturity, natural = (table[-1] for table in past)
    alive = equations.surviving_share(fit.attrs["ssb_definition"], natural, fishing, fitted.spawning_time)
    survival_sd = np.exp(np.column_stack([parameters[model.survival[age]] for age in range(1, ages)]))

    horizon = max(settings.years, settings.rebuilding_years)
    outside_rng, *year_rngs = rng.spawn(horizon + 1)
    years = []
    for year_rng in year_rngs:
        weights, catch_weights, mature, dying = _biology(past, settings.recent_years, count, year_rng)
        errors = mirrored_normals(year_rng, count, ages)
        survival = np.exp(errors[:, 1:] * survival_sd)
        years.append(Year(weights, catch_weights, mature, dying, errors[:, 0], survival))
    return Futures(
        numbers=numbers,
        selectivity=selectivity,
        mortality=natural + fishing,
        ssb=(numbers * alive) @ (weight * maturity),
        parameters=parameters,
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


def autocorrelation(series: np.ndarray) -> float:
    """At a lag of one year. Years that are missing add nothing, and a constant series has none."""
    deviations = np.nan_to_num(series - np.nanmean(series))
    return float(deviations[1:] @ deviations[:-1] / (deviations @ deviations or 1.0))
