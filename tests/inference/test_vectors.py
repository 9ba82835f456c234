"""Eight values at once: a kernel gives what the same lines give in NumPy."""

import numba
import numpy as np
import pytest

from gulfstock.inference.vectors import WIDTH, each, eights, total, zeros


def arithmetic(first, row, table):
    """Its sum from the vector that holds `first` on, and a new last row."""
    summed = each(0.0)
    for y in eights(first, len(row)):
        value = (2.0 - row[y]) * table[0, y] / (table[1, y] + 0.5)
        value -= 1.0 / row[y]
        table[2, y] += value
        summed += value
    return total(summed)


compiled = numba.njit(arithmetic)


@pytest.mark.parametrize(("first", "length"), [(0, 8), (0, 24), (7, 24), (8, 24), (23, 24), (24, 24)])
def test_a_kernel_agrees_with_numpy(first, length):
    rng = np.random.default_rng(length)
    row, table = rng.uniform(1, 2, length), rng.uniform(size=(3, length))
    plain, before = table.copy(), table.copy()
    assert compiled(first, row, table) == pytest.approx(arithmetic(first, row, plain), rel=1e-14)
    assert table == pytest.approx(plain, rel=1e-13)
    assert list((table != before).sum(axis=1)) == [0, 0, length - first // WIDTH * WIDTH]


@pytest.mark.parametrize("table", [np.ones((3, 16))[:, ::2], np.ones((3, 8), np.float32), np.ones((2, 3, 8))])
def test_an_array_that_is_not_rows_of_doubles_does_not_compile(table):
    with pytest.raises(numba.TypingError):
        compiled(0, np.ones(8), table)


@pytest.mark.parametrize(("years", "filled"), [(1, 8), (8, 8), (53, 56)])
def test_zeros_are_whole_vectors_on_lines_of_the_cache(years, filled):
    array = zeros(3, years)
    assert (array.shape, array.ctypes.data % 64, array.any()) == ((3, filled), 0, False)
