"""The model put together: from its free variables to the posterior's, and to the terms of its log density."""

from typing import Any

import numpy as np
import xarray as xr

from gulfstock.inference.distributions import log_prior
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.likelihood import observed, random_effects
from gulfstock.seal.model.parameters import estimated, unsurveyed
from gulfstock.seal.settings.priors import Priors

#: The variables of `parameters.shapes`, each with draws on a first axis.
Free = dict[str, np.ndarray]


def expanded(free: Free, data: xr.Dataset) -> dict[str, np.ndarray]:
    """The parameters, and the yearly effects in every year, whether they are estimated there or fixed."""
    nothing = 0 * free["initial_density"]
    draws = {"climate_effect": nothing} | {name: free[name] for name in estimated(data)}
    for name in ("survival_effect", "fecundity_effect"):
        draws[name] = free[name] * data["has_effects"].values[: free[name].shape[1]]
    reported = data["reported"].values > 0
    for stage in ("young", "adult"):
        hazard = nothing[:, None, None] * np.zeros(reported.shape)
        hazard[:, reported] = eq.removal_hazard(free[f"{stage}_removal"])
        draws[f"{stage}_removal_hazard"] = hazard
    draws["pupping_share"] = nothing[:, None, None] + np.nan_to_num(data["surveyed_share"].values, nan=1)
    if "pupping_share" in free:
        draws["pupping_share"][:, unsurveyed(data)] = free["pupping_share"]
    return draws


def log_terms(free: Free, draws: eq.Draws, herd: eq.Year, data: xr.Dataset, priors: Priors) -> dict[str, Any]:
    """Each variable's log density by draw, under its name in the PyMC model. Priors lack their constants."""
    terms = {name: log_prior(getattr(priors, name), free[name]) for name in estimated(data)}
    terms |= {name: effect.log_density(free[name]) for name, effect in random_effects(free, data).items()}
    for name, kind in observed(draws, herd, data).items():
        terms[name] = kind.distribution.log_density(kind.values)
    return {name: term.reshape(len(term), -1).sum(1) for name, term in terms.items()}
