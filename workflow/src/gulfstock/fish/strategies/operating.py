"""The operating models and the assessment of any fish stock."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.errors import InputError, NoAdviceError
from gulfstock.fish.advice.futures import draw_futures
from gulfstock.fish.advice.recent import mean_f
from gulfstock.fish.fit.search import model_of
from gulfstock.fish.model.specification import Model
from gulfstock.fish.settings.strategies import BLOCK, OperatingSettings, StrategySettings
from gulfstock.fish.strategies.assessment import Assessment
from gulfstock.fish.strategies.indices import running
from gulfstock.fish.strategies.loop import Loop
from gulfstock.fish.strategies.performance import evaluate
from gulfstock.fish.strategies.rules import Rule
from gulfstock.fish.strategies.world import World
from gulfstock.inference.outcome import usable
from gulfstock.notices import note, noticed


def check_observed(operating: tuple[xr.Dataset, Model], base: tuple[xr.Dataset, Model]) -> None:
    """An operating model must be able to go on with all the data that the assessment reads."""
    true, assessed = operating[1], base[1]
    if operating[0]["year"][-1] != base[0]["year"][-1]:
        raise InputError("its run must end in the base run's last year")
    own = {
        fleet.name: (fleet.ages, fleet.measure == "composition") for fleet in true.fleets if running(fleet)
    }
    for fleet in filter(running, assessed.fleets):
        if own.get(fleet.name) != (fleet.ages, fleet.measure == "composition"):
            raise InputError(f"its run must fit {fleet.name} to the last year, at the base run's ages")


def loop_of(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    truth: xr.Dataset,
    settings: OperatingSettings,
    years: int,
    last_tac: float | None,
    seed: int,
) -> Loop:
    """``truth`` is the operating model's fit. The LRP is the agreed one under every model."""
    lrp, usr, f_spr = (usable(reference)[name].item() for name in ("lrp", "usr", "f_spr"))
    if np.isnan(lrp):
        raise InputError("a strategy evaluation needs an agreed limit: set reference.lrp")
    if np.isnan(f_spr):
        raise NoAdviceError(note("fish.no_f40", share=reference.attrs["spawners_share"]))
    fitted, model, _ = model_of(data, fit)
    true_data, true_model, _ = model_of(data, truth)
    check_observed((true_data, true_model), (fitted, model))
    assessment = Assessment(model, fit, f_spr, lrp, usr, None, settings.maximum_f, mean_f)

    def operating(horizon: int, rng: np.random.Generator) -> World:
        futures = draw_futures(true_data, true_model, truth, settings, BLOCK, horizon, rng)
        return World(
            futures.last,
            futures.stock,
            replace(futures.recruits, rho=settings.autocorrelation),
            futures.years,
            outside=lambda position, ssb, tac: settings.outside_catch + settings.overcatch * tac,
            lrp=lrp,
            limit_timing=None,
            trend_timing=None,
            maximum_f=settings.maximum_f,
        ).assuming(settings)

    return Loop(operating, assessment, years, last_tac, seed)


def evaluate_strategies(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: StrategySettings,
    functions: Mapping[str, Rule] | None = None,
    runs: Mapping[str, xr.Dataset] | None = None,
    seed: int = 1,
) -> xr.Dataset:
    """Try harvest rules against operating models, in a closed loop.

    Args:
        data: What was fitted.
        fit: The base run, which is the assessment in the loop. Raises `NoAdviceError` if that failed.
        reference: Its `reference_points`, with an LRP.
        settings: The rules, the operating models, the draws and the years.
        functions: Rules of your own by name. Each takes what has been seen, and returns a TAC by draw.
        runs: The fits that operating models name as their `run`.
        seed: The config's, to meet the workflow's random numbers.

    Returns:
        By `model` and `rule`: `p_above_lrp` and `p_decline` by year, `mean_catch` and `catch_variation`, each
        with its Monte Carlo `_error`; `ssb`, `catch` and `tac` with 95% intervals; `years_to_rebuild`; and
        the count of `failures`.
    """
    fits: dict[str | None, xr.Dataset] = dict([(None, fit), *(runs or {}).items()])
    if unknown := [one.run for one in settings.all_models.values() if one.run not in fits]:
        raise InputError(f"an operating model names the run '{unknown[0]}', which is not among `runs`")
    loops = {
        name: loop_of(data, fit, reference, fits[one.run], one, settings.years, settings.last_tac, seed)
        for name, one in settings.all_models.items()
    }
    result = evaluate(loops, settings, functions)
    return result.assign_attrs(noticed(result, reference, *fits.values()))
