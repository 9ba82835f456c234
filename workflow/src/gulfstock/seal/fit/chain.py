"""One Markov chain."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from gulfstock.inference.nuts import run_chain
from gulfstock.io.store import quantity
from gulfstock.seal.fit.density import Density
from gulfstock.seal.fit.draws import named
from gulfstock.seal.fit.metric import in_coordinates_of
from gulfstock.seal.model.parameters import OWN
from gulfstock.seal.settings.model import SamplingSettings

#: A chain's parameters start this many times as far from the posterior's centre as a draw would.
DISPERSION = 2.0
#: A start whose log density is lower than a pilot draw's by more than this, for each dimension, is in a wall.
DEEPEST = 1.0


def dispersed_start(density: Density, metric: xr.Dataset, rng: np.random.Generator) -> np.ndarray:
    """A pilot draw, moved so that chains start wider apart than the posterior is, as R-hat assumes.

    Every parameter moves, and takes with it the yearly effects that it is tied to.
    """
    pilot, parameters = (
        rng.choice(metric["starts"].values),
        density.coordinates.blocks["survival_effect"].start,
    )
    lowest = density(pilot)[0] - DEEPEST * density.dimensions
    for size in np.sqrt(DISPERSION**2 - 1) * 0.9 ** np.arange(50):
        start = pilot + metric["factor"].values[:, :parameters] @ rng.normal(0, size, parameters)
        value, gradient = density(start)
        if value > lowest and np.isfinite(gradient).all():
            return start
    return pilot


def sample_chain(
    density: Density,
    metric: xr.Dataset,
    settings: SamplingSettings,
    rng: np.random.Generator,
    progress: Callable[[str], None] | None = None,
) -> xr.DataTree:
    """One chain's draws and sampler statistics."""
    density = in_coordinates_of(metric, density)
    chain = run_chain(
        density,
        dispersed_start(density, metric, rng),
        metric["factor"].values,
        rng,
        warmup=settings.warmup,
        iterations=settings.draws * settings.thin,
        progress=progress,
        target_accept=settings.target_accept,
    )
    kept = chain.positions[settings.thin - 1 :: settings.thin]
    draws = named(density.free(kept), density.data)
    if density.extension:
        draws.update(density.extension.draws(density.flat(kept), kept[:, density.coordinates.size :]))
        for name in density.extension.supports:
            draws[name].attrs[OWN] = 1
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
            "posterior": draws,
            "sample_stats": xr.Dataset(statistics, attrs={"thin": settings.thin}),
        }
    )
