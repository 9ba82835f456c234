"""The arrays that describe a graph at one point, and the compiled search for the mode of its states."""

import math
from typing import NamedTuple

import numpy as np

from gulfstock.inference.compiled import short_kernel
from gulfstock.inference.laplace import blocks, sweeps
from gulfstock.inference.laplace.graph import Graph, Tape
from gulfstock.inference.laplace.values import LINEAR
from gulfstock.inference.vectors import each, eights, zeros

STATE_TOLERANCE = 1e-8
_NEWTON_STEPS = 200
_LONGEST_STEP = 2.0


class Work(NamedTuple):
    """Arrays are by slot and year, as in `sweeps`. None is made anew, which would cost page faults."""

    tape: Tape
    factor: blocks.Factor
    #: Where each state's slot lies among all years' states. Past the last year no term counts.
    places: np.ndarray
    argument: np.ndarray
    jet: np.ndarray
    #: The joint likelihood's slope in each slot.
    adjoint: np.ndarray
    curvature: np.ndarray
    #: The arguments' gradients in the states, by row of `tape.depends`, and work space of that shape.
    gradients: np.ndarray
    #: The Hessian in the states, or its inverse, as in `blocks`.
    pairs: np.ndarray
    zero: np.ndarray
    scratch: np.ndarray


def room_for(graph: Graph, tape: Tape) -> Work:
    size, years, window = graph.size, graph.years, np.array(graph.window)
    (slots, filled), (ahead, state) = tape.constant.shape, np.divmod(window[:, None], size)
    places = np.minimum(ahead + np.arange(filled), years - 1) * size + state
    argument, adjoint, curvature, zero = zeros(4, slots, years)
    jet, gradients = zeros(4, slots, years), zeros(2, len(tape.depends), years)
    jet[1, : tape.first_node] = gradients[0] = 1.0
    factor, pairs = blocks.room_for(years, size, window), zeros(len(window), len(window), years)
    scratch = zeros(5, slots, years)
    return Work(tape, factor, places, argument, jet, adjoint, curvature, gradients, pairs, zero, scratch)


@short_kernel
def place(places: np.ndarray, states: np.ndarray, parameters: np.ndarray, slots: np.ndarray) -> None:
    """Put states by year, and parameters, in their slots."""
    in_a_row = states.reshape(states.size)
    for slot in range(len(places)):
        for year in range(places.shape[1]):
            slots[slot, year] = in_a_row[places[slot, year]]
    for one in range(len(parameters)):
        for y in eights(0, slots.shape[1]):
            slots[len(places) + one, y] = each(parameters[one])


@short_kernel
def joint(work: Work, states: np.ndarray, parameters: np.ndarray) -> float:
    place(work.places, states, parameters, work.jet[0])
    return sweeps.evaluate(work.tape, work.argument, work.jet)


@short_kernel
def adjoin(work: Work) -> None:
    """Fill `adjoint` and `curvature` at the last point."""
    slots, years = work.adjoint.shape
    for i in range(slots):
        is_term = 1.0 if work.tape.kind[i] >= LINEAR else 0.0
        for y in eights(0, years):
            work.adjoint[i, y] = each(is_term)
    sweeps.pull_back(work.tape, work.jet[1], work.zero, work.adjoint)
    for i in range(slots):
        for y in eights(0, years):
            work.curvature[i, y] = work.adjoint[i, y] * work.jet[2, i, y]


@short_kernel
def _factorise(work: Work, exact: bool) -> float:
    """The log determinant of the Hessian, or else of its Gauss-Newton part with a ridge."""
    if not exact:
        for i in range(len(work.curvature)):
            if work.tape.kind[i] < LINEAR:
                work.curvature[i].fill(0.0)
    sweeps.hessian(work.tape, work.curvature, work.gradients[0], work.pairs)
    return blocks.factorise(work.pairs, 0.0 if exact else 1e-3, work.factor)


@short_kernel
def newton(
    work: Work, states: np.ndarray, parameters: np.ndarray, tolerance: float
) -> tuple[np.ndarray, float, float]:
    """The last states tried, their joint likelihood, and the Hessian's log determinant if they are a mode."""
    current = joint(work, states, parameters)
    for _ in range(_NEWTON_STEPS):
        if not math.isfinite(current):
            break
        adjoin(work)
        sweeps.differentiate(work.tape, work.jet[1], work.gradients[0])
        log_determinant = _factorise(work, np.bool_(True))  # a plain True or False would compile a copy each
        # Far from the mode, the Gauss-Newton part of the Hessian still points downhill.
        if not math.isfinite(log_determinant) and not math.isfinite(_factorise(work, np.bool_(False))):
            break
        step, longest = blocks.solve(work.factor, work.adjoint), 0.0
        for size in step.flat:
            longest = max(longest, abs(size)) if size == size else math.inf
        if longest < tolerance:
            return states, current, log_determinant
        length, before, start = min(1.0, _LONGEST_STEP / longest), current, states
        while True:
            states = start - length * step
            current = joint(work, states, parameters)
            if current <= before + 1e-9:
                break
            length *= 0.4
            if not length * longest > STATE_TOLERANCE / 10:
                return states, current, math.nan
    return states, current, math.nan
