"""The whole fit in one call. The workflow runs the same steps as separate jobs."""

from collections.abc import Callable

import xarray as xr

from gulfstock.harp_seal.chain import sample_chain
from gulfstock.harp_seal.density import Density
from gulfstock.harp_seal.fit_settings import ConvergenceSettings, SamplingSettings
from gulfstock.harp_seal.merging import merge_chains
from gulfstock.harp_seal.metric import find_metric
from gulfstock.harp_seal.priors import Priors
from gulfstock.streams import stream


def fit(
    data: xr.Dataset,
    priors: Priors | None = None,
    sampling: SamplingSettings | None = None,
    convergence: ConvergenceSettings | None = None,
    *,
    chains: int = 2,
    seed: int = 0,
    progress: Callable[[str], None] | None = None,
) -> xr.DataTree:
    """Fit the model to `model_data`, one chain after another, with the workflow's defaults."""
    density = Density(data, priors or Priors())
    metric = find_metric(density, stream(seed, "metric"), progress)
    sampled = [
        sample_chain(density, metric, sampling or SamplingSettings(), stream(seed, "chain", number), progress)
        for number in range(chains)
    ]
    return merge_chains(sampled, data, convergence or ConvergenceSettings())
