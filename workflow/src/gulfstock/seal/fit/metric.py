"""The posterior's rough shape, found once for all chains: coordinates, a dense metric and starting points.

With a diagonal metric the sampler takes hundreds of steps a draw, because every year's numbers depend on
all earlier years. The metric here is the inverse of the Hessian, averaged over the draws of short pilot runs.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import xarray as xr
from scipy import linalg

from gulfstock.errors import NoAdviceError
from gulfstock.inference.curvature import climb, covariance, precision
from gulfstock.inference.nuts import run_chain
from gulfstock.io.store import quantity
from gulfstock.notices import note
from gulfstock.seal.fit.start import first_coordinates, first_guess
from gulfstock.seal.model.density import Density
from gulfstock.seal.model.kernels import layout

#: Warm-up iterations, kept iterations and Hessians of each pilot run.
PILOTS = ((30, 30, 4), (30, 100, 16))


def find_metric(
    density: Density, rng: np.random.Generator, progress: Callable[[str], None] | None = None
) -> xr.Dataset:
    """Climb to the mode with the SDs held (a hierarchy's joint mode is degenerate), then run the pilots."""
    guess = first_guess(density)
    axes = first_coordinates(density, guess)
    log_density = partial(density, axes=axes)
    position = density.position(guess, axes)
    if not np.isfinite(log_density(position)[0]):
        raise NoAdviceError(note("seal.no_density"))
    free = np.ones(density.dimensions, dtype=bool)
    free[[layout.SURVIVAL_SD, layout.FECUNDITY_SD]] = free[density.blocks["removal_sd"]] = False
    for _ in range(2):
        position = climb(log_density, position, free)

    spread = np.diag(np.full(density.dimensions, 0.1**2))
    spread[np.ix_(free, free)] = covariance(precision(log_density, position[None])[np.ix_(free, free)])
    effects = slice(density.at.survival_effect, density.at.young_removal)
    unexplained = np.minimum(np.diag(spread)[effects], 1)  # of each effect's prior variance
    axes = axes._replace(information=(1 / unexplained - 1) / density.effect_sd(guess) ** 2)
    rescale = np.ones(density.dimensions)
    rescale[effects] = unexplained**-0.5
    spread *= rescale * rescale[:, None]
    log_density = partial(density, axes=axes)
    positions = (position * rescale)[None]

    for number, (warmup, iterations, hessians) in enumerate(PILOTS, 1):
        if progress:
            progress(f"pilot run {number} of {len(PILOTS)}")
        factor = linalg.cholesky(spread, lower=True)
        pilot = run_chain(
            log_density, positions[-1], factor, rng, warmup=warmup, iterations=iterations, maxdepth=6
        )
        positions = pilot.positions[np.linspace(0, iterations - 1, hessians + 1).astype(int)[1:]]
        spread = covariance(precision(log_density, positions))
    factor = linalg.cholesky(spread, lower=True).astype(np.float32)
    return xr.Dataset(
        {
            "factor": quantity(("row", "column"), factor, "1", "Cholesky factor of the posterior covariance"),
            "starts": quantity(("start", "row"), positions, "1", "draws of the pilot run"),
            "information": quantity(
                "effect", axes.information, "1", "precision of a year effect in the data"
            ),
        }
    )
