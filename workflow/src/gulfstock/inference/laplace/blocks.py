"""Compiled algebra for a symmetric block-tridiagonal matrix, with one block a year.

The matrix is given as pairs[state, state, year], over the states of a year and of the next. Its factor
L D L' is kept as factor[year, state, state]: row k holds D on the diagonal, and to the right of that
column k of L.
"""

import math

import numpy as np

from gulfstock.inference.compiled import kernel

_FAST = {"contract", "reassoc"}


@kernel(fastmath=_FAST)
def factorise(pairs: np.ndarray, ridge: float, factor: np.ndarray) -> float:
    """Factor the matrix plus a ridge. Returns its log determinant, or NaN unless it is positive definite."""
    years, size, both = factor.shape
    work = np.zeros((both, both))
    log_determinant = 0.0
    for y in range(years):
        for a in range(size):
            for b in range(a, size):
                work[a, b] = work[size + a, size + b] + pairs[a, b, y]
                work[size + a, size + b] = pairs[size + a, size + b, y]
            for b in range(size, both):
                work[a, b] = pairs[a, b, y]
        for k in range(size):
            pivot = work[k, k] + ridge
            if not pivot > 1e-10:
                return math.nan
            log_determinant += math.log(pivot)
            factor[y, k, k], inverse = pivot, 1 / pivot
            for a in range(np.uint64(k + 1), np.uint64(both)):
                multiple = factor[y, k, a] = work[k, a] * inverse
                if multiple != 0:
                    for b in range(a, np.uint64(both)):
                        work[a, b] -= multiple * work[k, b]
    return log_determinant


@kernel(fastmath=_FAST)
def solve(factor: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Solve for a right-hand side given by state and year, over this year's states and the next's."""
    years, size, both = factor.shape
    x = np.zeros((years + 1) * size)
    for y in range(years):
        for a in range(both):
            x[y * size + a] += right[a, y]
    for y in range(years):
        window = x[y * size :]
        for k in range(size):
            known = window[k]
            for a in range(np.uint64(k + 1), np.uint64(both)):
                window[a] -= factor[y, k, a] * known
    for y in range(years - 1, -1, -1):
        window = x[y * size :]
        for k in range(size - 1, -1, -1):
            rest = window[k] / factor[y, k, k]
            for a in range(np.uint64(k + 1), np.uint64(both)):
                rest -= factor[y, k, a] * window[a]
            window[k] = rest
    return x[: years * size].reshape(years, size)


@kernel(fastmath=_FAST)
def invert(factor: np.ndarray, pairs: np.ndarray) -> None:
    """The blocks of the inverse within a year and between neighbours, by Takahashi's recursion."""
    years, size, both = factor.shape
    work = np.zeros((both, both))
    for y in range(years - 1, -1, -1):
        for a in range(size):
            for b in range(size):
                work[size + a, size + b] = work[a, b]
        for k in range(size - 1, -1, -1):
            diagonal = 1 / factor[y, k, k]
            for a in range(np.uint64(k + 1), np.uint64(both)):
                entry = 0.0
                for b in range(np.uint64(k + 1), np.uint64(both)):
                    entry -= factor[y, k, b] * work[a, b]
                work[k, a] = work[a, k] = entry
                diagonal -= factor[y, k, a] * entry
            work[k, k] = diagonal
        for a in range(both):
            for b in range(both):
                pairs[a, b, y] = work[a, b]
