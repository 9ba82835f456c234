"""Compiled algebra for a symmetric block-banded matrix, with one block a year.

The matrix is given as the upper triangle of pairs[state, state, year], over a year's window: its states, the
next year's, and any later ones that its terms reach. `shift[i]` is the place in next year's window of this
year's place i.
"""

import math
from typing import NamedTuple

import numpy as np

from gulfstock.inference.compiled import short_kernel
from gulfstock.inference.vectors import each, eights, total, zeros

_FAST = {"contract"}


class Factor(NamedTuple):
    """L D L', with its work space."""

    shift: np.ndarray
    #: By year, state k and place: column k of L below the diagonal, and zero elsewhere.
    lower: np.ndarray
    #: By year and state: one over D.
    inverse: np.ndarray
    #: By state k and place: 1 to the right of k.
    right_of: np.ndarray
    #: Two matrices over a window.
    work: np.ndarray


def room_for(years: int, size: int, window: np.ndarray) -> Factor:
    """A factor for ``size`` states a year, whose ``window`` is as a graph's."""
    places, right_of = len(window), zeros(size, len(window))
    right_of[:, :places] = np.arange(places) > np.arange(size)[:, None]
    shift = np.searchsorted(window, window - size).astype(np.uint64)
    return Factor(
        shift, zeros(years, size, places), np.zeros((years, size)), right_of, zeros(2, places, places)
    )


@short_kernel(inline="always")
def _span(first: int, end: int) -> range:
    """Places with no sign, which Numba need not check for being negative."""
    return range(np.uint64(first), np.uint64(end))


@short_kernel(fastmath=_FAST)
def factorise(pairs: np.ndarray, ridge: float, factor: Factor) -> float:
    """Factor the matrix plus a ridge. Returns its log determinant, or NaN unless it is positive definite."""
    shift, lower, inverse, right_of, work = factor
    (years, size, width), window = lower.shape, len(shift)
    given, rows = work[0], work[1]
    work.fill(0.0)
    log_determinant, product = 0.0, 1.0
    for y in range(years):
        for a in _span(0, window):
            for b in _span(a, window):
                given[a, b] = pairs[a, b, y]
        for a in _span(size, window):  # what last year's states left
            for b in _span(a, window):
                given[shift[a], shift[b]] += rows[a, b]
        for a in range(window):
            for across in eights(a, width):
                row = given[a, across]
                for k in _span(0, min(a, size)):
                    row -= lower[y, k, a] * rows[k, across]
                rows[a, across] = row
            if a < size:
                pivot = rows[a, a] + ridge
                if not pivot > 1e-10:
                    return math.nan
                product *= pivot
                if not 1e-100 < product < 1e100:
                    log_determinant, product = log_determinant + math.log(product), 1.0
                scale = inverse[y, a] = 1 / pivot
                for across in eights(a, width):
                    lower[y, a, across] = rows[a, across] * right_of[a, across] * scale
    return log_determinant + math.log(product)


@short_kernel(fastmath=_FAST)
def solve(factor: Factor, right: np.ndarray) -> np.ndarray:
    """Solve for a right-hand side given by place in the window and year. Returns states by year."""
    shift, lower, inverse = factor[:3]
    (years, size, width), window = lower.shape, len(shift)
    x, states = np.zeros((years + 1, width)), np.empty((years, size))
    for y in range(years):
        for a in _span(0, window):
            x[y, a] += right[a, y]
        for k in range(size):
            known = x[y, k]
            states[y, k] = known * inverse[y, k]
            for across in eights(k, width):
                x[y, across] -= lower[y, k, across] * known
        for a in _span(size, window):
            x[y + 1, shift[a]] = x[y, a]
    x.fill(0.0)
    for y in range(years - 1, -1, -1):
        for a in _span(size, window):
            x[y, a] = x[y + 1, shift[a]]
        for k in _span(0, size):
            later = each(0.0)
            for across in eights(size, width):
                later += lower[y, k, across] * x[y, across]
            states[y, k] -= total(later)
        for a in range(size - 1, -1, -1):
            known = x[y, a] = states[y, a]
            for k in _span(0, a):
                states[y, k] -= lower[y, k, a] * known
    return states


@short_kernel(fastmath=_FAST)
def invert(factor: Factor, pairs: np.ndarray) -> None:
    """The inverse within each year's window, by Takahashi's recursion."""
    shift, lower, inverse, _, work = factor
    (years, size, width), window = lower.shape, len(shift)
    here, later = work[0], work[1]
    work.fill(0.0)
    for y in range(years - 1, -1, -1):
        here, later = later, here
        for a in _span(size, window):
            for b in _span(size, window):
                here[a, b] = later[shift[a], shift[b]]
        for k in range(size - 1, -1, -1):
            explained = each(0.0)
            for across in eights(k, width):
                row = each(0.0)
                for b in _span(k + 1, window):
                    row -= lower[y, k, b] * here[b, across]
                here[k, across] = row
                explained += lower[y, k, across] * row
            here[k, k] = inverse[y, k] - total(explained)
            for b in _span(k + 1, window):
                here[b, k] = here[k, b]
        for a in _span(0, window):
            for b in _span(a, window):
                pairs[a, b, y] = here[a, b]
