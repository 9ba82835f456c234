"""Mackerel's operating models (Van Beveren et al. 2020), for the engine's closed loop."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.fish.advice.recent import full_f
from gulfstock.fish.advice.stock import autocorrelation
from gulfstock.fish.censored.advice.futures import draw_futures
from gulfstock.fish.censored.advice.projection import curve_recruits, mean_recruits
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.fit import search
from gulfstock.fish.censored.model.definitions import shares_before, ssb_used
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.fish.settings.strategies import BLOCK
from gulfstock.fish.strategies.assessment import Assessment
from gulfstock.fish.strategies.loop import Loop
from gulfstock.fish.strategies.performance import evaluate
from gulfstock.fish.strategies.rules import Rule
from gulfstock.fish.strategies.world import World
from gulfstock.inference.outcome import usable
from gulfstock.inference.streams import stream
from gulfstock.mackerel.advice.outside import outside_catch
from gulfstock.mackerel.settings import (
    BoundsSettings,
    FutureSettings,
    OperatingSettings,
    ProjectionSettings,
    RefitSettings,
    StrategySettings,
)
from gulfstock.notices import noticed
from gulfstock.settings import file_stem, settings_for


class Run(NamedTuple):
    data: xr.Dataset
    fit: xr.Dataset
    reference: xr.Dataset


def refitted(
    data: xr.Dataset,
    base: xr.Dataset,
    changes: RefitSettings,
    us_share: tuple[float, float],
    reference: ReferenceSettings | None,
    rng: np.random.Generator,
) -> Run:
    """The base case with another M, or other shares than ``us_share`` in its bounds, and its own LRP."""
    if changes.natural_mortality:
        data = data.assign(
            natural_mortality=xr.full_like(data["natural_mortality"], changes.natural_mortality)
        )
    if changes.us_share:
        moves = zip(("catch_lower", "catch_upper"), changes.us_share, us_share, strict=True)
        us = data["us_landings"].values
        data = data.assign(
            {end: data[end].copy(data=data[end].values + (new - old) * us) for end, new, old in moves}
        )
    settings = model_of(base)[1].model_copy(update={"starts": changes.starts} if changes.starts else {})
    fit = search.fit(data, settings, rng, start=None if changes.starts else base)
    return Run(data, fit, reference_points(data, fit, reference))


def loop_of(
    base: Run,
    truth: Run,
    assumed: OperatingSettings,
    future: FutureSettings,
    years: int,
    last_tac: float | None,
    seed: int,
) -> Loop:
    """``base`` is the assessment in the loop, and ``truth`` the operating model, with its own LRP."""
    groups, fitted = model_of(base.fit)
    limit, trend = (
        shares_before(ssb_used(fitted.ssb_definition, use), fitted.spawning_time)
        for use in ("limit", "ratio")
    )
    f40, base_lrp, usr = (usable(base.reference)[name].item() for name in ("f40", "lrp", "usr"))
    model = as_model(base.data, groups, fitted)
    assessment = Assessment(model, base.fit, f40, base_lrp, usr, limit, future.maximum_f, full_f)
    true_model = as_model(truth.data, *model_of(truth.fit))

    missing = future.missing_catch
    if missing and assumed.us_share:
        missing = missing.model_copy(update={"us_share": assumed.us_share})
    outside, lrp = (
        outside_catch(truth.data, missing, assumed.us_copies),
        usable(truth.reference)["lrp"].item(),
    )
    past = usable(truth.fit)["recruitment"].sel(year=slice(*assumed.recruitment_years or (None,))).values
    rho = autocorrelation(past) if assumed.autocorrelation is None else assumed.autocorrelation
    spawners = "after_m_and_f" if assumed.spawn_after_fishing else truth.fit.attrs["ssb_definition"]
    spawning = shares_before(spawners, fitted.spawning_time)

    def operating(horizon: int, rng: np.random.Generator) -> World:
        futures = draw_futures(
            true_model, truth.fit, BLOCK, horizon, future.recent_years, rng, outside=outside
        )
        curved = assumed.recruitment == "beverton_holt"
        last, *following = (replace(year, spawning=spawning) for year in (futures.stock.year, *futures.years))
        return World(
            futures.last,
            replace(futures.stock, year=last),
            curve_recruits(futures.parameters, rho) if curved else mean_recruits(past, rho),
            following,
            outside=lambda *known: np.sum([fleet.catch(*known) for fleet in futures.fleets.values()], axis=0),
            lrp=lrp,
            limit_timing=limit,
            trend_timing=trend,
            maximum_f=future.maximum_f,
            extinct_below=future.extinct_below,
        ).assuming(assumed)

    return Loop(operating, assessment, years, last_tac, seed)


def evaluate_strategies(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: StrategySettings,
    functions: Mapping[str, Rule] | None = None,
    seed: int = 1,
) -> xr.Dataset:
    """Try harvest rules against operating models, in a closed loop.

    Args:
        data: What was fitted. Its config gives the catch outside the TAC, the cap on F and future biology.
        fit: Its fit, which is the assessment in the loop. Raises `NoAdviceError` if that failed.
        reference: Its `reference_points`.
        settings: The rules, the operating models, the draws and the years.
        functions: Rules of your own by name. Each takes what has been seen, and returns a TAC by draw.
        seed: The config's, to meet the workflow's random numbers.

    Returns:
        The same as `gulfstock.fish.evaluate_strategies`, in tonnes.
    """
    base, runs = Run(data, fit, reference), {}
    future, shares = (
        FutureSettings.of(settings_for(ProjectionSettings, None, "projection", data)),
        settings_for(BoundsSettings, None, "bounds", data).us_share,
    )
    for name, one in settings.all_models.items():
        rng = stream(seed, "strategies", file_stem(name))
        runs[name] = refitted(data, fit, one.refit, shares, None, rng) if one.refit else base
    loops = {
        name: loop_of(base, runs[name], one, future, settings.years, settings.last_tac, seed)
        for name, one in settings.all_models.items()
    }
    result = evaluate(loops, settings, functions)
    return result.assign_attrs(noticed(result, reference, *(run.reference for run in runs.values())))
