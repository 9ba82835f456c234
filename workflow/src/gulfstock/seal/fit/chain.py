"""One Markov chain."""

from collections.abc import Callable
from functools import partial

import numpy as np
import xarray as xr

from gulfstock.inference.nuts import run_chain
from gulfstock.io.store import quantity
from gulfstock.seal.fit.draws import named
from gulfstock.seal.fit.start import coordinates
from gulfstock.seal.model.density import Density
from gulfstock.seal.settings.model import SamplingSettings


def sample_chain(
    density: Density,
    metric: xr.Dataset,
    settings: SamplingSettings,
    rng: np.random.Generator,
    progress: Callable[[str], None] | None = None,
) -> xr.DataTree:
    """One chain's draws and sampler statistics, from a start picked among the pilot's draws."""
    axes = coordinates(density, metric)
    chain = run_chain(
        partial(density, axes=axes),
        rng.choice(metric["starts"].values),
        metric["factor"].values,
        rng,
        warmup=settings.warmup,
        iterations=settings.draws * settings.thin,
        progress=progress,
        target_accept=settings.target_accept,
    )
    kept = slice(settings.thin - 1, None, settings.thin)
    thetas = np.array([density.parameters(position, axes) for position in chain.positions[kept]])
    by_draw = {
        name: values.reshape(settings.draws, settings.thin) for name, values in chain.statistics.items()
    }
    statistics = {
        "diverging": quantity("draw", by_draw["diverging"].any(1), "1", "any divergence since the last draw"),
        "divergences": quantity("draw", by_draw["diverging"].sum(1), "1", "divergences since the last draw"),
        "n_steps": quantity(
            "draw", by_draw["n_steps"].sum(1).astype(int), "1", "gradients since the last draw"
        ),
        "step_size": quantity("draw", by_draw["step_size"][:, -1], "1", "leapfrog step size"),
        "energy": quantity("draw", by_draw["energy"][:, -1], "1", "Hamiltonian, up to a constant"),
        "lp": quantity("draw", by_draw["logp"][:, -1], "1", "log density, up to a constant"),
    }
    return xr.DataTree.from_dict(
        {
            "posterior": named(thetas, density),
            "sample_stats": xr.Dataset(statistics, attrs={"thin": settings.thin}),
        }
    )
