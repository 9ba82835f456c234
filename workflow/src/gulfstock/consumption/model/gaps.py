"""Filling the gaps inside a yearly series, with their uncertainty.

The smoother is a local linear trend: a level and a slope that both wander. Its two variances are averaged
over by their posterior, so a series of three points gets wide intervals and not a lucky fit.
"""

import numpy as np

#: A grid of the yearly SD of the level and of the slope, relative to the size of the series.
_LEVEL_SD, _SLOPE_SD = (
    grid.reshape(-1, 1, 1) for grid in np.meshgrid(np.geomspace(0.005, 1.5, 14), np.geomspace(3e-4, 0.05, 8))
)
#: Weak lognormal priors: predators' series seldom move by more than a few tenths in a year.
_LOG_PRIOR = -0.5 * (np.log(_LEVEL_SD / 0.05) ** 2 + np.log(_SLOPE_SD / 0.005) ** 2).ravel()
#: A vague variance for the starting level and for the rise over the whole series.
_VAGUE = 100.0


def smooth(years: np.ndarray, values: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean and variance at ``wanted`` of a series through ``values``, which vary on a scale of 1."""
    time = np.concatenate([years, wanted]).astype(float) - years[0]
    earlier, later = np.minimum.outer(time, time), np.maximum.outer(time, time)
    line = _VAGUE * (1 + np.outer(time, time) / time.max() ** 2)
    covariance = line + _LEVEL_SD**2 * earlier + _SLOPE_SD**2 * earlier**2 * (3 * later - earlier) / 6

    n, centred = len(years), values - values.mean()
    known, between = covariance[:, :n, :n], covariance[:, :n, n:]
    solved = np.linalg.solve(known, np.dstack([np.tile(centred, (len(known), 1)), between]))
    means = np.einsum("gk,gkw->gw", solved[..., 0], between)
    variances = np.einsum("gww->gw", covariance[:, n:, n:]) - (between * solved[..., 1:]).sum(1)

    log_weights = _LOG_PRIOR - 0.5 * (solved[..., 0] @ centred + np.linalg.slogdet(known)[1])
    weights = np.exp(log_weights - log_weights.max())
    weights /= weights.sum()
    mean = weights @ means
    return values.mean() + mean, (weights @ (variances + (means - mean) ** 2)).clip(0)


def fill(years: np.ndarray, centre: np.ndarray, sd: np.ndarray, logarithmic: bool) -> np.ndarray:
    """The mean and SD, or those of the log, for each gap of a series. Other years are NaN.

    The variance is the smoother's plus that of the neighbouring years, whose errors need not be independent.
    """
    known = np.isfinite(centre)
    filled = np.full((2, len(years)), np.nan)
    if known.sum() < 2:
        return filled
    gaps = ~known & (years > years[known][0]) & (years < years[known][-1])
    if not gaps.any():
        return filled
    centre, sd = centre[known], sd[known]
    values, errors = (np.log(centre), sd / centre) if logarithmic else (centre, sd)
    size = 1.0 if logarithmic else float(np.abs(values).max()) or 1.0
    mean, variance = smooth(years[known], values / size, years[gaps])
    filled[:, gaps] = (
        size * mean,
        np.sqrt(size**2 * variance + np.interp(years[gaps], years[known], errors**2)),
    )
    return filled
