"""The families of distribution: their arguments, rules, moments and draws."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.special import betaincinv, gammaincinv

from gulfstock.consumption.model.equations import gompertz

#: A family's arguments by name: numbers, arrays, or the columns of a table.
Arguments = Any
Shape = tuple[int, ...]
Rng = np.random.Generator


@dataclass(frozen=True)
class Family:
    arguments: tuple[str, ...]
    #: Draws of a shape. Along an axis of length 1 the draw is shared: each cell gets the same quantile.
    draw: Callable[[Arguments, Rng, Shape], np.ndarray]
    #: A central value and the SD around it.
    moments: Callable[[Arguments], tuple[Any, Any]]
    #: The arguments that must lie in the parameter's range. Without any, the central value must.
    bounded: tuple[str, ...] = ()
    #: Each rule's argument and wording, with the test that finds where it is broken.
    rules: Mapping[tuple[str, str], Callable[[Arguments], Any]] = field(default_factory=dict)


#: Steps in the table of a PERT's quantiles.
_STEPS = 2**14


@lru_cache(maxsize=64)
def _pert_table(position: float) -> tuple[np.ndarray, np.ndarray]:
    quantiles = betaincinv(1 + 4 * position, 5 - 4 * position, np.linspace(0, 1, _STEPS + 1))
    return quantiles[:-1], np.diff(quantiles)


def _pert(a: Arguments, rng: Rng, size: Shape) -> np.ndarray:
    """By quantile. Where all cells have one shape it is interpolated, five times faster than a beta draw."""
    width = a["max"] - a["min"]
    position, chance = (a["mode"] - a["min"]) / np.where(width > 0, width, 1), rng.random(size)
    if position.size > 1:
        return a["min"] + width * betaincinv(1 + 4 * position, 5 - 4 * position, chance)
    starts, rises = _pert_table(position.item())
    chance *= _STEPS
    step = chance.astype(np.intp)
    return a["min"] + width * (starts[step] + rises[step] * (chance - step))


def _pert_moments(a: Arguments) -> tuple[Any, Any]:
    mean = (a["min"] + 4 * a["mode"] + a["max"]) / 6
    return mean, np.sqrt(abs((mean - a["min"]) * (a["max"] - mean)) / 7)


def _gamma(a: Arguments, rng: Rng, size: Shape) -> np.ndarray:
    if np.broadcast_shapes(size, a["shape"].shape) == size:
        return rng.standard_gamma(a["shape"], size) / a["rate"]
    return gammaincinv(a["shape"], rng.random(size)) / a["rate"]


def _gompertz(a: Arguments, rng: Rng, size: Shape) -> np.ndarray:
    noise = rng.standard_normal((*size, 3))
    asymptote, displacement, rate = (
        a[name] + a[f"{name}_sd"] * noise[..., i]
        for i, name in enumerate(("asymptote", "displacement", "rate"))
    )
    return gompertz(asymptote, displacement, rate, a["years_old"])


def _not_negative(*names: str) -> dict[tuple[str, str], Callable[[Arguments], Any]]:
    return {(name, "must not be negative"): lambda a, name=name: a[name] < 0 for name in names}  # type: ignore[misc]


_ORDERED = {("max", "must not be below the minimum"): lambda a: a["max"] < a["min"]}

FAMILIES = {
    "fixed": Family(
        ("value",), lambda a, rng, size: a["value"], lambda a: (a["value"], 0 * a["value"]), ("value",)
    ),
    "normal": Family(
        ("mean", "sd"),
        lambda a, rng, size: a["mean"] + a["sd"] * rng.standard_normal(size),
        lambda a: (a["mean"], a["sd"]),
        rules=_not_negative("sd"),
    ),
    "lognormal": Family(
        ("log_mean", "log_sd"),
        lambda a, rng, size: np.exp(a["log_mean"] + a["log_sd"] * rng.standard_normal(size)),
        lambda a: (np.exp(a["log_mean"]), np.exp(a["log_mean"]) * a["log_sd"]),
        rules={
            **_not_negative("log_sd"),
            ("log_mean", "must be a natural logarithm, at most 40"): lambda a: a["log_mean"] > 40,
            ("log_sd", "must be on the log scale, at most 10"): lambda a: a["log_sd"] > 10,
        },
    ),
    "uniform": Family(
        ("min", "max"),
        lambda a, rng, size: a["min"] + (a["max"] - a["min"]) * rng.random(size),
        lambda a: ((a["min"] + a["max"]) / 2, (a["max"] - a["min"]) / np.sqrt(12)),
        ("min", "max"),
        _ORDERED,
    ),
    "pert": Family(
        ("min", "mode", "max"),
        _pert,
        _pert_moments,
        ("min", "max"),
        {
            ("mode", "must lie between the minimum and the maximum"): lambda a: (
                (a["mode"] < a["min"]) | (a["mode"] > a["max"])
            )
        },
    ),
    "gamma": Family(
        ("shape", "rate"),
        _gamma,
        lambda a: (a["shape"] / a["rate"], np.sqrt(a["shape"]) / a["rate"]),
        rules={
            ("shape", "must be above 0"): lambda a: a["shape"] <= 0,
            ("rate", "must be above 0"): lambda a: a["rate"] <= 0,
        },
    ),
    "gompertz": Family(
        ("asymptote", "asymptote_sd", "displacement", "displacement_sd", "rate", "rate_sd", "years_old"),
        _gompertz,
        lambda a: (gompertz(a["asymptote"], a["displacement"], a["rate"], a["years_old"]), a["asymptote_sd"]),
        rules=_not_negative("asymptote_sd", "displacement", "displacement_sd", "rate", "rate_sd"),
    ),
}

#: The families that a table's columns can stand for.
TABULATED = ("fixed", "normal", "lognormal", "uniform", "pert", "gamma")


def family_of(columns: Any) -> str | None:
    """The family whose arguments are exactly those among these column names."""
    known = {argument for name in TABULATED for argument in FAMILIES[name].arguments}
    return next((name for name in TABULATED if set(FAMILIES[name].arguments) == known & set(columns)), None)


def covariance_root(covariance: list[list[float]], size: int) -> np.ndarray:
    """A matrix R with R R' equal to the covariance, which may be singular. A fault is a ValueError."""
    if len(covariance) != size or any(len(row) != size for row in covariance):
        raise ValueError(f"the covariance must have {size} rows of {size} numbers")
    matrix = np.array(covariance)
    if not np.allclose(matrix, matrix.T, rtol=1e-8, atol=0):
        raise ValueError("the covariance must be symmetric")
    # Judged as a correlation matrix, since variances can differ by many orders of magnitude.
    sd = np.sqrt(np.where(np.diag(matrix) == 0, 1, abs(np.diag(matrix))))
    values, vectors = np.linalg.eigh(matrix / np.outer(sd, sd))
    if values.min() < -1e-9:
        raise ValueError("the covariance is not positive semi-definite")
    return sd[:, None] * (vectors * np.sqrt(values.clip(0))) @ vectors.T
