"""How the Laplace approximation, and the mode of the states, change with the parameters. All are compiled.

Each is for the last mode that `mode.newton` found, and overwrites the work's scratch.
"""

import numpy as np

from gulfstock.inference.compiled import short_kernel
from gulfstock.inference.laplace import blocks, sweeps
from gulfstock.inference.laplace.mode import Work, place
from gulfstock.inference.vectors import each, eights, total


@short_kernel
def change(work: Work, states: np.ndarray, parameters: np.ndarray) -> np.ndarray:
    """How every node's argument changes, to first order, with a change of states and parameters."""
    work.scratch[:2].fill(0.0)
    place(work.places, states, parameters, work.scratch[0])
    sweeps.push_forward(work.tape, work.jet[1], work.scratch[0], work.scratch[1])
    return work.scratch[1]


@short_kernel
def spread(work: Work) -> np.ndarray:
    """The two results of `sweeps.spread`."""
    found, gradients = work.scratch[:2], work.gradients
    found.fill(0.0)
    gradients[1].fill(0.0)
    blocks.invert(work.factor, work.pairs)
    sweeps.spread(work.tape, work.jet[1], work.curvature, gradients[0], work.pairs, gradients[1], found)
    return found


@short_kernel
def gradient(work: Work) -> np.ndarray:
    """The gradient of the Laplace approximation in the parameters."""
    tape, slope, second_derivative, third_derivative = work.tape, work.jet[1], work.jet[2], work.jet[3]
    (slots, years), first = slope.shape, len(work.places)
    trace, seed, adjoint = work.scratch[2], work.scratch[3], work.scratch[4]

    # The derivative of log det H is that of trace(covariance H), with the covariance held. `seed` gathers
    # half of it.
    found = spread(work)
    variance, by_slope = found[0], found[1]
    for i in range(slots):
        for y in eights(0, years):
            trace[i, y] = second_derivative[i, y] * variance[i, y]
            seed[i, y] = adjoint[i, y] = each(0.0)
    sweeps.push_forward(tape, slope, trace, seed)
    for i in range(slots):
        for y in eights(0, years):
            own = work.adjoint[i, y] * third_derivative[i, y] * variance[i, y]
            half = 0.5 * (work.curvature[i, y] * seed[i, y] + own)
            seed[i, y] = half + second_derivative[i, y] * by_slope[i, y]

    # The mode moves with the parameters. One solve gives the effect of that for all of them.
    sweeps.pull_back(tape, slope, seed, adjoint)
    for i in range(first):  # what is left of the joint gradient, if the mode is not exact
        for y in eights(0, years):
            adjoint[i, y] += work.adjoint[i, y]
    result = np.zeros(tape.first_node - first)
    moved = change(work, blocks.solve(work.factor, adjoint), result)
    for i in range(slots):
        for y in eights(0, years):
            seed[i, y] -= work.curvature[i, y] * moved[i, y]
            adjoint[i, y] = each(0.0)
    sweeps.pull_back(tape, slope, seed, adjoint)
    for i in range(first, slots):
        for y in eights(0, years):
            if i < tape.first_node:
                result[i - first] += total(adjoint[i, y] + work.adjoint[i, y])
            elif tape.scale[i]:  # a normal term whose log SD is a parameter
                by_log_sd = slope[i, y] * (2.0 * moved[i, y] - work.argument[i, y]) - trace[i, y]
                result[tape.scale[i] - first] += total(by_log_sd + tape.counted[i, y])
    return result


@short_kernel
def drift(work: Work, step: np.ndarray) -> np.ndarray:
    """How the mode moves, to first order, with a step in the parameters."""
    tape, slope, adjoint = work.tape, work.jet[1], work.scratch[0]
    seed = change(work, np.zeros(work.factor.inverse.shape), step)
    for i in range(len(seed)):
        in_log_sd = step[tape.scale[i] - len(work.places)] if tape.scale[i] else 0.0
        for y in eights(0, seed.shape[1]):
            seed[i, y] = 2 * in_log_sd * slope[i, y] - work.curvature[i, y] * seed[i, y]
            adjoint[i, y] = each(0.0)
    sweeps.pull_back(tape, slope, seed, adjoint)
    return blocks.solve(work.factor, adjoint)
