"""The model in PyMC: priors on its parameters, and the fit's own joint likelihood as one term."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pymc as pm
import pytensor.tensor as pt
from pytensor.graph.op import Op

from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.specification import Model
from gulfstock.inference.laplace.marginal import Marginal


class _Joint(Op):
    """The joint negative log likelihood of states and parameters, then its gradient in each."""

    itypes = (pt.dmatrix, pt.dvector)
    otypes = (pt.dscalar, pt.dmatrix, pt.dvector)

    def __init__(self, model: Model) -> None:
        self._marginal = Marginal(likelihood(model), reports=False)

    def perform(self, node: Any, inputs: Any, output_storage: Any) -> None:
        value = np.array(self._marginal.joint(*inputs))
        for output, found in zip(output_storage, (value, *self._marginal.joint_gradient()), strict=True):
            output[0] = found

    def L_op(self, inputs: Any, outputs: Any, output_grads: Any) -> Any:
        return [output_grads[0] * gradient for gradient in outputs[1:]]


def build_model(model: Model, centres: np.ndarray, prior_sd: float, fixed: Mapping[str, float]) -> pm.Model:
    """Each parameter that is not ``fixed`` has a normal prior about its centre. `states` have none."""
    with pm.Model() as built:
        parameters = [
            pt.constant(np.float64(fixed[name])) if name in fixed else pm.Normal(name, centre, prior_sd)
            for name, centre in zip(model.parameters, centres, strict=True)
        ]
        states = pm.Flat("states", shape=(model.years, model.states))
        inputs = pt.dmatrix.filter_variable(states), pt.dvector.filter_variable(pt.stack(parameters))
        joint: Any = _Joint(model)(*inputs)
        pm.Potential("joint", -joint[0])
    return built
