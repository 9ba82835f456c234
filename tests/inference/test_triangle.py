"""The sampler's metric, as it is stored."""

import numpy as np
import pytest

from gulfstock.inference.triangle import MOST_DISTORTION, Triangle


@pytest.mark.parametrize(("size", "own_sd", "rounded"), [(1, 1, True), (64, 1, True), (71, 1e-5, False)])
def test_both_products_are_of_one_matrix_close_to_the_factor(size, own_sd, rounded):
    """Where each variable is all but fixed by the first five, 16 bits would not do."""
    rng = np.random.default_rng(0)
    factor = own_sd * (np.eye(size) + np.tril(rng.normal(0, 0.1, (size, size)), -1))
    factor[:, :5] += np.tril(rng.uniform(0.1, 0.2, (size, size)) + np.eye(size))[:, :5]
    factor *= 10 ** rng.uniform(-4, 4, (size, 1))
    triangle = Triangle(factor)
    assert triangle.rounded == rounded
    stored = np.array([triangle.times(unit) for unit in np.eye(size)]).T
    np.testing.assert_allclose([triangle.transposed_times(unit) for unit in np.eye(size)], stored, rtol=1e-6)
    assert np.linalg.norm(np.linalg.solve(factor, stored) - np.eye(size), axis=0).max() < MOST_DISTORTION
