"""The Laplace approximation to a graph's marginal likelihood, and its exact gradient.

With f the joint negative log likelihood and H its Hessian in the states x at their mode, the
approximation is f + log det(H / 2 pi) / 2. Its gradient takes in how the mode moves with the parameters.
"""

import math

import numpy as np

from gulfstock.inference.laplace import blocks, sweeps
from gulfstock.inference.laplace.graph import Graph
from gulfstock.inference.laplace.values import LINEAR

_NEWTON_STEPS = 200
_LONGEST_STEP = 2.0
STATE_TOLERANCE = 1e-8


class Marginal:
    """A graph with its work arrays. They describe the last point given to `joint` or found by `mode`."""

    def __init__(self, graph: Graph, reports: bool = True) -> None:
        self.tape, self.named = tape, _ = graph.tape(reports)
        size, years, window = graph.size, graph.years, np.array(graph.window)
        self._parameters = slice(len(window), tape.first_node)
        self._shift = np.searchsorted(window, window - size).astype(np.uint64)
        # Where each slot's state lies among all years' states. Past the last year no term counts.
        ahead, state = np.divmod(window[:, None], size)
        self._places = np.minimum(ahead + np.arange(years), years - 1) * size + state
        self._normal = np.flatnonzero(tape.scale)  # the normal terms whose SD is a parameter
        self._scale = tape.scale[self._normal]
        self._terms = (tape.kind >= LINEAR)[:, None] * np.ones(years)
        self.argument = np.zeros(tape.constant.shape)
        self._jet = np.zeros((4, *tape.constant.shape))
        self.value, self._slope, self._second_derivative, self._third_derivative = self._jet
        self._slope[: tape.first_node] = 1.0
        self._no_seed, self._adjoint, self._curvature = np.zeros((3, *tape.constant.shape))
        self._gradients = np.ones((len(tape.depends), years))
        # Large temporaries would each cost page faults, so the gradient works in these.
        self._scratch = np.zeros((6, *tape.constant.shape))
        self._gradient_adjoint = np.zeros(self._gradients.shape)
        self._pairs = np.zeros((len(window), len(window), years))
        self._factor = np.zeros((years, size, len(window)))

    def _place(self, slots: np.ndarray, states: np.ndarray) -> None:
        slots[: len(self._places)] = states.take(self._places)

    def _solve(self, right: np.ndarray) -> np.ndarray:
        return blocks.solve(self._factor, self._shift, right)

    def joint(self, states: np.ndarray, parameters: np.ndarray) -> float:
        """The joint negative log likelihood of states by year, and parameters."""
        self.states, self.parameters = states, parameters
        self._place(self.value, states)
        self.value[self._parameters] = parameters[:, None]
        self.joint_value = sweeps.evaluate(self.tape, self.argument, self._jet)
        return self.joint_value

    def misfit(self, slot: int) -> np.ndarray:
        """Half the square of a normal term's residual, in SDs, by year."""
        return 0.5 * self._slope[slot] * self.argument[slot]

    def joint_gradient(self) -> tuple[np.ndarray, np.ndarray]:
        """The gradient of `joint` at its last point, in the states and in the parameters."""
        adjoint = self._pull_back(self._no_seed, self._terms.copy())
        by_state = np.bincount(self._places.ravel(), adjoint[: len(self._places)].ravel())
        by_slot, normal = adjoint.sum(axis=1), self._normal
        by_log_sd = self.tape.counted[normal] - self._slope[normal] * self.argument[normal]
        np.add.at(by_slot, self._scale, by_log_sd.sum(axis=1))
        return by_state.reshape(self.states.shape), by_slot[self._parameters]

    def _factorise(self, curvature: np.ndarray, ridge: float) -> bool:
        sweeps.hessian(self.tape, curvature, self._gradients, self._pairs)
        self._log_determinant = blocks.factorise(self._pairs, self._shift, ridge, self._factor)
        return math.isfinite(self._log_determinant)

    def _expand(self) -> bool:
        """Find the gradient and factor the Hessian. Returns whether it is positive definite."""
        self._adjoint[:] = self._terms
        sweeps.pull_back(self.tape, self._slope, self._no_seed, self._adjoint)
        sweeps.differentiate(self.tape, self._slope, self._gradients)
        np.multiply(self._adjoint, self._second_derivative, out=self._curvature)
        return self._factorise(self._curvature, 0.0)

    def mode(self, states: np.ndarray, parameters: np.ndarray, tolerance: float = STATE_TOLERANCE) -> bool:
        """Move the states to their mode by Newton's method. Returns whether it found one."""
        current = self.joint(states, parameters)
        for _ in range(_NEWTON_STEPS):
            if not math.isfinite(current):
                return False
            definite = self._expand()
            # Far from the mode, the Gauss-Newton part of the Hessian still points downhill.
            if not definite and not self._factorise(self._terms * self._second_derivative, 1e-3):
                return False
            step = self._solve(self._adjoint)
            longest = np.abs(step).max()
            if longest < tolerance:
                return definite
            length = min(1.0, _LONGEST_STEP / longest)
            while not (trial := self.joint(states - length * step, parameters)) <= current + 1e-9:
                length *= 0.4
                if not length * longest > STATE_TOLERANCE / 10:
                    return False
            states, current = self.states, trial
        return False

    def laplace(
        self, states: np.ndarray, parameters: np.ndarray, tolerance: float = STATE_TOLERANCE
    ) -> float:
        """The Laplace negative log likelihood, or infinity if the states have no mode near these."""
        if not self.mode(states, parameters, tolerance):
            return math.inf
        return self.joint_value + 0.5 * (self._log_determinant - states.size * math.log(2 * math.pi))

    def _pull_back(self, seed: np.ndarray, adjoint: np.ndarray) -> np.ndarray:
        sweeps.pull_back(self.tape, self._slope, seed, adjoint)
        return adjoint

    def change(self, states: np.ndarray | None = None, parameters: np.ndarray | None = None) -> np.ndarray:
        """How every node's argument changes, to first order, with a change of states and parameters."""
        change, argument = self._scratch[0], np.zeros(self.argument.shape)
        change.fill(0.0)
        if states is not None:
            self._place(change, states)
        if parameters is not None:
            change[self._parameters] = parameters[:, None]
        sweeps.push_forward(self.tape, self._slope, change, argument)
        return argument

    def state_covariance(self) -> np.ndarray:
        """The covariance of the states of each year's window, with the parameters held."""
        blocks.invert(self._factor, self._shift, self._pairs)
        return self._pairs

    def _spread(self) -> np.ndarray:
        self._scratch.fill(0.0)
        self._gradient_adjoint.fill(0.0)
        found = self._scratch[1:3]
        covariance = self.state_covariance()
        sweeps.spread(
            self.tape,
            self._slope,
            self._curvature,
            self._gradients,
            covariance,
            self._gradient_adjoint,
            found,
        )
        return found

    def variance(self) -> np.ndarray:
        """The variance of every node's argument, with the parameters held."""
        return self._spread()[0].copy()

    def gradient(self) -> np.ndarray:
        """The gradient of `laplace` in the parameters, at the last mode."""
        # The derivative of log det H is that of trace(covariance H), with the covariance held. `seed` gathers
        # half of it: (curvature * trace of argument + adjoint * third derivative * variance) / 2
        # + second derivative * by_slope.
        variance, by_slope = self._spread()
        trace, seed, adjoint = self._scratch[3:]
        np.multiply(self._second_derivative, variance, out=trace)
        sweeps.push_forward(self.tape, self._slope, trace, seed)
        seed *= self._curvature
        variance *= self._third_derivative
        variance *= self._adjoint
        seed += variance
        seed *= 0.5
        by_slope *= self._second_derivative
        seed += by_slope

        # The mode moves with the parameters. One solve gives the effect of that for all of them.
        self._pull_back(seed, adjoint)
        adjoint += self._adjoint  # what is left of the joint gradient, if the mode is not exact
        moved = self.change(states=self._solve(adjoint))
        normal = self._normal
        by_log_sd = self._slope[normal] * (2 * moved[normal] - self.argument[normal]) - trace[normal]
        moved *= self._curvature
        seed -= moved
        adjoint.fill(0.0)
        by_slot = self._pull_back(seed, adjoint).sum(axis=1) + self._adjoint.sum(axis=1)
        np.add.at(by_slot, self._scale, (by_log_sd + self.tape.counted[normal]).sum(axis=1))
        return by_slot[self._parameters]

    def drift(self, step: np.ndarray) -> np.ndarray:
        """How the mode moves, to first order, with a step in the parameters."""
        seed = self.change(parameters=step)
        seed *= self._curvature
        seed[self._normal] -= 2 * self._slope[self._normal] * step[self._scale - self._parameters.start, None]
        return -self._solve(self._pull_back(seed, np.zeros(seed.shape)))
