"""One chain of nutpie's No-U-Turn sampler, on a density whitened by a fixed dense metric."""

from collections.abc import Callable
from itertools import count
from typing import Any, NamedTuple

import numpy as np
import nutpie
from nutpie.compiled_pyfunc import from_pyfunc

from gulfstock.errors import NoAdviceError
from gulfstock.inference.triangle import Triangle
from gulfstock.notices import note, verbatim

LogDensity = Callable[[np.ndarray], tuple[float, np.ndarray]]

JITTER = 0.4  # an occasional short step frees a chain from where the density is steep
_STATISTICS = ("diverging", "n_steps", "depth", "step_size", "energy", "logp")


class Chain(NamedTuple):
    positions: np.ndarray  # (iteration, dimension), after warm-up
    statistics: dict[str, np.ndarray]


def run_chain(
    log_density: LogDensity,
    start: np.ndarray,
    factor: np.ndarray,
    rng: np.random.Generator,
    *,
    warmup: int,
    iterations: int,
    progress: Callable[[str], None] | None = None,
    **options: Any,
) -> Chain:
    """Sample from `start`. `factor` is the lower Cholesky factor of a guess at the posterior covariance."""
    metric, start = Triangle(factor), np.array(start, dtype=float)
    done, total = count(1), warmup + iterations

    def colour(white: np.ndarray) -> np.ndarray:
        return start + metric.times(white)

    def whitened(white: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = log_density(colour(white))
        return value, metric.transposed_times(gradient)

    def record(white: np.ndarray) -> dict[str, np.ndarray]:
        if (iteration := next(done)) % max(1, total // 4) == 0 and progress:
            progress(f"{iteration} of {total} iterations")
        return {"position": colour(white)}

    model = from_pyfunc(
        len(start),
        lambda: whitened,
        lambda *_: record,
        [np.dtype(float)],
        [start.shape],
        ["position"],
        # nutpie refuses a start where any slope is exactly zero, as it may be at a mode.
        make_initial_point_fn=lambda seed: np.random.default_rng(seed).normal(0, 0.05, len(start)),
    )
    seed = int(rng.integers(2**63))
    try:
        trace = nutpie.sample(
            model,
            draws=iterations,
            tune=warmup,
            chains=1,
            cores=1,
            seed=seed,
            save_warmup=False,
            progress_bar=False,
            step_size_jitter=JITTER,
            **options,
        )
    except RuntimeError as error:
        said = verbatim(str(error).partition("\n")[0])
        raise NoAdviceError(note("inference.sampler_failed", error=said)) from error
    positions = trace.posterior["position"].values[0]
    if len(positions) < iterations:  # nutpie swallows Ctrl-C, and returns what it has
        raise KeyboardInterrupt
    return Chain(positions, {name: trace.sample_stats[name].values[0] for name in _STATISTICS})
