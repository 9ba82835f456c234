"""All that is random in a projection, drawn once so that every policy meets the same futures."""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from gulfstock.mackerel import equations
from gulfstock.mackerel.stage_settings import MissingCatchSettings, ProjectionSettings
from gulfstock.mackerel.structure import model_of


@dataclass(frozen=True)
class Year:
    """One year's biology, process errors and catch outside the TAC, by draw (and age)."""

    weight: np.ndarray
    catch_weight: np.ndarray
    maturity: np.ndarray
    natural: np.ndarray
    recruit_error: np.ndarray
    survival_error: np.ndarray
    canada: np.ndarray
    us_total: np.ndarray
    us_share: np.ndarray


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


def _normals(rng: np.random.Generator, count: int, *shape: int) -> np.ndarray:
    """Standard normals in mirrored pairs of draws, which steadies medians and probabilities."""
    half = rng.standard_normal(((count + 1) // 2, *shape))
    return np.concatenate([half, -half])[:count]


def normal_draws(fit: xr.Dataset, count: int, rng: np.random.Generator) -> np.ndarray:
    """The last year's states, then the parameters, from their joint normal."""
    covariance = fit["final_covariance"].values
    varies = np.diag(covariance) > 0
    draws = np.tile(np.append(fit["states"].values[-1], fit["estimate"].values), (count, 1))
    root = np.linalg.cholesky(covariance[np.ix_(varies, varies)])
    draws[:, varies] += _normals(rng, count, len(root)) @ root.T
    return draws


def draw_futures(
    data: xr.Dataset,
    fit: xr.Dataset,
    settings: ProjectionSettings,
    rng: np.random.Generator,
    posterior: xr.Dataset | None = None,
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
    outside = _outside_catch(data["us_landings"].values, settings.missing_catch, horizon, count, outside_rng)
    years = []
    for year_rng, (canada, us_total, us_share) in zip(year_rngs, outside, strict=True):
        weights, catch_weights, mature, dying = _biology(past, settings.recent_years, count, year_rng)
        errors = _normals(year_rng, count, ages)
        survival = np.exp(errors[:, 1:] * survival_sd)
        years.append(
            Year(weights, catch_weights, mature, dying, errors[:, 0], survival, canada, us_total, us_share)
        )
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
    )


def _biology(past: list[np.ndarray], window: int, count: int, rng: np.random.Generator) -> list[np.ndarray]:
    """The last year's values plus noise with the recent years' covariance, within the range observed."""
    window = min(window, len(past[0]))
    mix = _normals(rng, count, window) / np.sqrt(window - 1)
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


def _outside_catch(
    us_landings: np.ndarray,
    settings: MissingCatchSettings | None,
    years: int,
    count: int,
    rng: np.random.Generator,
) -> np.ndarray:
    """By year and draw: Canada's unreported catch, an AR(1) forecast of US catch, and the share of it."""
    drawn = np.zeros((years, 3, count))
    if settings is None:
        return drawn
    mean, persistence = np.nanmean(us_landings), autocorrelation(us_landings)
    step = np.nanstd(us_landings) * np.sqrt(1 - persistence**2)
    total, share = np.full(count, us_landings[-1]), rng.uniform(*settings.us_share, count)
    for year in range(years):
        canada = (
            settings.canada * settings.canada_trend ** (year + 1) * rng.normal(1, settings.canada_cv, count)
        )
        total = mean + persistence * (total - mean) + step * _normals(rng, count)
        drawn[year] = np.maximum(canada, 0), total, share
        share = rng.normal(share, settings.us_share_sd).clip(*settings.us_share)
    return drawn
