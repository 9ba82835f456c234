"""Priors against posteriors, as in the paper's Figure A2."""

from typing import Any

import numpy as np
import xarray as xr
from scipy import stats

from gulfstock.inference.convergence import flattened
from gulfstock.inference.priors import Prior, arguments
from gulfstock.io.store import quantity
from gulfstock.seal.model.parameters import OWN, estimated, support
from gulfstock.seal.settings.priors import Priors

BINS = 40


def prior_probability(name: str, prior: Prior, edges: np.ndarray) -> np.ndarray:
    """The prior's probability between neighbouring edges, once truncated to the parameter's range."""
    a, b = arguments(prior)
    family: Any = {"normal": stats.norm, "cauchy": stats.cauchy, "gamma": stats.gamma, "beta": stats.beta}[
        prior.distribution
    ]
    shape = (a, 0, 1 / b) if prior.distribution == "gamma" else (a, b)
    lower, upper = support(name, prior)
    return np.diff(family.cdf(np.clip(edges, lower, upper), *shape)) / np.diff(
        family.cdf([lower, upper], *shape)
    )


def _span(values: np.ndarray) -> tuple[float, float]:
    """The range of the draws, less the top tenth of a tail so long that the rest would fill one bin."""
    least, most, highest = np.quantile(values, [0, 0.9, 1])
    return least, most if highest - least > BINS * (most - least) else highest


def priors_and_posteriors(draws: xr.Dataset, data: xr.Dataset, priors: Priors) -> xr.Dataset:
    """Both densities over each posterior's range, and their overlap: near 1, the data taught nothing."""
    stated = [name for name in estimated(data) if OWN not in draws[name].attrs]
    flat = flattened(draws[stated].rename(sample="draw").expand_dims("chain"))
    names = flat["family"].values
    centres, before, after, overlaps = [], [], [], []
    for name, values in zip(names, flat.values[0].T, strict=True):
        counts, edges = np.histogram(values, BINS, _span(values))
        prior, posterior = prior_probability(name, getattr(priors, name), edges), counts / len(values)
        centres.append((edges[1:] + edges[:-1]) / 2)
        before.append(prior / np.diff(edges))
        after.append(posterior / np.diff(edges))
        overlaps.append(np.minimum(prior, posterior).sum())
    dims = ("parameter", "bin")
    return xr.Dataset(
        {
            "value": quantity(dims, centres, "that of the parameter", "middle of the bin"),
            "prior": quantity(dims, before, "per unit of the parameter", "prior density"),
            "posterior": quantity(dims, after, "per unit of the parameter", "posterior density"),
            "overlap": quantity("parameter", overlaps, "1", "area under both densities"),
        },
        coords={"parameter": flat["parameter"].values, "family": ("parameter", names)},
    )
