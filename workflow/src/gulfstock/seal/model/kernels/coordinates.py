"""The change of variables between the sampler's unbounded position and the parameters.

It leaves the posterior as it is, and makes it nearer to a Gaussian: ridges are straightened, and each
year effect is measured in its posterior SD, which follows the prior SD only as far as the data are silent.
"""

from math import exp, log, log1p, sqrt

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.seal.model.kernels.layout import (
    FAST,
    FECUNDITY_SD,
    POSITIVE,
    REAL,
    SURVIVAL_SD,
    WALLED,
    Coordinates,
    Places,
)

# A year effect sits in an exponent within an exponent, so a large one is a wall that traps the sampler.
# So is a large ice effect. Beyond WALL_AT, each gains only 1 - SOFTENING for a unit of its coordinate.
SOFTENING, WALL_AT, WALL_WIDTH = 0.8, 0.4, 0.4


@kernel(fastmath=FAST)
def softened(x: float) -> tuple[float, float, float]:
    """A hyperbola whose slope falls from 1 to 1 - SOFTENING, with its first two derivatives."""
    radius = sqrt((x - WALL_AT) ** 2 + WALL_WIDTH**2)
    rise = (x - WALL_AT + radius) / 2
    return x - SOFTENING * rise, 1 - SOFTENING * rise / radius, -SOFTENING * WALL_WIDTH**2 / (2 * radius**3)


def unsoftened(effect: np.ndarray) -> np.ndarray:
    """The inverse of `softened`."""
    over = effect - WALL_AT
    return WALL_AT + (
        (2 - SOFTENING) * over + SOFTENING * np.sqrt(over**2 + (1 - SOFTENING) * WALL_WIDTH**2)
    ) / (2 - 2 * SOFTENING)


@kernel(fastmath=FAST)
def constrain(position: np.ndarray, theta: np.ndarray, at: Places, axes: Coordinates, areas: int) -> float:
    """Fill `theta`, and return the log determinant of the Jacobian."""
    total = 0.0
    for i in axes.order:
        x = position[i]
        if axes.support[i] == REAL:
            theta[i] = x
        elif axes.support[i] == WALLED:
            offset, slope, _ = softened(x)
            theta[i] = axes.knee[i] - WALL_AT + offset
            total += log(slope)
        elif axes.support[i] == POSITIVE:
            if axes.anchor[i] >= 0:
                x -= axes.ridge[i] * theta[axes.anchor[i]] / axes.knee[i]
            softplus = max(x, 0.0) + log1p(exp(-abs(x)))
            theta[i] = axes.knee[i] * softplus
            total += log(axes.knee[i]) + x - softplus
        else:
            theta[i] = 1 / (1 + exp(-x))
            total += log(theta[i] * (1 - theta[i]))
    for i in range(at.survival_effect, at.young_removal):
        sd = theta[SURVIVAL_SD if i < at.fecundity_effect else FECUNDITY_SD]
        scale = sd / sqrt(1 + sd * sd * axes.information[i - at.survival_effect])
        theta[i], slope, _ = softened(position[i] * scale)
        total += log(scale * slope)
    for i in range(at.young_removal, at.pupping_share):
        theta[i] = position[i]
    for row in range((len(theta) - at.pupping_share) // areas):  # log ratios to the last area's share
        first, ratios = at.pupping_share + row * areas, at.pupping_share + row * (areas - 1)
        theta[first + areas - 1], whole = 1.0, 1.0
        for area in range(areas - 1):
            theta[first + area] = exp(position[ratios + area])
            whole += theta[first + area]
            total += position[ratios + area]
        for area in range(areas):
            theta[first + area] /= whole
        total -= areas * log(whole)
    return total


@kernel(fastmath=FAST)
def pull_back(
    position: np.ndarray, theta: np.ndarray, d_theta: np.ndarray, at: Places, axes: Coordinates, areas: int
) -> np.ndarray:
    """The gradient, in the position, of the log density with its log determinant. Overwrites `d_theta`."""
    gradient = np.empty(len(position))
    for row in range((len(theta) - at.pupping_share) // areas):
        first, ratios = at.pupping_share + row * areas, at.pupping_share + row * (areas - 1)
        mean = float(areas)
        for area in range(areas):
            mean += theta[first + area] * d_theta[first + area]
        for area in range(areas - 1):
            gradient[ratios + area] = 1 + theta[first + area] * (d_theta[first + area] - mean)
    for i in range(at.young_removal, at.pupping_share):
        gradient[i] = d_theta[i]
    for i in range(at.survival_effect, at.young_removal):
        sd = SURVIVAL_SD if i < at.fecundity_effect else FECUNDITY_SD
        power = 1 / (1 + theta[sd] ** 2 * axes.information[i - at.survival_effect])
        scale = theta[sd] * sqrt(power)
        _, slope, second_derivative = softened(position[i] * scale)
        gradient[i] = (d_theta[i] * slope + second_derivative / slope) * scale
        d_theta[sd] += power * (gradient[i] * position[i] + 1) / theta[sd]
    for i in axes.order[::-1]:
        if axes.support[i] == REAL:
            gradient[i] = d_theta[i]
        elif axes.support[i] == WALLED:
            _, slope, second_derivative = softened(position[i])
            gradient[i] = d_theta[i] * slope + second_derivative / slope
        elif axes.support[i] == POSITIVE:
            logarithmic = exp(-theta[i] / axes.knee[i])
            gradient[i] = d_theta[i] * axes.knee[i] * (1 - logarithmic) + logarithmic
            if axes.anchor[i] >= 0:
                d_theta[axes.anchor[i]] -= gradient[i] * axes.ridge[i] / axes.knee[i]
        else:
            gradient[i] = d_theta[i] * theta[i] * (1 - theta[i]) + 1 - 2 * theta[i]
    return gradient
