"""The mode of a log density and its curvature, from its gradient: the makings of a dense metric."""

import numpy as np
from scipy import linalg, optimize

from gulfstock.inference.nuts import LogDensity

STEP = 1e-6


def precision(log_density: LogDensity, positions: np.ndarray) -> np.ndarray:
    """Minus the Hessian, by differences of the gradient, averaged over positions."""
    total = np.zeros((positions.shape[1],) * 2)
    for position in positions.copy():
        total += log_density(position)[1]
        for i, value in enumerate(position):
            position[i] = value + STEP
            total[i] -= log_density(position)[1]
            position[i] = value
    return (total + total.T) / (2 * STEP * len(positions))


def covariance(precision: np.ndarray) -> np.ndarray:
    """The inverse of a precision matrix, after any curvature of the wrong sign has been turned round."""
    scale = 1 / np.sqrt(np.maximum(np.abs(np.diag(precision)), 1e-2))
    values, vectors = linalg.eigh(precision * scale * scale[:, None], driver="evd")
    root = scale[:, None] * vectors / np.sqrt(np.maximum(np.abs(values), 1e-5))
    return root @ root.T


def widened(covariance: np.ndarray, draws: np.ndarray, leading: int) -> np.ndarray:
    """A covariance, widened to that of the draws along whatever moves with the `leading` coordinates.

    A curved ridge is steep in another direction at each point, so its mean Hessian makes it too short.
    """
    factor = linalg.cholesky(covariance, lower=True)
    white = linalg.solve_triangular(factor, (draws - draws.mean(0)).T, lower=True)
    basis = np.linalg.qr(white @ white[:leading].T)[0]
    variances, axes = linalg.eigh(np.cov(basis.T @ white))
    by_chance = 1 + len(covariance) / len(draws)
    directions = factor @ basis @ axes
    return covariance + (directions * np.maximum(variances - by_chance, 0)) @ directions.T


def climb(log_density: LogDensity, position: np.ndarray, free: np.ndarray) -> np.ndarray:
    """The mode over the `free` coordinates."""
    curvature = np.diag(precision(log_density, position[None]))
    scale = free / np.sqrt(np.maximum(np.abs(curvature), 1))

    def cost(step: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = log_density(position + scale * step)
        if not np.isfinite(value + gradient.sum()):
            return 1e12, np.zeros(len(step))
        return -value, -gradient * scale

    best = optimize.minimize(
        cost, np.zeros(len(position)), jac=True, method="L-BFGS-B", options={"maxiter": 400}
    )
    return position + scale * best.x
