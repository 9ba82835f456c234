"""Ecosim against its plain NumPy derivative under SciPy's LSODA.

The run is 50 years of the 1980s southern Gulf model with extra fishing on grey seals and large cod, with
yearly output. Each solver gets the loosest tolerance at which every biomass in every year is within 1e-3
of a converged run. Both start from arrays that are already built.
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import xarray as xr
from scipy.integrate import solve_ivp

from benchmarks.harness import Row, compile_seconds, peak_memory, timed
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.ecosim.drivers import Drivers, Schedule
from gulfstock.food_web.model.ecosim.simulation import simulate, trajectory
from gulfstock.food_web.model.ecosim.web import BIOMASS, Web, build_web, vulnerabilities
from gulfstock.food_web.model.flows import Flows, new_model
from gulfstock.food_web.tables.formats.tidy import tidy_model
from gulfstock.run.plan import load_tables
from tests.food_web.plain_ecosim import derivative

YEARS = np.arange(51)
ACCURACY = 1e-3
TOLERANCES = np.logspace(-2, -7, 41)
EXTRA_FISHING = {"Grey seals": 0.1, "Large cod": 0.2}


def scaled_up(model: xr.Dataset, copies: int, spread: int) -> xr.Dataset:
    """Each group as several, of which each eats `spread` of the copies of each prey."""
    count, rng = model.sizes["group"], np.random.default_rng(0)
    diet = np.zeros((copies, count, copies, count))
    for prey, predator in np.argwhere(model["diet"].values):
        for shift in rng.choice(copies, spread, replace=False):
            share = model["diet"].values[prey, predator] / spread
            diet[(np.arange(copies) + shift) % copies, prey, np.arange(copies), predator] = share
    arrays = {name: np.tile(model[name].values, copies) for name in ("biomass", "pb", "qb", "unassimilated")}
    return balance(
        new_model(
            [f"{group} {copy}" for copy in range(copies) for group in model["group"].values],
            np.tile(model["kind"].values, copies).tolist(),
            model["fleet"].values.tolist(),
            diet=diet.reshape(copies * count, -1),
            landings=np.tile(model["landings"].values, (copies, 1)),
            detritus_fate=np.kron(np.eye(copies), model["detritus_fate"].values),
            **arrays,
        )
    )


def case(model: xr.Dataset, copies: int = 1, spread: int = 1) -> tuple[Web, Schedule]:
    """The copies of a group are fished at different rates, so that they do not move as one."""
    rates = [EXTRA_FISHING.get(group, 0) for group in model["group"].values]
    model = scaled_up(model, copies, spread)
    groups = model["group"].values
    extra = np.outer(np.linspace(1, 0.1, copies), rates).ravel()
    web = build_web(Flows.of(model), vulnerabilities(model))
    forcing = xr.Dataset({"removal_rate": ("group", extra)}, {"group": groups})
    return web, Drivers.of(forcing, YEARS, groups).schedule(web)


def lsoda(web: Web, schedule: Schedule) -> Callable[[float], np.ndarray]:
    change, start = derivative(web, schedule.values[0]), web.groups[BIOMASS]
    return lambda tolerance: (
        solve_ivp(
            change, YEARS[[0, -1]], start, "LSODA", YEARS, rtol=tolerance, atol=0.1 * tolerance * start
        ).y.T
    )


def at_accuracy(solver: Callable[[float], np.ndarray], exact: np.ndarray) -> Callable[[], np.ndarray]:
    """The solver at the loosest tolerance that is accurate enough."""
    return partial(solver, next(t for t in TOLERANCES if np.abs(solver(t) / exact - 1).max() <= ACCURACY))


def seconds(work: Callable[[], object], calls: int) -> float:
    """The time of one call, from batches long enough to time."""
    return timed(lambda: [work() for _ in range(calls)]) / calls


def smallest_run() -> Callable[[], object]:
    return partial(simulate, balance(new_model(["algae"], ["producer"], biomass=1, pb=1)), 0, 1)


def run() -> Iterator[Row]:
    tables = load_tables(None, "food_web")
    model = balance(tidy_model(tables["southern_gulf_1980s_groups"], tables["southern_gulf_1980s_diet"]))
    cases = {"": case(model), "_300_groups": case(model, 10), "_300_groups_10x_links": case(model, 10, 10)}
    times, memory = [], []
    for name, (web, schedule) in cases.items():
        exact, small = trajectory(web, schedule, 1e-9), not name
        ours = at_accuracy(partial(trajectory, web, schedule), exact)
        theirs = at_accuracy(lsoda(web, schedule), exact)
        times.append(seconds(ours, 200 if small else 10))
        memory.append(peak_memory(ours))
        yield Row(f"ecosim{name}_vs_scipy", times[-1], seconds(theirs, 5 if small else 1), "s")
    yield Row("ecosim_time_10x", times[1], times[0], "s")
    yield Row("ecosim_memory_10x", memory[1], memory[0], "MB")
    yield Row("ecosim_compile", compile_seconds(smallest_run), None, "s")
