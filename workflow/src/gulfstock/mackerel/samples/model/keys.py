"""Length-weight relations, age-length keys, and the raising of samples to landings."""

from dataclasses import dataclass

import numpy as np

#: Weighed fish that a length-weight regression needs.
MIN_WEIGHED = 20


@dataclass(frozen=True)
class LengthWeight:
    """log grams = intercept + exponent x log mm, with normal errors."""

    intercept: float
    exponent: float
    residual_sd: float
    fish: int
    #: A square root of the covariance of the two coefficients.
    root: np.ndarray

    def kilograms(self, length: np.ndarray, rng: np.random.Generator | None = None) -> np.ndarray:
        """Mean weight at length, corrected for the logarithm's bias. With ``rng``, a draw of it."""
        shift = np.zeros(2) if rng is None else self.root @ rng.standard_normal(2)
        log_grams = self.intercept + shift[0] + (self.exponent + shift[1]) * np.log(length)
        return np.exp(log_grams + self.residual_sd**2 / 2) / 1000


def fit_length_weight(length: np.ndarray, weight: np.ndarray) -> LengthWeight | None:
    """The log-log regression, or None if the fish are too few or all much of a size."""
    if len(length) < MIN_WEIGHED or length.max() < 1.1 * length.min():
        return None
    design = np.column_stack([np.ones(len(length)), np.log(length)])
    coefficients, squares, *_ = np.linalg.lstsq(design, np.log(weight))
    sd = float(np.sqrt(squares[0] / (len(length) - 2)))
    root = sd * np.linalg.cholesky(np.linalg.inv(design.T @ design))
    return LengthWeight(coefficients[0], coefficients[1], sd, len(length), root)


def proportions(aged: np.ndarray, otherwise: np.ndarray) -> np.ndarray:
    """The share of each age (last axis) at length, and ``otherwise`` at a length with no aged fish."""
    totals = aged.sum(axis=-1, keepdims=True)
    return np.where(totals > 0, aged / np.where(totals > 0, totals, 1), otherwise)


def complete_key(aged: np.ndarray, lengths: np.ndarray, beyond: np.ndarray | None = None) -> np.ndarray:
    """An age-length key with a row for every length, from counts by length and age.

    A length with no aged fish is interpolated between its neighbours. Outside the aged lengths it takes
    its row of ``beyond``, or else the nearest row.
    """
    seen = aged.sum(axis=1) > 0
    shares = aged[seen] / aged[seen].sum(axis=1, keepdims=True)
    key = np.column_stack([np.interp(lengths, lengths[seen], column) for column in shares.T])
    if beyond is not None:
        outside = (lengths < lengths[seen].min()) | (lengths > lengths[seen].max())
        key[outside] = beyond[outside]
    return key


def raise_to_landings(measured: np.ndarray, kilograms: np.ndarray, tonnes: np.ndarray) -> np.ndarray:
    """Thousands of fish landed by stratum and length: the sample, times landed over sampled weight."""
    return measured * (tonnes / (measured * kilograms).sum(axis=1))[:, None]


def resample_lengths(samples: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """One bootstrap of a stratum's length frequency, from counts by sample and length.

    Fish of one landing are alike, so whole samples are drawn: n - 1 of them, rescaled, which leaves the
    variance unbiased. A lone sample can only have its fish drawn.
    """
    count = len(samples)
    if count > 1:
        return rng.multinomial(count - 1, np.full(count, 1 / count)) @ samples * count / (count - 1)
    total = samples.sum()
    return rng.multinomial(int(np.ceil(total)), samples[0] / total).astype(float)
