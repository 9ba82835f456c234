"""Sample one chain of the full posterior."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.starts import start_at
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.fit.chain import draw_chain
from gulfstock.fish.settings.stages import PosteriorSettings


def sample_chain(
    data: xr.Dataset, fit: xr.Dataset, settings: PosteriorSettings, rng: np.random.Generator
) -> xr.Dataset:
    """A chain from the model of ``fit``, with priors about the neutral start."""
    groups, fitted = model_of(fit)
    centres = start_at(data, groups, fitted)[1]
    chain = draw_chain(as_model(data, groups, fitted), fit, centres, fitted.fixed, settings, rng).isel(rate=0)
    chain["log_numbers"].attrs = {"units": "log thousands", "long_name": "log numbers on 1 January"}
    chain["log_f"].attrs = {"units": "log 1/year", "long_name": "log F of fully selected ages"}
    return chain
