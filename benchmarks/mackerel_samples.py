"""Catch at age from a file of single lengths, and the kriging of egg surveys, at two sizes each."""

import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from benchmarks.harness import Row, Unavailable, peak_memory, timed
from gulfstock.mackerel import samples
from gulfstock.mackerel.samples import simulation


def _saved(folder: Path, years: int, effort: simulation.Effort) -> dict[str, Path]:
    """Simulated samples on disk, with a row for each fish measured."""
    catch, eggs = (
        truth.isel(year=[0] * years).assign_coords(year=1900 + np.arange(years))
        for truth in simulation.example_truth()
    )
    tables, _ = simulation.simulate_samples(catch, eggs, np.random.default_rng(0), effort)
    counts: pd.DataFrame = tables["length_samples"]
    tables["length_samples"] = counts.loc[counts.index.repeat(counts["count"])].drop(columns="count")
    paths = {name: folder / f"{name}_{years}.csv" for name in tables}
    for name, path in paths.items():
        tables[name].to_csv(path, index=False)
    return paths


def _resident_peak() -> float:
    status = Path("/proc/self/status")
    if not status.exists():
        raise Unavailable("a process's peak memory is read from /proc")
    return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1000


def _catch(paths: dict[str, Path]) -> tuple[float, float, float]:
    """Seconds from files to catch at age, and the process's peak megabytes before and after."""
    lengths, fish, raise_catch = samples.read_length_samples, samples.read_fish_samples, samples.catch_at_age
    before, started = _resident_peak(), time.perf_counter()
    landings = samples.read_landings_by_stratum(paths["landings_by_stratum"])
    raise_catch(landings, lengths(paths["length_samples"]), fish(paths["fish_samples"]))
    return time.perf_counter() - started, before, _resident_peak()


def _eggs(paths: dict[str, Path]) -> tuple[float, float]:
    stations = samples.read_egg_stations(paths["egg_stations"])
    curves = xr.Dataset({"midpoint": 173.0, "slope": 24.0}).expand_dims(year=np.unique(stations["year"]))
    work = partial(samples.egg_production, stations, curves)
    return timed(work, 1), peak_memory(work)


def run() -> Iterator[Row]:
    # 20 samples of 2,500 fish a year: 2 years are 100,000 lengths, and 20 years a million.
    effort = simulation.Effort(samples=20, measured=2500, aged_per_class=2, station_rows=7)
    with tempfile.TemporaryDirectory() as folder:
        sizes = [_saved(Path(folder), years, effort) for years in (20, 2)]
        # A new process for each size, since tracing the memory of a million rows takes a minute.
        with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
            (seconds, idle, peak), usual = pool.map(_catch, sizes)
        yield Row("million_lengths_time", seconds, None, "s")
        yield Row("million_lengths_memory", peak, None, "MB")
        yield Row("catch_at_age_time_10x", seconds, usual[0], "s")
        yield Row("catch_at_age_memory_10x", peak - idle, usual[2] - usual[1], "MB")
        large, small = map(_eggs, sizes)
        yield Row("egg_kriging_time_10x", large[0], small[0], "s")
        yield Row("egg_kriging_memory_10x", large[1], small[1], "MB")
