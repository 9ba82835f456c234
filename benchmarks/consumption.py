"""The Monte Carlo engine: all predators at 10,000 draws, and how time and memory grow at 100,000."""

from collections.abc import Iterator, Mapping
from functools import partial

import xarray as xr

from benchmarks.harness import Row, peak_memory, timed
from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.fit.totals import total
from gulfstock.consumption.settings import ConsumptionSettings
from gulfstock.run.plan import load_tables

DRAWS = 10_000


def _all_predators(tables: Mapping[str, xr.Dataset], draws: int) -> xr.Dataset:
    declared = ConsumptionSettings().predators.items()
    drawn = {name: one for name, one in declared if one and any(table in tables for table in one.tables())}
    return total([simulate(name, predator, tables, draws) for name, predator in drawn.items()])


def _cost(tables: Mapping[str, xr.Dataset], draws: int) -> tuple[float, float]:
    work = partial(_all_predators, tables, draws)
    return timed(work, repeats=1), peak_memory(work)


def run() -> Iterator[Row]:
    tables = load_tables(None, "consumption")
    seconds = timed(lambda: _all_predators(tables, DRAWS), repeats=1)
    yield Row("consumption_10000_draws", seconds, None, "s")

    # Every level of every predator, in three years, so that 100,000 draws fit in a benchmark.
    short = {
        name: table.isel(year=[-1, -1, -1]).assign_coords(year=[1, 2, 3]) for name, table in tables.items()
    }
    usual, larger = _cost(short, DRAWS), _cost(short, 10 * DRAWS)
    yield Row("consumption_time_10x", larger[0], usual[0], "s")
    yield Row("consumption_memory_10x", larger[1], usual[1], "MB")
