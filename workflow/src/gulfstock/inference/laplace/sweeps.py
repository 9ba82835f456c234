"""Compiled passes over a tape. Arrays are by slot and year, and the innermost loops take eight years at once.

A node is y = g(z), where z is its argument. `jet` holds y, then the slope, second derivative and third
derivative of g. A node's `curvature` is its second derivative times the likelihood's slope in y.
"""

import math

import numpy as np

from gulfstock.inference.compiled import short_kernel
from gulfstock.inference.laplace.graph import Tape
from gulfstock.inference.laplace.values import CENSORED, EXP, IDENTITY, LINEAR, LOG, NORMAL, SQUARE
from gulfstock.inference.tape.special import exponentiate
from gulfstock.inference.vectors import each, eights, total

_LOG_ROOT_TWO_PI = 0.5 * math.log(2 * math.pi)


@short_kernel
def _mills_ratio(x: float) -> float:
    """Phi(-x) / phi(x) for x of 25 or more, by its asymptotic series."""
    term = total = 1 / x
    for order in range(1, 20, 2):
        term *= -order / (x * x)
        total += term
    return total


@short_kernel
def censored(z: float, half_width: float) -> tuple[float, float, float, float]:
    """-log(Phi(half_width - z) - Phi(-half_width - z)) and three derivatives, finite for any z."""
    near, far = half_width - abs(z), -half_width - abs(z)
    if near > -25:
        mass = 0.5 * (math.erfc(-near / math.sqrt(2)) - math.erfc(-far / math.sqrt(2)))
        log_mass = math.log(mass)
        at_near = math.exp(-0.5 * near * near - _LOG_ROOT_TWO_PI) / mass
    else:
        relative = _mills_ratio(-near) - math.exp(-2 * half_width * abs(z)) * _mills_ratio(-far)
        log_mass = math.log(relative) - 0.5 * near * near - _LOG_ROOT_TWO_PI
        at_near = 1 / relative
    at_far = at_near * math.exp(-2 * half_width * abs(z))
    first = at_near - at_far
    second = far * at_far - near * at_near
    third = (near * near - 1) * at_near - (far * far - 1) * at_far
    side = 1.0 if z > 0 else -1.0
    skew = third - 3 * first * second + 2 * first * first * first
    return -log_mass, side * first, first * first - second, side * skew


@short_kernel
def evaluate(tape: Tape, argument: np.ndarray, jet: np.ndarray) -> float:
    """Fill the nodes from the states and parameters in `jet[0]`. Returns the negative log likelihood."""
    years = argument.shape[1]
    value, slope, second_derivative, third_derivative = jet[0], jet[1], jet[2], jet[3]
    terms = each(0.0)
    for i in range(tape.first_node, len(tape.kind)):
        kind = tape.kind[i]
        for y in eights(0, years):
            z = tape.constant[i, y]
            for edge in range(tape.edges[i], tape.edges[i + 1]):
                z += tape.coefficient[edge, y] * value[tape.source[edge], y]
            argument[i, y] = value[i, y] = z
        if kind == EXP:
            exponentiate(value[i], 0, years)
            for y in eights(0, years):
                slope[i, y] = second_derivative[i, y] = third_derivative[i, y] = value[i, y]
        elif kind == LOG:
            for year in range(years):
                value[i, year] = math.log(argument[i, year])
            for y in eights(0, years):
                inverse = slope[i, y] = 1.0 / argument[i, y]
                second_derivative[i, y] = -1.0 * inverse * inverse
                third_derivative[i, y] = 2.0 * inverse * inverse * inverse
        elif kind == NORMAL:
            log_sd = value[tape.scale[i], 0] if tape.scale[i] else 0.0
            precision = math.exp(-2 * log_sd)
            for y in eights(0, years):
                z, counted = argument[i, y], tape.counted[i, y]
                value[i, y] = counted * (
                    0.5 * precision * z * z + (log_sd + _LOG_ROOT_TWO_PI + tape.width[i, y])
                )
                slope[i, y], second_derivative[i, y] = counted * precision * z, counted * precision
        elif kind == SQUARE:
            for y in eights(0, years):
                z = argument[i, y]
                value[i, y], slope[i, y], second_derivative[i, y] = z * z, 2.0 * z, each(2.0)
        elif kind == LINEAR:
            for y in eights(0, years):
                value[i, y], slope[i, y] = tape.counted[i, y] * argument[i, y], tape.counted[i, y]
        elif kind == CENSORED:
            for year in range(years):
                counts = tape.counted[i, year]
                term = censored(argument[i, year], tape.width[i, year]) if counts else (0.0, 0.0, 0.0, 0.0)
                for order in range(4):
                    jet[order, i, year] = term[order]
        else:
            for y in eights(0, years):
                slope[i, y] = each(1.0)
        if kind >= LINEAR:
            for y in eights(0, years):
                terms += value[i, y]
    return total(terms)


