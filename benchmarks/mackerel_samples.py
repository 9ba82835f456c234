"""Catch at age from a file of single lengths, and the kriging of egg surveys, at two sizes each."""

import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from benchmarks.harness import Row, peak_memory, timed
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


def _catch(paths: dict[str, Path]) -> Callable[[], xr.Dataset]:
    return lambda: samples.catch_at_age(
        samples.read_landings_by_stratum(paths["landings_by_stratum"]),
        samples.read_length_samples(paths["length_samples"]),
        samples.read_fish_samples(paths["fish_samples"]),
    )


def _eggs(paths: dict[str, Path]) -> Callable[[], xr.Dataset]:
    stations = samples.read_egg_stations(paths["egg_stations"])
    curves = samples.spawning_curves(samples.read_fish_samples(paths["fish_samples"]))
    return lambda: samples.egg_production(stations, curves)


def run() -> Iterator[Row]:
    # 50 samples of 500 fish a year: 4 years are 100,000 lengths, and 40 years a million.
    effort = simulation.Effort(samples=50, measured=500, station_rows=7)
    with tempfile.TemporaryDirectory() as folder:
        sizes = [_saved(Path(folder), years, effort) for years in (40, 4)]
        for name, work in (("catch_at_age", _catch), ("egg_kriging", _eggs)):
            large, usual = map(work, sizes)
            usual_seconds, usual_memory = timed(usual, 3), peak_memory(usual)
            seconds, memory = timed(large, 1), peak_memory(large)
            yield Row(f"{name}_time_10x", seconds, usual_seconds, "s")
            yield Row(f"{name}_memory_10x", memory, usual_memory, "MB")
            if work is _catch:
                yield Row("million_lengths_time", seconds, None, "s")
                yield Row("million_lengths_memory", memory, None, "MB")
