"""Print a hash of every bit that each system's compiled kernels return on fixed inputs."""

import hashlib
import sys

import numpy as np
import xarray as xr

from gulfstock import food_web, mackerel
from gulfstock.harp_seal.advice import advise
from gulfstock.harp_seal.settings import AdviceSettings
from gulfstock.inference.triangle import Triangle
from gulfstock.run.plan import load_tables
from gulfstock.seal.fit.density import Density
from gulfstock.seal.settings.priors import Priors
from tests.seal.paper_herd import as_fit, bundled, scattered


def seal_density():
    density = Density(bundled()[0], Priors())
    positions = np.random.default_rng(1).normal(0, 0.01, (20, density.dimensions))
    metric = Triangle(np.eye(20) + np.tril(positions[:, :20]))
    moved = metric.transposed_times(metric.times(np.ones(20)))
    return np.hstack([*(np.hstack(density(at)) for at in positions), density.flat(positions).ravel(), moved])


def seal_advice():
    data, ice = bundled()
    settings = AdviceSettings(
        capacity={"draws": 50}, projection={"simulations": 50}, harvest={"step": 250_000}
    )
    advice = advise(as_fit(scattered(data, 50)), data, ice, settings)
    results = [array for group in advice.subtree for array in group.dataset.values()]
    return np.hstack([array.values.ravel() for array in results if array.dtype.kind == "f"])


def mackerel_fit():
    fit = mackerel.fit(mackerel.assemble(load_tables(None, "mackerel")), mackerel.FitSettings(starts=1))
    return fit["ssb_upper"].values


def ecosim():
    model = food_web.rebalance(food_web.reconstruct(load_tables(None, "food_web")))
    cull = xr.Dataset({"removal_rate": ("group", [0.25])}, {"group": ["Grey seal males"]})
    return food_web.simulate(model, 1995, 2045, cull)["biomass"].values


if __name__ == "__main__":
    for results in (seal_density, seal_advice, mackerel_fit, ecosim):
        values = results()
        if not np.isfinite(values).any():
            sys.exit(f"{results.__name__} gave no number")
        print(results.__name__, hashlib.sha256(values.tobytes()).hexdigest()[:16])
