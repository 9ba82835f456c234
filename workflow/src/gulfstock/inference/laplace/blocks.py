"""Compiled algebra for a symmetric block-banded matrix, with one block a year.

The matrix is given as pairs[state, state, year], over a year's window: its states, the next year's, and
any later ones that its terms reach. `shift[i]` is the place in next year's window of this year's place i.
The factor L D L' is kept as factor[year, state, place]: row k holds D on the diagonal, and to the right
of that column k of L.
"""

import math

import numpy as np

from gulfstock.inference.compiled import kernel

_FAST = {"contract", "reassoc"}


@kernel(fastmath=_FAST)
def factorise(pairs: np.ndarray, shift: np.ndarray, ridge: float, factor: np.ndarray) -> float:
    """Factor the matrix plus a ridge. Returns its log determinant, or NaN unless it is positive definite."""
    years, size, window = factor.shape
    work, left = np.zeros((window, window)), np.zeros((window, window))
    log_determinant = 0.0
    for y in range(years):
        work, left = left, work
        for a in range(np.uint64(window)):
            for b in range(a, np.uint64(window)):
                work[a, b] = pairs[a, b, y]
        for a in range(np.uint64(size), np.uint64(window)):
            for b in range(a, np.uint64(window)):
                work[shift[a], shift[b]] += left[a, b]
        for k in range(size):
            pivot = work[k, k] + ridge
            if not pivot > 1e-10:
                return math.nan
            log_determinant += math.log(pivot)
            factor[y, k, k], inverse = pivot, 1 / pivot
            for a in range(np.uint64(k + 1), np.uint64(window)):
                multiple = factor[y, k, a] = work[k, a] * inverse
                if multiple != 0:
                    for b in range(a, np.uint64(window)):
                        work[a, b] -= multiple * work[k, b]
    return log_determinant


@kernel(fastmath=_FAST)
def solve(factor: np.ndarray, shift: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Solve for a right-hand side given by place in the window and year. Returns states by year."""
    years, size, window = factor.shape
    x = np.zeros((years + 1, window))
    for y in range(years):
        here = x[y]
        for a in range(window):
            here[a] += right[a, y]
        for k in range(size):
            known = here[k]
            for a in range(np.uint64(k + 1), np.uint64(window)):
                here[a] -= factor[y, k, a] * known
        for a in range(size, window):
            x[y + 1, shift[a]] = here[a]
    x[years] = 0.0
    for y in range(years - 1, -1, -1):
        here = x[y]
        for a in range(size, window):
            here[a] = x[y + 1, shift[a]]
        for k in range(size - 1, -1, -1):
            rest = here[k] / factor[y, k, k]
            for a in range(np.uint64(k + 1), np.uint64(window)):
                rest -= factor[y, k, a] * here[a]
            here[k] = rest
    return x[:years, :size].copy()


@kernel(fastmath=_FAST)
def invert(factor: np.ndarray, shift: np.ndarray, pairs: np.ndarray) -> None:
    """The inverse within each year's window, by Takahashi's recursion."""
    years, size, window = factor.shape
    work, later = np.zeros((window, window)), np.zeros((window, window))
    for y in range(years - 1, -1, -1):
        work, later = later, work
        for a in range(np.uint64(size), np.uint64(window)):
            for b in range(np.uint64(size), np.uint64(window)):
                work[a, b] = later[shift[a], shift[b]]
        for k in range(size - 1, -1, -1):
            diagonal = 1 / factor[y, k, k]
            for a in range(np.uint64(k + 1), np.uint64(window)):
                entry = 0.0
                for b in range(np.uint64(k + 1), np.uint64(window)):
                    entry -= factor[y, k, b] * work[a, b]
                work[k, a] = work[a, k] = entry
                diagonal -= factor[y, k, a] * entry
            work[k, k] = diagonal
        for a in range(window):
            for b in range(window):
                pairs[a, b, y] = work[a, b]
