"""Compiled special functions, each with its derivative."""

from math import factorial, log

import numpy as np

from gulfstock.inference.compiled import kernel

#: Infinities and NaN keep their meaning.
FAST = {"contract", "arcp", "nsz"}
HALF_LOG_TWO_PI = 0.9189385332046728
STIRLING_FROM = 10.0  # the series below is good to 1e-12 from here
_LOG_2_E = 1 / log(2)
_LOG_2 = (0.6931471803691238, 1.9082149292705877e-10)  # in two parts, the first with digits to spare
_EXP_SERIES = tuple(1 / factorial(order) for order in range(13, -1, -1))


@kernel
def _two_to(power: float) -> float:
    """A whole power of two. Adding 2**52 leaves the biased exponent in a double's low bits."""
    return np.int64(np.float64(power + (2.0**52 + 1023)).view(np.int64) << 52).view(np.float64)


@kernel(fastmath={"contract"})
def exponentiate(v: np.ndarray, first: int, end: int) -> None:
    """Replace these values by their exponentials, to the last digit or so, in vector instructions."""
    for i in range(first, end):
        x = v[i]
        x = 710.0 if x > 710.0 else -746.0 if x < -746.0 else x  # beyond these it is infinity or zero
        power = np.floor(x * _LOG_2_E + 0.5)
        rest = x - power * _LOG_2[0] - power * _LOG_2[1]
        series = 0.0
        for coefficient in _EXP_SERIES:
            series = series * rest + coefficient
        half = np.floor(power * 0.5)  # a double holds each half of the power, even where it cannot the whole
        v[i] = series * _two_to(half) * _two_to(power - half)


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
