"""The posterior's rough shape, found once for all chains: coordinates, a dense metric and starting points.

With a diagonal metric the sampler takes hundreds of steps a draw, because every year's numbers depend on
all earlier years. The metric here is the inverse of the Hessian, averaged over the draws of short pilot runs,
and then widened where those draws spread further than it allows.
"""

from collections.abc import Callable

import numpy as np
import xarray as xr
from scipy import linalg

from gulfstock.errors import NoAdviceError
from gulfstock.inference.curvature import climb, covariance, precision, widened
from gulfstock.inference.nuts import run_chain
from gulfstock.io.store import quantity
from gulfstock.notices import note
from gulfstock.seal.fit.coordinates import EFFECTS, Information
from gulfstock.seal.fit.density import Density
from gulfstock.seal.fit.start import spans_widely

#: Warm-up iterations, kept iterations and Hessians of each pilot run.
PILOTS = ((30, 30, 4), (30, 300, 12))
HELD = ("survival_sd", "fecundity_sd", "removal_sd")


def _at_mode(density: Density) -> tuple[Density, np.ndarray, np.ndarray]:
    """The density in coordinates tuned at its mode, that mode, and the covariance there.

    The SDs are held, since the joint mode of a hierarchy is degenerate. A herd that has grown many-fold
    first climbs without year effects: its guess is so far out that one of them would take up the error, and
    leave the chains in a minor mode where a whole cohort dies.
    """
    blocks, position = density.coordinates.blocks, np.zeros(density.dimensions)
    if not np.isfinite(density(position)[0]):
        raise NoAdviceError(note("seal.no_density"))
    free = np.ones(density.dimensions, dtype=bool)
    for name in HELD:
        free[blocks[name]] = False
    if spans_widely(density.data):
        steady = free.copy()
        for name in EFFECTS:
            steady[blocks[name]] = False
        position = climb(density, position, steady)
    for _ in range(2):
        position = climb(density, position, free)
    curvature, spread = precision(density, position[None]), np.diag(np.full(density.dimensions, 0.1**2))
    spread[np.ix_(free, free)] = covariance(curvature[np.ix_(free, free)])

    mode, first = density.free(position[None]), blocks["survival_effect"].start
    given_parameters = covariance(curvature[first:, first:])
    information: Information = {}
    for name, (sd, phi) in EFFECTS.items():
        later = np.arange(blocks[name].start + 1, blocks[name].stop)
        unexplained, patterns = linalg.eigh(given_parameters[np.ix_(later - first, later - first)])
        unexplained = np.minimum(unexplained, 1)  # of each pattern's prior variance
        information[name] = patterns, (1 / unexplained - 1) / (mode[sd] * mode[phi]) ** 2
        change = patterns.T / np.sqrt(unexplained)[:, None]
        position[later], spread[later] = change @ position[later], change @ spread[later]
        spread[:, later] = spread[:, later] @ change.T
    return density.tuned(information), position, spread


def find_metric(
    density: Density, rng: np.random.Generator, progress: Callable[[str], None] | None = None
) -> xr.Dataset:
    """Climb to the mode, then run the pilots."""
    density, position, spread = _at_mode(density)
    for number, (warmup, iterations, hessians) in enumerate(PILOTS, 1):
        if progress:
            progress(f"pilot run {number} of {len(PILOTS)}")
        factor = linalg.cholesky(spread, lower=True)
        pilot = run_chain(density, position, factor, rng, warmup=warmup, iterations=iterations, maxdepth=5)
        positions = pilot.positions[np.linspace(0, iterations - 1, hessians + 1).astype(int)[1:]]
        position, spread = positions[-1], covariance(precision(density, positions))
    spread = widened(spread, pilot.positions, density.coordinates.blocks["removal_sd"].start)
    factor = linalg.cholesky(spread, lower=True).astype(np.float32)
    metric = xr.Dataset(
        {
            "factor": quantity(("row", "column"), factor, "1", "Cholesky factor of the posterior covariance"),
            "starts": quantity(("start", "row"), positions, "1", "draws of the pilot run"),
        }
    )
    for name, (patterns, measured) in density.information.items():
        dims = (f"{name}_year", f"{name}_pattern")
        metric[f"{name}_patterns"] = quantity(dims, patterns, "1", "patterns of year effects")
        metric[f"{name}_information"] = quantity(dims[1], measured, "1", "precision of a pattern in the data")
    return metric


def in_coordinates_of(metric: xr.Dataset, density: Density) -> Density:
    """The density in the coordinates in which a metric was found."""
    return density.tuned(
        {name: (metric[f"{name}_patterns"].values, metric[f"{name}_information"].values) for name in EFFECTS}
    )