@short_kernel
def push_forward(tape: Tape, slope: np.ndarray, change: np.ndarray, argument: np.ndarray) -> None:
    """The chain rule, forwards. `change` enters as each slot's own change and leaves as its whole change.

    The changes in the nodes' arguments are added to `argument`.
    """
    years = slope.shape[1]
    for i in range(tape.first_node, len(tape.kind)):
        for edge in range(tape.edges[i], tape.edges[i + 1]):
            j = tape.source[edge]
            for y in eights(0, years):
                argument[i, y] += tape.coefficient[edge, y] * change[j, y]
        for y in eights(0, years):
            change[i, y] += slope[i, y] * argument[i, y]


@short_kernel
def pull_back(tape: Tape, slope: np.ndarray, seed: np.ndarray, adjoint: np.ndarray) -> None:
    """The chain rule, backwards: add to `adjoint` the derivatives of the sum of `seed` times arguments."""
    for i in range(len(tape.kind) - 1, tape.first_node - 1, -1):
        for edge in range(tape.edges[i], tape.edges[i + 1]):
            j = tape.source[edge]
            for y in eights(0, slope.shape[1]):
                adjoint[j, y] += tape.coefficient[edge, y] * (seed[i, y] + slope[i, y] * adjoint[i, y])


@short_kernel(inline="always")
def _same_state(depends: np.ndarray, earlier: int, row: int) -> int:
    """The first row from `row` on that is for the state of the row `earlier`. Rows rise by state."""
    while depends[row] != depends[earlier]:
        row += 1
    return row


@short_kernel
def differentiate(tape: Tape, slope: np.ndarray, gradients: np.ndarray) -> None:
    """The gradient of each node's argument in the states, with a row for each entry of `tape.depends`."""
    years = slope.shape[1]
    for i in range(tape.first_node, len(tape.kind)):
        for row in range(tape.reach[i], tape.reach[i + 1]):
            for y in eights(0, years):
                gradients[row, y] = each(0.0)
        for edge in range(tape.edges[i], tape.edges[i + 1]):
            j, row = tape.source[edge], tape.reach[i]
            for earlier in range(tape.reach[j], tape.reach[j + 1]):
                row = _same_state(tape.depends, earlier, row)
                for y in eights(0, years):
                    gradients[row, y] += tape.coefficient[edge, y] * slope[j, y] * gradients[earlier, y]


@short_kernel
def hessian(tape: Tape, curvature: np.ndarray, gradients: np.ndarray, pairs: np.ndarray) -> None:
    """Sum `curvature` times each gradient's outer product into the upper triangle of each year's `pairs`."""
    years = curvature.shape[1]
    for a in range(len(pairs)):
        for b in range(a, len(pairs)):
            for y in eights(0, years):
                pairs[a, b, y] = each(0.0)
    for i in range(tape.first_node, len(tape.kind)):
        if tape.kind[i] == IDENTITY or tape.kind[i] == LINEAR:
            continue
        for one in range(tape.reach[i], tape.reach[i + 1]):
            for other in range(one, tape.reach[i + 1]):
                a, b = tape.depends[one], tape.depends[other]
                for y in eights(0, years):
                    pairs[a, b, y] += curvature[i, y] * gradients[one, y] * gradients[other, y]


@short_kernel
def spread(
    tape: Tape,
    slope: np.ndarray,
    curvature: np.ndarray,
    gradients: np.ndarray,
    covariance: np.ndarray,
    adjoint: np.ndarray,
    found: np.ndarray,
) -> None:
    """Add to `found[0]` each argument's variance, given the upper triangle of covariance[state, state, year].

    `found[1]` gets the derivative, in each node's slope, of half the sum of `curvature` times those
    variances. `adjoint` is zeroed work space, shaped like `gradients`.
    """
    years = slope.shape[1]
    variance, by_slope = found[0], found[1]
    product = np.zeros(years)
    for i in range(len(tape.kind) - 1, tape.first_node - 1, -1):
        for one in range(tape.reach[i], tape.reach[i + 1]):
            for other in range(tape.reach[i], tape.reach[i + 1]):
                a, b = tape.depends[min(one, other)], tape.depends[max(one, other)]
                for y in eights(0, years):
                    product[y] += covariance[a, b, y] * gradients[other, y]
            for y in eights(0, years):
                variance[i, y] += product[y] * gradients[one, y]
                by_slope[i, y] += adjoint[one, y] * gradients[one, y]
                adjoint[one, y] = slope[i, y] * adjoint[one, y] + curvature[i, y] * product[y]
                product[y] = each(0.0)
        for edge in range(tape.edges[i], tape.edges[i + 1]):
            j, row = tape.source[edge], tape.reach[i]
            for earlier in range(tape.reach[j], tape.reach[j + 1]):
                row = _same_state(tape.depends, earlier, row)
                for y in eights(0, years):
                    adjoint[earlier, y] += tape.coefficient[edge, y] * adjoint[row, y]
