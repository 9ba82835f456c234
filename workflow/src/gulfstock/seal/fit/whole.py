"""The whole fit in one call. The workflow runs the same steps as separate jobs."""

from collections.abc import Callable

import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.inference.outcome import failed
from gulfstock.inference.streams import stream
from gulfstock.seal.fit.chain import sample_chain
from gulfstock.seal.fit.density import density_of
from gulfstock.seal.fit.metric import find_metric
from gulfstock.seal.fit.posterior import merge_chains
from gulfstock.seal.settings.model import ConvergenceSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors


def fit(
    data: xr.Dataset,
    priors: Priors,
    sampling: SamplingSettings,
    convergence: ConvergenceSettings,
    chains: int,
    seed: int,
    progress: Callable[[str], None] | None = None,
) -> xr.DataTree:
    """Sample one chain after another, and join them."""
    density = density_of(data, priors)
    try:
        metric = find_metric(density, stream(seed, "metric"), progress)
        sampled = [
            sample_chain(density, metric, sampling, stream(seed, "chain", n), progress) for n in range(chains)
        ]
    except NoAdviceError as error:
        return xr.DataTree(failed(error.reason, data))
    return merge_chains(sampled, data, convergence)
