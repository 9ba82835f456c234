"""The seal engine's fit, with the workflow's defaults."""

from collections.abc import Callable

import xarray as xr

from gulfstock.inference.outcome import usable
from gulfstock.seal.fit import whole
from gulfstock.seal.settings.model import ConvergenceSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors
from gulfstock.settings import settings_for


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
    """Sample the posterior, one chain after another. Raises `NoAdviceError` if no chain can be drawn.

    Args:
        data: From `model_data`. Its config gives whatever the three settings do not set.
        priors: The keys of `harp_seal.priors`.
        sampling: The length of each chain.
        convergence: When the `outcome` counts as `converged`.
        chains: The number of chains.
        seed: Fixes every draw.
        progress: Called with a line of text now and then.

    Returns:
        The tree of `posterior.nc`: `posterior` (numbers in animals, hazards per year), `sample_stats` and
        `diagnostics`.
    """
    settings = (
        settings_for(Priors, priors, "priors", data),
        settings_for(SamplingSettings, sampling, "sampling", data),
        settings_for(ConvergenceSettings, convergence, "convergence", data),
    )
    return usable(whole.fit(data, *settings, chains, seed, progress))
