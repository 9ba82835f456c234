"""The four likelihoods (equations 22-33) with their gradients. Terms free of parameters are left out.

Each returns its log likelihood, and adds its gradient to `d_path` and `d_theta`.
"""

from math import exp, log

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.seal.model.kernels import layout
from gulfstock.seal.model.kernels.dynamics import BIRTHS, EXPOSURE, PUP_HAZARD, Path
from gulfstock.seal.model.kernels.layout import FAST, Herd, Places

HALF_LOG_TWO_PI = 0.9189385332046728
STIRLING_FROM = 10.0  # the series below is good to 1e-12 from here


@kernel(fastmath=FAST)
def log_gamma(z: float) -> tuple[float, float]:
    """The log gamma function and its derivative."""
    if not z > 0:
        return np.nan, np.nan
    product, slope = 1.0, 0.0
    while z < STIRLING_FROM:
        product, slope, z = product * z, slope * z + product, z + 1
    log_z, r = log(z), 1 / z
    s = r * r
    value = (z - 0.5) * log_z - z + HALF_LOG_TWO_PI + r * (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s / 1680)))
    digamma = log_z - r / 2 - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s / 240)))
    if slope == 0:
        return value, digamma
    return value - log(product), digamma - slope / product


@kernel(fastmath=FAST)
def log_rising(a: float, count: float) -> tuple[float, float]:
    """log(a (a + 1) ... (a + count - 1)) and its derivative in a: one logarithm for a small count."""
    if count == 0:
        return 0.0, 0.0
    if count > 16:
        high, low = log_gamma(a + count), log_gamma(a)
        return high[0] - low[0], high[1] - low[1]
    product, slope = a, 1.0
    for i in range(1, int(count)):
        product, slope = product * (a + i), slope * (a + i) + product
    return log(product), slope / product


@kernel(fastmath=FAST)
def pup_surveys(
    theta: np.ndarray, d_theta: np.ndarray, at: Places, herd: Herd, path: Path, d_path: Path
) -> float:
    """Equations 22 and 28: gamma."""
    total = 0.0
    for row in range(len(herd.surveys)):
        t, pups, error = int(herd.surveys[row, 0]), herd.surveys[row, 1], herd.surveys[row, 2]
        early, hazard = theta[at.early_mortality + row], path.yearly[PUP_HAZARD, t]
        counted = herd.density_unit * path.yearly[BIRTHS, t] * exp(-hazard * early)
        shape, scaled = (counted / error) ** 2, pups * counted / error**2
        normaliser, digamma = log_gamma(shape)
        total += shape * log(scaled) - normaliser - scaled
        d_log_counted = 2 * shape * (log(scaled) - digamma) + shape - scaled
        d_path.yearly[BIRTHS, t] += d_log_counted / path.yearly[BIRTHS, t]
        d_path.yearly[PUP_HAZARD, t] -= d_log_counted * early
        d_theta[at.early_mortality + row] -= d_log_counted * hazard
    return total


@kernel(fastmath=FAST)
def pregnancies(theta: np.ndarray, d_theta: np.ndarray, table: np.ndarray, path: Path, d_path: Path) -> float:
    """Equation 29: beta-binomial."""
    total, precision = 0.0, theta[layout.PREGNANCY_PRECISION]
    for row in range(len(table)):
        t, k, females, pregnant = int(table[row, 0]), int(table[row, 1]), table[row, 2], table[row, 3]
        rate = path.fecundity[t, k]
        yes, d_yes = log_rising(precision * rate, pregnant)
        no, d_no = log_rising(precision * (1 - rate), females - pregnant)
        both, d_both = log_rising(precision, females)
        total += yes + no - both
        d_path.fecundity[t, k] += precision * (d_yes - d_no)
        d_theta[layout.PREGNANCY_PRECISION] += rate * d_yes + (1 - rate) * d_no - d_both
    return total


@kernel(fastmath=FAST)
def age_samples(theta: np.ndarray, d_theta: np.ndarray, herd: Herd, path: Path, d_path: Path) -> float:
    """Equations 23 and 30: Dirichlet-multinomial. The oldest sampled class holds all older seals."""
    table, numbers, first = herd.age_samples, path.numbers, herd.youngest_sampled
    total, precision, classes = 0.0, theta[layout.AGE_PRECISION], table.shape[1] - 1
    slopes = np.empty(classes)
    for row in range(len(table)):
        t = int(table[row, 0])
        present, oldest, sampled, mean_slope = 0.0, 0.0, 0.0, 0.0
        for age in range(first, herd.ages):
            present += numbers[t, age]
        for age in range(first + classes - 1, herd.ages):
            oldest += numbers[t, age]
        for k in range(classes):
            share = (numbers[t, first + k] if k < classes - 1 else oldest) / present
            value, slopes[k] = log_rising(precision * share, table[row, k + 1])
            total += value
            mean_slope += share * slopes[k]
            sampled += table[row, k + 1]
        value, slope = log_rising(precision, sampled)
        total -= value
        d_theta[layout.AGE_PRECISION] += mean_slope - slope
        for age in range(first, herd.ages):
            d_path.numbers[t, age] += (
                precision / present * (slopes[min(age - first, classes - 1)] - mean_slope)
            )
    return total


@kernel(fastmath=FAST)
def removals(
    hazards: np.ndarray, d_theta: np.ndarray, at: Places, herd: Herd, path: Path, d_path: Path
) -> float:
    """Equations 24-27 and 31-33: negative binomial totals, and beta-binomial young among them."""
    table, total = herd.removals, 0.0
    previous, lived, d_log_lived = -1, 0.0, 0.0
    for row in range(len(table)):
        t, reported, reported_young = (
            int(table[row, layout.YEAR]),
            table[row, layout.REPORTED],
            table[row, layout.REPORTED_YOUNG],
        )
        dispersion, precision = table[row, layout.DISPERSION], table[row, layout.YOUNG_PRECISION]
        if t != previous:
            hazard = path.yearly[PUP_HAZARD, t]
            survival = exp(-hazard)
            previous, lived, d_log_lived = t, (1 - survival) / hazard, survival / (1 - survival) - 1 / hazard
        young = (
            herd.density_unit
            * path.yearly[BIRTHS, t]
            * lived
            * hazards[layout.YOUNG, row]
            * table[row, layout.RECOVERED_YOUNG]
        )
        adults = (
            herd.density_unit
            * path.yearly[EXPOSURE, t]
            * hazards[layout.ADULTS, row]
            * table[row, layout.RECOVERED_ADULT]
        )
        expected = young + adults
        young_share, adult_share = young / expected, adults / expected
        total -= reported * log(1 + dispersion / expected) + dispersion * log(expected + dispersion)
        d_log_expected = dispersion * (reported - expected) / (expected + dispersion)
        yes, d_yes = log_rising(precision * young_share, reported_young)
        no, d_no = log_rising(precision * adult_share, reported - reported_young)
        total += (
            yes + no - table[row, layout.LOG_FACTORIALS]
        )  # without this constant the sum would lose five digits
        d_logit = precision * (d_yes - d_no) * young_share * adult_share
        d_log_young = d_log_expected * young_share + d_logit
        d_log_adults = d_log_expected * adult_share - d_logit
        d_theta[at.young_removal + row] += d_log_young
        d_theta[at.adult_removal + row] += d_log_adults
        d_path.yearly[BIRTHS, t] += d_log_young / path.yearly[BIRTHS, t]
        d_path.yearly[PUP_HAZARD, t] += d_log_young * d_log_lived
        d_path.yearly[EXPOSURE, t] += d_log_adults / path.yearly[EXPOSURE, t]
    return total
