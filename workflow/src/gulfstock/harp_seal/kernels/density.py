"""The log density that the sampler sees."""

import numpy as np

from gulfstock.compiled import kernel
from gulfstock.harp_seal.kernels.coordinates import constrain, pull_back
from gulfstock.harp_seal.kernels.joint import log_joint
from gulfstock.harp_seal.kernels.layout import Coordinates, Herd, Places


@kernel
def log_density(
    position: np.ndarray, size: int, at: Places, herd: Herd, axes: Coordinates
) -> tuple[float, np.ndarray]:
    """The log posterior density at an unbounded position, up to a constant, and its gradient."""
    theta, d_theta = np.empty(size), np.zeros(size)
    total = constrain(position, theta, at, axes, len(herd.ice_area))
    total += log_joint(theta, d_theta, at, herd, np.bool_(True))
    return total, pull_back(position, theta, d_theta, at, axes, len(herd.ice_area))
