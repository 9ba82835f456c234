"""A user's PyMC model, as the terms in which it differs from the stated one.

Only those terms run in PyMC. The rest stay on the recording, and so do the sampler's coordinates.
"""

import math
import traceback
import warnings
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.store import quantity
from gulfstock.seal.model.parameters import OWN, PARAMETERS, shapes
from gulfstock.seal.model.pymc_model import is_stated
from gulfstock.seal.settings.priors import Priors

with warnings.catch_warnings(action="ignore", category=FutureWarning):  # ArviZ's, about its next version
    import pymc as pm
    import pytensor
    import pytensor.tensor as pt
    from pymc.model.transform.conditioning import remove_value_transforms

_KEY = "inputs.pymc_model"


def _built(data: xr.Dataset, priors: Priors) -> pm.Model:
    """Run the user's file, and its function `model`."""
    names: dict[str, Any] = {"__name__": "pymc_model"}
    try:
        exec(compile(data["pymc_source"].item(), _KEY, "exec"), names)
        model = names["model"](data, priors)
    except Exception as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _KEY
        ]
        place = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{_KEY}{place}: {type(error).__name__}: {error}") from None
    if not isinstance(model, pm.Model):
        raise InputError(f"{_KEY}: `model` must return a PyMC model, and returned {type(model).__name__}")
    if absent := [name for name in shapes(data) if name not in {one.name for one in model.free_RVs}]:
        raise InputError(f"{_KEY}: these must be free variables, as in `pymc_model`: {', '.join(absent)}")
    if discrete := [one.name for one in model.discrete_value_vars]:
        raise InputError(f"{_KEY}: the sampler needs continuous variables, unlike {', '.join(discrete)}")
    return model


def _support(model: pm.Model, name: str) -> tuple[float, float]:
    """The values that both a parameter and the user's prior allow."""
    variable, ends = model[name], np.array([-np.inf, np.inf])
    if transform := model.rvs_to_transforms[variable]:
        with np.errstate(over="ignore"):
            far = (
                transform.backward(pt.as_tensor(np.float64(x)), *variable.owner.inputs) for x in (-1e3, 1e3)
            )
            ends = np.sort([np.ravel(end.eval(mode="FAST_COMPILE")) for end in far], axis=0)
    return max(np.max(ends[0]), PARAMETERS[name].lower), min(np.min(ends[1]), PARAMETERS[name].upper)


def _parts(flat: Any, variables: dict[Any, tuple[int, ...]]) -> dict[Any, Any]:
    ends = np.cumsum([0, *map(math.prod, variables.values())]).tolist()
    return {
        one: flat[ends[i] : ends[i + 1]].reshape(shape) for i, (one, shape) in enumerate(variables.items())
    }


class UserModel:
    """The `Extension` of a density by the source in the data's `pymc_source`."""

    def __init__(self, data: xr.Dataset, priors: Priors) -> None:
        with pytensor.config.change_flags(cxx="", mode="FAST_COMPILE"):  # compiling would take minutes a job
            model, free = _built(data, priors), shapes(data)
            self.kept = {one.name for one in model.basic_RVs if is_stated(one)}
            self.supports = {
                name: _support(model, name) for name in free if name in PARAMETERS and name not in self.kept
            }
            start = model.initial_point(random_seed=0)
            model = remove_value_transforms(model, vars=[model[name] for name in free])
            added = [one for one in model.free_RVs if one.name not in free]
            values = [model.rvs_to_values[one] for one in added]
            origin = np.concatenate([np.zeros(0), *(start[value.name].ravel() for value in values)])
            self.size, self._names = len(origin), [one.name for one in added]

            inputs = [pt.vector("free"), pt.vector("own")]
            given = _parts(inputs[0], {model.rvs_to_values[model[name]]: free[name] for name in free})
            given |= _parts(inputs[1] + origin, {value: start[value.name].shape for value in values})
            terms = [one for one in model.basic_RVs if one.name not in self.kept] + model.potentials
            total = model.logp(terms) if terms else pt.constant(0.0)
            total, *drawn = pytensor.graph_replace(
                [total, *model.replace_rvs_by_values(added)], given, strict=False
            )
            slopes: Any = pytensor.grad(total, inputs, disconnected_inputs="ignore")
            self._density, self._drawn = (
                pm.compile(inputs, outputs, mode="FAST_COMPILE", on_unused_input="ignore")
                for outputs in ([total, *slopes], drawn)
            )

    def __call__(self, free: np.ndarray, own: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
        with np.errstate(all="ignore"):
            total, by_free, by_own = self._density(free, own)
        return float(total), by_free, by_own

    def draws(self, free: np.ndarray, own: np.ndarray) -> dict[str, xr.Variable]:
        found = {}
        for name, values in zip(self._names, zip(*map(self._drawn, free, own), strict=True), strict=True):
            dims = ["draw", *(f"{name}_{axis}" for axis in range(np.ndim(values[0])))]
            found[name] = quantity(dims, np.array(values), "1", name.replace("_", " "))
            found[name].attrs[OWN] = 1
        return found
