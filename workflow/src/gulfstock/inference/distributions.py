"""Distributions for a model's statement, under PyMC's names for them and for their arguments.

Log densities take numbers or a recording's nodes. Those that data follow also have moments and replicates.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from gulfstock.inference.priors import Prior, arguments
from gulfstock.inference.tape.recording import log_gamma, log_rising

_TINY = 1e-300  # the least weight or share from which NumPy will draw


class Normal(NamedTuple):
    mu: Any
    sigma: Any

    def log_density(self, x: Any) -> Any:
        return -0.5 * ((x - self.mu) / self.sigma) ** 2 - np.log(self.sigma * math.sqrt(2 * math.pi))

    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        return self.mu, self.sigma**2

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        return rng.normal(self.mu, self.sigma)


class Dirichlet(NamedTuple):
    a: Any

    def log_density(self, x: Any) -> Any:
        return ((self.a - 1) * np.log(x) - log_gamma(self.a)).sum(-1) + log_gamma(self.a.sum(-1))

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        drawn = rng.gamma(self.a) + _TINY
        return drawn / drawn.sum(-1, keepdims=True)


class Gamma(NamedTuple):
    mu: Any
    sigma: Any

    def log_density(self, x: Any) -> Any:
        shape, scaled = (self.mu / self.sigma) ** 2, x * self.mu / self.sigma**2
        return shape * np.log(scaled) - scaled - log_gamma(shape) - np.log(x)

    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        return self.mu, self.sigma**2

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        return rng.gamma((self.mu / self.sigma) ** 2, self.sigma**2 / self.mu)


class NegativeBinomial(NamedTuple):
    mu: Any
    alpha: Any

    def log_density(self, x: Any) -> Any:
        ways = log_rising(self.alpha, x) - log_gamma(x + 1)
        return ways + x * np.log(self.mu / self.alpha) - (x + self.alpha) * np.log1p(self.mu / self.alpha)

    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        return self.mu, self.mu + self.mu**2 / self.alpha

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        return rng.negative_binomial(self.alpha, self.alpha / (self.alpha + self.mu))


def _counts(n: np.ndarray, share: np.ndarray, precision: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean and variance of a count out of `n`, whose share varies with this precision."""
    return n * share, n * share * (1 - share) * (precision + n) / (precision + 1)


class BetaBinomial(NamedTuple):
    """Its log density takes `precision`, which is alpha + beta, as stated: it is often a constant."""

    n: Any
    share: Any
    precision: Any

    @property
    def weights(self) -> tuple[Any, Any]:
        return self.precision * self.share, self.precision * (1 - self.share)

    def log_density(self, x: Any) -> Any:
        alpha, beta = self.weights
        ways = log_gamma(self.n + 1) - log_gamma(x + 1) - log_gamma(self.n - x + 1)
        return (
            log_rising(alpha, x) + log_rising(beta, self.n - x) + (ways - log_rising(self.precision, self.n))
        )

    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        return _counts(*self)

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        return rng.binomial(self.n, rng.beta(*np.maximum(self.weights, _TINY)))


class DirichletMultinomial(NamedTuple):
    """Classes lie along the last axis of `a`."""

    n: Any
    a: Any

    def log_density(self, x: Any) -> Any:
        ways = log_gamma(self.n + 1) - log_gamma(x + 1).sum(-1)
        return log_rising(self.a, x).sum(-1) - log_rising(self.a.sum(-1), self.n) + ways

    def moments(self) -> tuple[np.ndarray, np.ndarray]:
        precision = self.a.sum(-1, keepdims=True)
        return _counts(self.n[:, None], self.a / precision, precision)

    def draw(self, rng: np.random.Generator) -> np.ndarray:
        return rng.multinomial(self.n, Dirichlet(self.a).draw(rng))


def log_prior(prior: Prior, x: Any) -> Any:
    """The log density of a config's prior, up to a constant."""
    a, b = arguments(prior)
    if prior.distribution == "normal":
        return Normal(a, b).log_density(x)
    if prior.distribution == "cauchy":
        return -np.log(b**2 + (x - a) ** 2)
    return (a - 1) * np.log(x) + (-b * x if prior.distribution == "gamma" else (b - 1) * np.log(1 - x))
