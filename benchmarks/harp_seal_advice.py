"""The harvest sweep against plain NumPy, and its kernel at ten times the usual size."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import xarray as xr

from benchmarks.harness import Row, compile_seconds, peak_memory, timed
from gulfstock.harp_seal.settings import AdviceSettings, ProjectionSettings
from gulfstock.seal.advice import futures
from gulfstock.seal.advice.capacity import capacity
from gulfstock.seal.advice.objectives import Objective, objectives
from gulfstock.seal.advice.projection import Futures, project
from gulfstock.seal.advice.sweep import kills, sweep
from gulfstock.seal.model.equations import Rates
from tests.seal import plain_projection
from tests.seal.paper_herd import bundled, scattered

#: The paper's sweep: 51 harvests, 3 shares of young and 2 ice scenarios, with 1,000 simulations.
SIMULATIONS = 1000
SCENARIOS = ("recent", "declining")
HARVESTS, PERCENT_YOUNG = list(range(0, 500_001, 10_000)), [95, 90, 50]
FUTURE = ProjectionSettings(simulations=SIMULATIONS)


def compiled_sweep(
    draws: xr.Dataset, data: xr.Dataset, goals: list[Objective], trend: np.ndarray
) -> np.ndarray:
    """The workflow's sweep, with its batches, percentiles and scaled levels."""
    slices = [
        sweep(draws, data, goals, HARVESTS, PERCENT_YOUNG, FUTURE, np.random.default_rng(1), ice, trend)
        for ice in SCENARIOS
    ]
    return np.concatenate([part["met"].sel(scale=1).mean("batch").values for part in slices])


def numpy_sweep(draws: xr.Dataset, data: xr.Dataset, goals: list[Objective], trend: np.ndarray) -> np.ndarray:
    """The chances alone, from the same equations and solver vectorised over simulations and ages."""
    killed = kills(data, FUTURE.source, HARVESTS, PERCENT_YOUNG).reshape(2, -1)
    years, chances = max(goal.years for goal in goals) + 1, []
    for ice in SCENARIOS:
        ahead = futures.resample(draws, data, FUTURE, years, np.random.default_rng(1), ice, trend)
        total = plain_projection.project(ahead, *killed).total
        for goal in goals:
            judged = total[:, 1 if goal.kind == "stay" else goal.years : goal.years + 1]
            chances.append((judged > (total[:, :1] if goal.kind == "grow" else goal.level)).mean(axis=(1, 2)))
    return np.reshape(chances, (len(SCENARIOS), len(goals), len(PERCENT_YOUNG), len(HARVESTS)))


def smallest_projection() -> Callable[[], object]:
    one, by_age = np.ones(1), np.linspace(0.1, 1, 36)[None]
    return partial(
        project, Futures(Rates(by_age, one, by_age, by_age, one, one, one), *[by_age] * 5), one, one
    )


def run() -> Iterator[Row]:
    data, ice = bundled()
    draws, settings, rng = scattered(data, SIMULATIONS), AdviceSettings(), np.random.default_rng(0)
    goals = objectives(capacity(draws, data, settings.capacity, rng), settings.objectives, 0.7)
    given = (draws, data, goals, ice["trend"].values)
    chances = []
    ours = timed(lambda: chances.append(compiled_sweep(*given)))
    plain = timed(lambda: chances.append(numpy_sweep(*given)), repeats=1)
    if np.abs(chances[0] - chances[-1]).max() > 0.002:
        raise AssertionError("the compiled and the plain sweep disagree")
    yield Row("harvest_sweep_vs_numpy", ours, plain, "s")
    yield Row("harvest_sweep_compile", compile_seconds(smallest_projection), None, "s")

    killed = kills(data, FUTURE.source, HARVESTS, [95]).reshape(2, -1)
    usual, larger = (
        partial(project, futures.resample(some, data, FUTURE, 31, rng), *killed)
        for some in (draws, draws.isel(sample=np.arange(SIMULATIONS).repeat(10)))
    )
    yield Row("harvest_projection_time_10x", timed(larger, 1), timed(usual, 3), "s")
    yield Row("harvest_projection_memory_10x", peak_memory(larger), peak_memory(usual), "MB")
