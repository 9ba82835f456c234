"""The mackerel fit against TMB, and how its kernels grow with the number of years."""

import re
import statistics
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import xarray as xr

from benchmarks.harness import Row, compile_seconds, peak_memory, peer, timed
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.starts import start_at
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.settings import FitSettings
from gulfstock.mackerel.tables.data import assemble
from gulfstock.run.plan import load_tables

ONE_START = FitSettings(starts=1)


def one_fit() -> Callable[[], object]:
    return partial(fit, assemble(load_tables(None, "mackerel")), ONE_START)


def evaluation(data: xr.Dataset, copies: int) -> Callable[[], Callable[[], object]]:
    """Sets up the Laplace likelihood and its gradient at the mode, with the years repeated end to end."""
    longer = xr.concat([data] * copies, "year").assign_coords(year=np.arange(copies * data.sizes["year"]))
    model = structure(data["age"].values.tolist(), ONE_START)
    states, parameters = start_at(longer, model, ONE_START)

    def set_up() -> Callable[[], object]:
        marginal = Marginal(likelihood(as_model(longer, model, ONE_START)), reports=False)
        if not marginal.mode(states, parameters):
            raise RuntimeError("the states have no mode")
        return lambda: (marginal.laplace(marginal.states, parameters), marginal.gradient())

    return set_up


def run() -> Iterator[Row]:
    data = assemble(load_tables(None, "mackerel"))
    fit(data, ONE_START)
    ours, theirs = [], []
    for _ in range(5):
        ours.append(timed(lambda: fit(data, ONE_START), repeats=1))
        if found := re.search(r"compile ([\d.]+) s, fit with errors ([\d.]+) s", peer("mackerel.R") or ""):
            theirs.append((float(found[1]), float(found[2])))
    compiling, fitting = map(statistics.median, zip(*theirs, strict=True)) if theirs else (None, None)
    yield Row("mackerel_vs_tmb", statistics.median(ours), fitting, "s")
    yield Row("mackerel_compile_vs_tmb", compile_seconds(one_fit), compiling, "s")

    usual, tenfold = evaluation(data, 1), evaluation(data, 10)
    yield Row("mackerel_likelihood_time_10x", timed(tenfold(), 101), timed(usual(), 101), "s")
    memory = [peak_memory(lambda set_up=set_up: set_up()()) for set_up in (tenfold, usual)]  # type: ignore[misc]
    yield Row("mackerel_likelihood_memory_10x", memory[0], memory[1], "MB")
