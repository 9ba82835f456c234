"""Products with a large lower triangular matrix, which take as long as the matrix takes to read."""

import numpy as np
from scipy.linalg import solve_triangular

from gulfstock.inference.compiled import kernel

#: Rows are filled up to a multiple of this, so that vector loops leave no remainder, and four go together.
_BLOCK = 32
_LARGEST = np.iinfo(np.int16).max
#: The most that rounding may move any one column, in units of the matrix itself.
MOST_DISTORTION = 0.05
_FAST = {"contract", "reassoc"}


@kernel(fastmath=_FAST)
def _times(
    rows: np.ndarray, ends: np.ndarray, scale: np.ndarray, diagonal: np.ndarray, x: np.ndarray
) -> np.ndarray:
    single, totals = np.zeros((2, len(scale)), np.float32)
    for i in range(len(x)):
        single[i] = x[i]
    for i in range(0, len(scale), 4):
        a = b = c = d = np.float32(0)
        first, second, third, fourth = ends[i], ends[i + 1], ends[i + 2], ends[i + 3]
        for j in range(second - first):
            a += np.float32(rows[first + j]) * single[j]
            b += np.float32(rows[second + j]) * single[j]
            c += np.float32(rows[third + j]) * single[j]
            d += np.float32(rows[fourth + j]) * single[j]
        totals[i], totals[i + 1], totals[i + 2], totals[i + 3] = a, b, c, d
    return diagonal * x + scale[: len(x)] * totals[: len(x)]


@kernel(fastmath=_FAST)
def _transposed_times(
    rows: np.ndarray, ends: np.ndarray, scale: np.ndarray, diagonal: np.ndarray, x: np.ndarray
) -> np.ndarray:
    weights, totals = np.zeros((2, len(scale)), np.float32)
    for i in range(len(x)):
        weights[i] = scale[i] * x[i]
    for i in range(0, len(scale), 4):
        a, b, c, d = weights[i], weights[i + 1], weights[i + 2], weights[i + 3]
        first, second, third, fourth = ends[i], ends[i + 1], ends[i + 2], ends[i + 3]
        for j in range(second - first):
            totals[j] += (a * np.float32(rows[first + j]) + b * np.float32(rows[second + j])) + (
                c * np.float32(rows[third + j]) + d * np.float32(rows[fourth + j])
            )
    return diagonal * x + totals[: len(x)]


class Triangle:
    """A matrix close to `factor`, for a use in which any close one will do, such as a sampler's metric.

    Below the diagonal it is kept as 16-bit integers with a scale for each row, unless that would distort it.
    """

    def __init__(self, factor: np.ndarray) -> None:
        factor = np.array(factor, dtype=float)
        below, size = np.tril(factor, -1), len(factor)
        scale = np.maximum(np.abs(below).max(axis=1), 1e-30) / _LARGEST
        steps = below / scale[:, None]
        error = solve_triangular(
            factor, (steps.round() - steps) * scale[:, None], lower=True, check_finite=False
        )
        self.rounded = bool(np.linalg.norm(error, axis=0).max() <= MOST_DISTORTION)
        stored = steps.round().astype(np.int16) if self.rounded else steps.astype(np.float32)
        place = np.arange(size + (more := -size % _BLOCK))
        lengths = (place // _BLOCK + 1) * _BLOCK
        rows, ends = np.pad(stored, (0, more))[place < lengths[:, None]], np.append(0, lengths.cumsum())
        self._arrays = rows, ends.astype(np.uint64), np.pad(scale, (0, more)), np.diag(factor).copy()

    def times(self, x: np.ndarray) -> np.ndarray:
        return _times(*self._arrays, x)

    def transposed_times(self, x: np.ndarray) -> np.ndarray:
        return _transposed_times(*self._arrays, x)
