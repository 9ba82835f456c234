"""The data model in plain NumPy (equations 28-33): likelihood, moments and replicates of each observation."""

from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy import stats
from scipy.special import gammaln

from gulfstock.seal.model.population import reconstruct


class Observations(NamedTuple):
    """One kind of data. Predictions have draws first, then observations, then ages for an age sample."""

    year: np.ndarray
    detail: np.ndarray  # the age or source that tells a year's observations apart
    observed: np.ndarray
    mean: np.ndarray
    variance: np.ndarray
    replicate: np.ndarray
    log_likelihood: np.ndarray  # (draw, observation)
    size: np.ndarray | None = None  # animals examined, if the observation is a count among them
    score: np.ndarray | None = None  # what each class counts for in a yearly summary

    def discrepancy(self, values: np.ndarray) -> np.ndarray:
        """Each draw's sum of squared Pearson residuals."""
        squares = (values - self.mean) ** 2 / np.maximum(self.variance, 1e-300)
        return squares.reshape(len(squares), -1).sum(1)

    def yearly(self, values: np.ndarray) -> np.ndarray:
        """One figure for each year observed: the total, or the mean over the animals examined."""
        in_year = (self.year[:, None] == np.unique(self.year)).astype(float)
        totals = (values if self.score is None else values @ self.score) @ in_year
        return totals if self.size is None else totals / (self.size @ in_year)


def _beta_binomial(
    year: np.ndarray,
    detail: np.ndarray,
    observed: np.ndarray,
    size: np.ndarray,
    share: np.ndarray,
    precision: np.ndarray,
    rng: np.random.Generator,
) -> Observations:
    share = np.clip(share, 1e-300, 1 - 1e-15)
    a, b = precision * share, precision * (1 - share)
    variance = size * share * (1 - share) * (precision + size) / (precision + 1)
    replicate, log_likelihood = (
        rng.binomial(size, rng.beta(a, b)),
        stats.betabinom.logpmf(observed, size, a, b),
    )
    return Observations(year, detail, observed, size * share, variance, replicate, log_likelihood, size)


def _pups(history: xr.Dataset, data: xr.Dataset, rng: np.random.Generator) -> Observations:
    (t,) = np.nonzero(data["pups"].notnull().values)
    observed, variance = data["pups"].values[t], data["pups_se"].values[t] ** 2
    mean = history["pup_production"].values[:, t]
    shape, scale = mean**2 / variance, variance / mean
    replicate, log_likelihood = rng.gamma(shape, scale), stats.gamma.logpdf(observed, shape, scale=scale)
    return Observations(
        data["year"].values[t], np.full(len(t), ""), observed, mean, variance, replicate, log_likelihood
    )


def _pregnancy(
    history: xr.Dataset, precision: np.ndarray, data: xr.Dataset, rng: np.random.Generator
) -> Observations:
    t, column = np.nonzero(data["females"].values)
    age = data["pregnancy_age"].values[column]
    pregnant, females = data["pregnant"].values[t, column], data["females"].values[t, column]
    rate = history["fecundity"].values[:, t, age - 1]
    return _beta_binomial(
        data["year"].values[t], age.astype(str), pregnant, females, rate, precision[:, None], rng
    )


def _ages(
    history: xr.Dataset, precision: np.ndarray, data: xr.Dataset, rng: np.random.Generator
) -> Observations:
    (t,) = np.nonzero(data["aged"].values.any(1))
    classes, observed = data["sampled_age"].values, data["aged"].values[t]
    present = history["numbers"].values[:, t] @ (
        np.minimum(data["age"].values, classes[-1])[:, None] == classes
    )
    share, size, precision = present / present.sum(-1, keepdims=True), observed.sum(1), precision[:, None]
    weight, mean = precision[..., None] * share, size[:, None] * share
    variance = mean * (1 - share) * ((precision + size) / (precision + 1))[..., None]
    drawn = rng.gamma(weight) + 1e-300
    replicate = rng.multinomial(size, drawn / drawn.sum(-1, keepdims=True))
    log_likelihood = gammaln(precision) + gammaln(size + 1) - gammaln(precision + size)
    log_likelihood += (gammaln(weight + observed) - gammaln(weight) - gammaln(observed + 1)).sum(-1)
    year, detail = data["year"].values[t], np.full(len(t), "")
    return Observations(year, detail, observed, mean, variance, replicate, log_likelihood, size, classes)


def _removals(
    history: xr.Dataset, data: xr.Dataset, rng: np.random.Generator
) -> tuple[Observations, Observations]:
    t, j = np.nonzero(data["reported"].values)
    year, source = data["year"].values[t], data["source"].values[j]
    young = history["young_killed"].values[:, t, j] * data["recovered_young"].values[t, j]
    mean = young + history["adult_killed"].values[:, t, j] * data["recovered_adult"].values[t, j]
    reported, dispersion = data["reported"].values[t, j], data["reported_cv"].values[t, j] ** -2
    chance = dispersion / (dispersion + mean)
    replicate = rng.negative_binomial(dispersion, chance)
    log_likelihood = stats.nbinom.logpmf(reported, dispersion, chance)
    reported_young, precision = data["reported_young"].values[t, j], data["young_precision"].values[t, j]
    return (
        Observations(year, source, reported, mean, mean / chance, replicate, log_likelihood),
        _beta_binomial(year, source, reported_young, reported, young / mean, precision, rng),
    )


def observations(
    draws: xr.Dataset, fitted: xr.Dataset, data: xr.Dataset, rng: np.random.Generator
) -> dict[str, Observations]:
    """Each kind of observation in `data`, under draws from a fit to `fitted`, which may lack some."""
    history = reconstruct(draws, fitted)
    found = {"pup_production": _pups(history, data, rng)}
    if data["females"].any():
        found["pregnancy"] = _pregnancy(history, draws["pregnancy_precision"].values, data, rng)
    if data["aged"].any():
        found["age_composition"] = _ages(history, draws["age_precision"].values, data, rng)
    found["removals"], found["removals_young"] = _removals(history, data, rng)
    return found
