"""The posterior's rough shape, found once for all chains: coordinates, a dense metric and starting points.

With a diagonal metric the sampler takes hundreds of steps a draw, because every year's numbers depend on
all earlier years. The metric here is the inverse of the Hessian, averaged over the draws of short pilot runs.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import xarray as xr
from scipy import linalg, optimize

from gulfstock.errors import GulfstockError
from gulfstock.harp_seal.density import Density
from gulfstock.harp_seal.kernels import layout as p
from gulfstock.harp_seal.nuts import LogDensity, run_chain
from gulfstock.harp_seal.start import first_coordinates, first_guess
from gulfstock.store import quantity

#: Warm-up iterations, kept iterations and Hessians of each pilot run.
PILOTS = ((30, 30, 4), (30, 100, 16))
STEP = 1e-6


def precision(log_density: LogDensity, positions: np.ndarray) -> np.ndarray:
    """Minus the Hessian, by differences of the gradient, averaged over positions."""
    total = np.zeros((positions.shape[1],) * 2)
    for position in positions.copy():
        total += log_density(position)[1]
        for i, value in enumerate(position):
            position[i] = value + STEP
            total[i] -= log_density(position)[1]
            position[i] = value
    return (total + total.T) / (2 * STEP * len(positions))


def covariance(precision: np.ndarray) -> np.ndarray:
    """The inverse of a precision matrix, after any curvature of the wrong sign has been turned round."""
    scale = 1 / np.sqrt(np.maximum(np.abs(np.diag(precision)), 1e-2))
    values, vectors = linalg.eigh(precision * scale * scale[:, None], driver="evd")
    root = scale[:, None] * vectors / np.sqrt(np.maximum(np.abs(values), 1e-5))
    return root @ root.T


def climb(log_density: LogDensity, position: np.ndarray, free: np.ndarray) -> np.ndarray:
    """The mode over the `free` coordinates."""
    curvature = np.diag(precision(log_density, position[None]))
    scale = free / np.sqrt(np.maximum(np.abs(curvature), 1))

    def cost(step: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = log_density(position + scale * step)
        if not np.isfinite(value + gradient.sum()):
            return 1e12, np.zeros(len(step))
        return -value, -gradient * scale

    best = optimize.minimize(
        cost, np.zeros(len(position)), jac=True, method="L-BFGS-B", options={"maxiter": 400}
    )
    return position + scale * best.x


def find_metric(
    density: Density, rng: np.random.Generator, progress: Callable[[str], None] | None = None
) -> xr.Dataset:
    """Climb to the mode with the SDs held (a hierarchy's joint mode is degenerate), then run the pilots."""
    guess = first_guess(density)
    axes = first_coordinates(density, guess)
    log_density = partial(density, axes=axes)
    position = density.position(guess, axes)
    if not np.isfinite(log_density(position)[0]):
        raise GulfstockError(
            "The seal model has no finite density at its first guess. Check the tables' units."
        )
    free = np.ones(density.dimensions, dtype=bool)
    free[[p.SIGMA_S, p.SIGMA_F]] = free[density.blocks["removal_sd"]] = False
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
