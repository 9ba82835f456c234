"""The harp seal fit against Stan: lowest effective draws a second, on the tables with no covariates.

Both sides run two chains on two cores and watch the same quantities. Warm-up is counted, and on our
side so is the search for the metric. `GULFSTOCK_STAN_DRAWS` shortens Stan's chains, at the cost of a
noisier ratio.

`harp_seal_vs_stan` is the workflow's model, whose first year has no random effects. The baseline's has
them, and they make the posterior harder for any sampler. So the row `harp_seal_first_year_effects_vs_stan`
turns them on: it is the like-for-like one, and is much lower and noisier.
"""

import multiprocessing
import os
import re
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import xarray as xr
from gulfstock.seal.model.density import Density

from benchmarks.harness import Row, compile_seconds, peak_memory, peer, timed
from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.inference.convergence import diagnose
from gulfstock.inference.streams import stream
from gulfstock.run.plan import load_tables
from gulfstock.seal.fit.chain import sample_chain
from gulfstock.seal.fit.metric import find_metric
from gulfstock.seal.fit.start import first_coordinates, first_guess
from gulfstock.seal.settings.model import SamplingSettings
from gulfstock.seal.settings.priors import Priors

DRAWS = 2500
WATCHED = [
    *("initial_density", "pregnancy_precision", "age_precision", "fecundity_density", "survival_density"),
    *("adult_density_share", "survival_sd", "fecundity_sd", "barren_log_hazard", "immaturity"),
    *("youth_slope", "senescence_slope"),
]


def herd(repeats: int = 1, first_year_effects: bool = False) -> Density:
    """The model on the bundled tables, laid end to end `repeats` times."""
    tables = load_tables({"harp_seal": {"inputs": {"ice": None}}}, "harp_seal")
    span = tables["removals"].sizes["year"]
    longer = {
        name: xr.concat([table.assign_coords(year=table["year"] + i * span) for i in range(repeats)], "year")
        for name, table in tables.items()
    }
    return Density(model_data(longer, ModelSettings(first_year_effects=first_year_effects)), Priors())


def gradient(density: Density) -> Callable[[], object]:
    guess = first_guess(density)
    axes = first_coordinates(density, guess)
    return partial(density, density.position(guess, axes), axes)


def first_gradient() -> Callable[[], object]:
    return gradient(herd())


def watched_chain(density: Density, metric: xr.Dataset, number: int) -> xr.Dataset:
    chain = sample_chain(density, metric, SamplingSettings(draws=DRAWS, thin=1), stream(1, number))
    draws = chain["posterior"].to_dataset()
    return draws[WATCHED].assign(last=draws["abundance"].isel(state_year=-1, drop=True))


def effective_draws_a_second(density: Density) -> float:
    started = time.perf_counter()
    metric = find_metric(density, stream(1, "metric"))
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        chains = list(pool.map(partial(watched_chain, density, metric), range(2)))
    seconds = time.perf_counter() - started
    return float(diagnose(xr.concat(chains, "chain"), np.inf, 0)["min_ess_bulk"]) / seconds


def run() -> Iterator[Row]:
    density = herd()
    usual, large = gradient(density), gradient(herd(10))
    usual()
    ours = effective_draws_a_second(density)
    alike = effective_draws_a_second(herd(first_year_effects=True))
    report = peer("harp_seal.R", os.environ.get("GULFSTOCK_STAN_DRAWS", DRAWS)) or ""
    found = re.search(r"compile ([\d.]+) s,.* ([\d.]+) per second", report)
    compiling, stan = map(float, found.groups()) if found else (None, None)
    yield Row("harp_seal_vs_stan", ours, stan, "effective draws/s", higher_is_better=True)
    yield Row("harp_seal_first_year_effects_vs_stan", alike, stan, "effective draws/s", higher_is_better=True)
    yield Row("harp_seal_compile_vs_stan", compile_seconds(first_gradient), compiling, "s")
    yield Row("harp_seal_gradient_time_10x", timed(large, 201), timed(usual, 201), "s")
    yield Row("harp_seal_gradient_memory_10x", peak_memory(large), peak_memory(usual), "MB")
