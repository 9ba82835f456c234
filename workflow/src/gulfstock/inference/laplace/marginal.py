"""The Laplace approximation to a graph's marginal likelihood, and its exact gradient.

With f the joint negative log likelihood and H its Hessian in the states x at their mode, the
approximation is f + log det(H / 2 pi) / 2. Its gradient takes in how the mode moves with the parameters.
"""

import math

import numpy as np

from gulfstock.inference.laplace import blocks, derivatives, mode
from gulfstock.inference.laplace.graph import Graph
from gulfstock.inference.laplace.mode import STATE_TOLERANCE


def _packed(values: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """A copy in the one form for which the kernels are compiled. They check no bounds."""
    if np.shape(values) != shape:
        raise ValueError(f"the model needs an array of shape {shape}, not {np.shape(values)}")
    return np.array(values, dtype=float, order="C")


class Marginal:
    """A graph with its work arrays. They describe the last point given to `joint` or found by `mode`."""

    def __init__(self, graph: Graph, reports: bool = True) -> None:
        tape, self.named = graph.tape(reports)
        self._work = work = mode.room_for(graph, tape)
        self._by_state, self._by_parameter = (graph.years, graph.size), graph.parameters.shape[1:]
        self._years = np.s_[..., : graph.years]
        #: By slot and year. A term is left out of the likelihood by a change to `counted`.
        self.value, self.argument = work.jet[0][self._years], work.argument[self._years]
        self.counted = tape.counted[self._years]
        self._slope = work.jet[1][self._years]

    def joint(self, states: np.ndarray, parameters: np.ndarray) -> float:
        """The joint negative log likelihood of states by year, and parameters."""
        self.states = _packed(states, self._by_state)
        self.parameters = _packed(parameters, self._by_parameter)
        self.joint_value = mode.joint(self._work, self.states, self.parameters)
        return self.joint_value

    def misfit(self, slot: int) -> np.ndarray:
        """Half the square of a normal term's residual, in SDs, by year."""
        return 0.5 * self._slope[slot] * self.argument[slot]

    def joint_gradient(self) -> tuple[np.ndarray, np.ndarray]:
        """The gradient of `joint` at its last point, in the states and in the parameters."""
        mode.adjoin(self._work)
        tape, places, adjoint = self._work.tape, self._work.places, self._work.adjoint
        by_state = np.bincount(places.ravel(), adjoint[: len(places)].ravel())
        by_slot, normal = adjoint.sum(axis=1), np.flatnonzero(tape.scale)
        by_log_sd = self.counted[normal] - self._slope[normal] * self.argument[normal]
        np.add.at(by_slot, tape.scale[normal], by_log_sd.sum(axis=1))
        return by_state.reshape(self.states.shape), by_slot[len(places) : tape.first_node]

    def mode(self, states: np.ndarray, parameters: np.ndarray, tolerance: float = STATE_TOLERANCE) -> bool:
        """Move the states to their mode by Newton's method. Returns whether it found one."""
        self.parameters = _packed(parameters, self._by_parameter)
        found = mode.newton(self._work, _packed(states, self._by_state), self.parameters, float(tolerance))
        self.states, self.joint_value, self._log_determinant = found
        return math.isfinite(self._log_determinant)

    def laplace(
        self, states: np.ndarray, parameters: np.ndarray, tolerance: float = STATE_TOLERANCE
    ) -> float:
        """The Laplace negative log likelihood, or infinity if the states have no mode near these."""
        if not self.mode(states, parameters, tolerance):
            return math.inf
        return self.joint_value + 0.5 * (self._log_determinant - states.size * math.log(2 * math.pi))

    def change(self, states: np.ndarray, parameters: np.ndarray) -> np.ndarray:
        """How every node's argument changes, to first order, with a change of states and parameters."""
        step = _packed(states, self._by_state), _packed(parameters, self._by_parameter)
        return derivatives.change(self._work, *step)[self._years].copy()

    def state_covariance(self) -> np.ndarray:
        """The covariance of the states of each year's window, with the parameters held."""
        blocks.invert(self._work.factor, self._work.pairs)
        upper, places = self._work.pairs[self._years], np.arange(len(self._work.pairs))
        return np.where((places[:, None] <= places)[..., None], upper, upper.swapaxes(0, 1))

    def variance(self) -> np.ndarray:
        """The variance of every node's argument, with the parameters held."""
        return derivatives.spread(self._work)[0][self._years].copy()

    def gradient(self) -> np.ndarray:
        """The gradient of `laplace` in the parameters, at the last mode."""
        return derivatives.gradient(self._work)

    def drift(self, step: np.ndarray) -> np.ndarray:
        """How the mode moves, to first order, with a step in the parameters."""
        return derivatives.drift(self._work, _packed(step, self._by_parameter))
