"""The harp seal fit against Stan on the same model and data: lowest effective draws a second.

Both sides run two chains on two cores, with the first year's random effects, and watch the same quantities.
Warm-up is counted, and on our side so are recording the model and the search for the metric. Ours is the
median over three seeds. `GULFSTOCK_STAN_DRAWS` shortens Stan's chains, at the cost of a noisier ratio.

`harp_seal_vs_stan` has the ice and climate of `published`. The other row has no covariates.
"""

import multiprocessing
import os
import re
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import cast

import numpy as np
import pandas as pd
import xarray as xr

from benchmarks.harness import NOT_RUN, Row, compile_seconds, peak_memory, peer, timed
from gulfstock.errors import InputError
from gulfstock.harp_seal.settings import HarpSealSettings, ModelSettings, ice_settings
from gulfstock.harp_seal.tables import model_data
from gulfstock.ice.model import ice_anomalies
from gulfstock.inference.convergence import diagnose
from gulfstock.inference.streams import stream
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables
from gulfstock.seal.fit.chain import sample_chain
from gulfstock.seal.fit.density import Density
from gulfstock.seal.fit.metric import find_metric
from gulfstock.seal.settings.model import SamplingSettings
from gulfstock.seal.settings.priors import Priors

DRAWS, SEEDS = 2500, (1, 2, 3)
WATCHED = [
    *("initial_density", "pregnancy_precision", "age_precision", "fecundity_density", "survival_density"),
    *("adult_density_share", "survival_sd", "fecundity_sd", "barren_log_hazard", "immaturity"),
    *("youth_slope", "senescence_slope"),
]


def without_covariates(repeats: int = 1) -> xr.Dataset:
    """The bundled tables, laid end to end `repeats` times."""
    tables = load_tables({"harp_seal": {"inputs": {"ice": None}}}, "harp_seal")
    span = tables["removals"].sizes["year"]
    longer = {
        name: xr.concat([table.assign_coords(year=table["year"] + i * span) for i in range(repeats)], "year")
        for name, table in tables.items()
    }
    return model_data(longer, ModelSettings(first_year_effects=True))


def published() -> xr.Dataset:
    config = load_config(Path(__file__).parents[1] / "config/published.yaml")
    tables = load_tables(config, "harp_seal")
    ice = ice_settings(cast(HarpSealSettings, config.section("harp_seal")))
    return model_data(tables | {"ice": ice_anomalies(tables["ice"], ice)})


def gradient(repeats: int = 1) -> Callable[[], object]:
    density = Density(without_covariates(repeats), Priors())
    return partial(density, np.zeros(density.dimensions))


def watched_chain(data: xr.Dataset, metric: xr.Dataset, seed: int, number: int) -> tuple[xr.Dataset, float]:
    """A chain's watched draws, and its CPU seconds."""
    started, settings = time.process_time(), SamplingSettings(draws=DRAWS, thin=1)
    draws = sample_chain(Density(data, Priors()), metric, settings, stream(seed, number))["posterior"]
    last = draws["abundance"].isel(state_year=-1, drop=True)
    return draws.to_dataset()[WATCHED].assign(last=last), time.process_time() - started


def effective_draws_a_second(data: xr.Dataset, seed: int) -> float:
    """By the clock. It also prints the CPU time of the longest path, by which to judge a busy machine."""
    started, cpu_started = time.perf_counter(), time.process_time()
    metric = find_metric(Density(data, Priors()), stream(seed, "metric"))
    cpu = time.process_time() - cpu_started
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        chains, chain_cpu = zip(*pool.map(partial(watched_chain, data, metric, seed), range(2)), strict=True)
    seconds = time.perf_counter() - started
    ess = float(diagnose(xr.concat(chains, "chain"), np.inf, 0)["min_ess_bulk"])
    print(
        f"  seed {seed}: ESS {ess:.0f} in {seconds:.0f} s, CPU {cpu + max(chain_cpu):.0f} s", file=sys.stderr
    )
    return ess / seconds


def stan(data: xr.Dataset) -> tuple[float | None, float | None]:
    """Stan's seconds of compiling, and its effective draws a second."""
    covariates = {f"ice_{area}": data["ice_anomaly"].sel(ice_area=area).values for area in ("gulf", "front")}
    covariates |= {
        name: data[name].values[: data.sizes["year"]] for name in ("climate_survival", "climate_fecundity")
    }
    with tempfile.TemporaryDirectory() as folder:
        pd.DataFrame(covariates).to_csv(file := Path(folder, "covariates.csv"), index=False)
        given = [file] if data["has_climate"] else []
        report = peer("harp_seal.R", os.environ.get("GULFSTOCK_STAN_DRAWS", DRAWS), *given) or ""
    found = re.search(r"compile ([\d.]+) s,.* ([\d.]+) per second", report)
    return (float(found[1]), float(found[2])) if found else (None, None)


def run() -> Iterator[Row]:
    usual, large = gradient(), gradient(10)
    usual(), large()
    herds = {"harp_seal_first_year_effects_vs_stan": without_covariates()}
    try:
        herds = {"harp_seal_vs_stan": published()} | herds
    except InputError as error:  # its files are neither in a mirror nor within reach
        NOT_RUN.append(f"harp_seal_vs_stan: {error}")
    for name, data in herds.items():
        ours = statistics.median(effective_draws_a_second(data, seed) for seed in SEEDS)
        compiling, baseline = stan(data)
        yield Row(name, ours, baseline, "effective draws/s", higher_is_better=True)
    yield Row("harp_seal_compile_vs_stan", compile_seconds(gradient), compiling, "s")
    yield Row("harp_seal_gradient_time_10x", timed(large, 201), timed(usual, 201), "s")
    first_calls = [peak_memory(gradient(repeats)) for repeats in (10, 1)]  # with the recording
    yield Row("harp_seal_gradient_memory_10x", first_calls[0], first_calls[1], "MB")
