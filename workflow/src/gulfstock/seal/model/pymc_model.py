"""The seal model in PyMC, made from `equations.py` and `likelihood.py`.

PyMC holds the priors, the random effects and the likelihoods. The recursion between them is one operation,
whose gradient comes from the same recording as the workflow's.
"""

import math
import warnings
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.inference.distributions import BetaBinomial
from gulfstock.inference.priors import Prior, allowed, arguments
from gulfstock.inference.tape.recording import Recording
from gulfstock.inference.tape.replay import Tape
from gulfstock.inference.tape.tensor import Replay
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.joint import expanded
from gulfstock.seal.model.likelihood import observed, random_effects
from gulfstock.seal.model.parameters import PARAMETERS, estimated, shapes, support
from gulfstock.seal.settings.priors import Priors
from gulfstock.settings import settings_for

with warnings.catch_warnings(action="ignore", category=FutureWarning):  # ArviZ's, about its next version
    import pymc as pm
    import pytensor.tensor as pt

_FAMILIES = {"normal": pm.Normal, "cauchy": pm.Cauchy, "gamma": pm.Gamma, "beta": pm.Beta}
_DIMS = {name: p.dims or None for name, p in PARAMETERS.items()}
_DIMS |= {"survival_effect": ("year",), "fecundity_effect": ("state_year",)}


def is_stated(variable: Any) -> bool:
    """Whether a variable of a PyMC model has the distribution that `pymc_model` gave it."""
    return getattr(variable.tag, "stated_as", None) is variable


def _parameter(name: str, prior: Prior) -> Any:
    """A row of Table 6."""
    family, (lower, upper) = _FAMILIES[prior.distribution], support(name, prior)
    if (lower, upper) == allowed(prior):
        return family(name, *arguments(prior), dims=_DIMS[name])
    bounds = lower, upper if upper < np.inf else None
    return pm.Truncated(name, family.dist(*arguments(prior)), *bounds, dims=_DIMS[name])


def _variable(name: str, distribution: Any, given: dict[str, Any], **options: Any) -> Any:
    """A distribution of the statement as PyMC's of the same name, with the arguments `given`."""
    if isinstance(distribution, BetaBinomial):
        alpha, beta = BetaBinomial(**given).weights
        given = {"n": given["n"], "alpha": alpha, "beta": beta}
    return getattr(pm, type(distribution).__name__)(name, **given, **options)


def _tensors(
    recording: Recording, variables: list[Any], wanted: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    """Each recorded array of `wanted` as a tensor of the `variables`, less its axis of draws."""
    recorded = [array for some in wanted for array in some.values() if np.asarray(array).dtype == object]
    outputs = np.concatenate([array.ravel() for array in recorded])
    replay: Any = Replay(Tape(recording, outputs), len(outputs))
    flat = replay(pt.concatenate([one.ravel() for one in variables]))
    ends = np.cumsum([array.size for array in recorded]).tolist()
    made = {
        id(array): flat[end - array.size : end].reshape(array.shape[1:])
        for array, end in zip(recorded, ends, strict=True)
    }
    return [{key: made.get(id(array), array) for key, array in some.items()} for some in wanted]


def pymc_model(data: xr.Dataset, priors: Priors | None = None, model: pm.Model | None = None) -> pm.Model:
    """The posterior density as a PyMC model, to extend or sample.

    Args:
        data: From `model_data`.
        priors: By default, the paper's Table 6.
        model: A model to complete. A parameter or yearly effect that it already has keeps its own prior.

    Returns:
        A model with each parameter under its name in `priors`. `young_removal` and `adult_removal` are the
        log hazards gamma_H, where a removal is reported. By `state_year`, it has `total_abundance`,
        `pup_production`, `births` and `numbers` at age, all in animals, and `fecundity` at age.
    """
    priors, model = settings_for(Priors, priors, "priors", data), model or pm.Model()
    dims = ("year", "state_year", "survey_year", "age", "source", "ice_area")
    model.add_coords({dim: data[dim].values for dim in dims if dim not in model.coords})
    theirs, recording = set(model.named_vars), Recording()
    free = {name: recording.inputs(1, *shape) for name, shape in shapes(data).items()}
    with model:
        for name in (name for name in estimated(data) if name not in theirs):
            _parameter(name, getattr(priors, name))
        for name, effect in random_effects({n: model[n][None] for n in estimated(data)}, data).items():
            if name not in theirs:
                given = {
                    k: v[0] if isinstance(v, pt.TensorVariable) else v for k, v in effect._asdict().items()
                }
                _variable(name, effect, given, shape=free[name].shape[1:], dims=_DIMS.get(name))
        for name in theirs & set(free):
            if (size := int(model[name].size.eval())) != math.prod(free[name].shape):
                raise ValueError(f"{name} needs the shape {free[name].shape[1:]}, and has {size} values")

        draws = expanded(free, data)
        herd = eq.history(draws, data)
        kinds = observed(draws, herd, data)
        reported = {
            "total_abundance": eq.total_abundance(herd.numbers, herd.births),
            "pup_production": eq.counted(draws, herd, data),
            **{name: getattr(herd, name) for name in ("births", "numbers", "fecundity")},
        }
        wanted = [reported, *(kind.distribution._asdict() for kind in kinds.values())]
        series, *given_each = _tensors(recording, [model[name] for name in free], wanted)
        for (name, kind), given in zip(kinds.items(), given_each, strict=True):
            _variable(name, kind.distribution, given, observed=kind.values)
        for name, tensor in series.items():
            pm.Deterministic(name, tensor, dims=("state_year", "age")[: tensor.ndim])
    for variable in model.basic_RVs:
        if variable.name not in theirs:
            variable.tag.stated_as = variable
    return model
