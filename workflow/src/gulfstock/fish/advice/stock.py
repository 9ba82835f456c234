"""One step of a simulated stock, by draw. Forecasts, decision tables and closed loops all take it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import xarray as xr

from gulfstock.fish.model import equations
from gulfstock.inference.compiled import kernel
from gulfstock.inference.tape.special import exponentiate

#: The shares of the year's M and F that have acted when spawners are counted.
Timing = tuple[np.ndarray | float, np.ndarray | float]
JANUARY: Timing = (0.0, 0.0)


@dataclass(frozen=True)
class Year:
    """One year's biology by age, and its process errors by draw."""

    weight: np.ndarray
    catch_weight: np.ndarray
    maturity: np.ndarray
    natural: np.ndarray
    #: That of the SSB which gives recruits.
    spawning: Timing
    #: A standard normal, and a factor on the survivors to each age.
    recruit_error: np.ndarray | float = 0.0
    survival_error: np.ndarray | float = 1.0


@dataclass(frozen=True)
class Recruits:
    """Lognormal recruitment, whose log has an autocorrelation ``rho`` about its median."""

    #: From the spawners of ``lag`` years before, and last year's recruits.
    log_median: Callable[[np.ndarray, np.ndarray], np.ndarray | float]
    sd: np.ndarray | float
    rho: float = 0.0
    lag: int = 1

    def drawn(self, spawners: np.ndarray, previous: np.ndarray, error: np.ndarray | float) -> np.ndarray:
        median, new = self.log_median(spawners, previous), np.sqrt(1 - self.rho**2) * self.sd * error
        return np.exp(median + self.rho * (np.log(previous) - median) + new)


@dataclass(frozen=True)
class Stock:
    """The fish of one year, and the F that they meet."""

    numbers: np.ndarray
    #: F at age is `f` times this.
    selectivity: np.ndarray
    f: np.ndarray
    year: Year
    #: The SSB of earlier years, the latest last.
    earlier: tuple[np.ndarray, ...] = ()
    plus_group: bool = True

    @cached_property
    def fishing(self) -> np.ndarray:
        return self.f[:, None] * self.selectivity

    def ssb(self, timing: Timing | None = None) -> np.ndarray:
        year = self.year
        mature = self.numbers * (year.weight * year.maturity)
        shares = timing or year.spawning
        if any(map(np.any, shares)):
            mature = mature * equations.alive(year.natural, self.fishing, *shares)
        return mature.sum(axis=1)

    @cached_property
    def caught(self) -> np.ndarray:
        """In numbers at age."""
        return equations.removals(self.numbers, self.fishing, self.fishing + self.year.natural)

    @property
    def catch(self) -> np.ndarray:
        return (self.caught * self.year.catch_weight).sum(axis=1)

    def fished(self, f: np.ndarray | float) -> Self:
        return replace(self, f=np.broadcast_to(f, len(self.numbers)))

    def taking(self, catch: np.ndarray | float, largest: float) -> Self:
        """With the F that takes a catch, up to a cap."""
        biomass, wanted = self.numbers * self.year.catch_weight, np.broadcast_to(catch, len(self.numbers))
        return self.fished(f_for_catch(wanted, biomass, self.selectivity, self.year.natural, largest))

    def advanced(self, year: Year, recruits: Recruits) -> Self:
        """Next year's stock. Its F is this year's until it is `fished`.

        With a lag of 0, the SSB that gives recruits takes both those recruits and F to be as this year.
        """
        older = equations.survivors(self.numbers, self.fishing + self.year.natural, self.plus_group)
        numbers = np.column_stack([self.numbers[:, 0], older * year.survival_error])
        earlier = (*self.earlier, np.maximum(self.ssb(), 1e-9))[-max(recruits.lag, 1) :]
        following = replace(self, numbers=numbers, year=year, earlier=earlier)
        spawners = earlier[0] if recruits.lag else following.ssb()
        numbers[:, 0] = recruits.drawn(spawners, self.numbers[:, 0], year.recruit_error)
        return following


def per_recruit(f: np.ndarray | float, selectivity: np.ndarray, year: Year, plus_group: bool = True) -> Stock:
    """The equilibrium of one recruit a year, at each F."""
    f = np.atleast_1d(f)
    numbers = equations.numbers_per_recruit(year.natural + np.outer(f, selectivity), plus_group)
    return Stock(numbers, selectivity, f, year)


def f_for_catch(
    catch: np.ndarray, biomass: np.ndarray, selectivity: np.ndarray, natural: np.ndarray, largest: float
) -> np.ndarray:
    """The F that takes a catch, up to a cap. Catch is concave in F, so Newton's steps rise to it from 0.

    Each draw stops when it is done, so that its result does not depend on the others.
    """
    given = np.broadcast_arrays(biomass * selectivity, selectivity, natural)
    return _newton(
        np.array(catch, float), *(np.array(one, float, order="C") for one in given), float(largest)
    )


@kernel
def _newton(
    catch: np.ndarray, exposed: np.ndarray, selectivity: np.ndarray, natural: np.ndarray, largest: float
) -> np.ndarray:
    draws, ages = exposed.shape
    f, going, left, alive = np.zeros(draws), np.arange(draws), draws, np.empty(exposed.size)
    for _ in range(50):
        for row, draw in enumerate(going[:left]):
            for age in range(ages):
                alive[row * ages + age] = -(f[draw] * selectivity[draw, age] + natural[draw, age])
        exponentiate(alive, 0, left * ages)
        before, left = left, 0
        for row, draw in enumerate(going[:before]):
            per_f = slope = 0.0
            for age in range(ages):
                fishing, survives = f[draw] * selectivity[draw, age], alive[row * ages + age]
                over_total = 1 / (fishing + natural[draw, age])
                share = (1 - survives) * over_total
                per_f += exposed[draw, age] * share
                slope += exposed[draw, age] * (share + fishing * (survives - share) * over_total)
            previous = f[draw]
            f[draw] = np.minimum(
                previous + (catch[draw] - previous * per_f) / np.maximum(slope, 1e-300), largest
            )
            if abs(f[draw] - previous) >= 1e-6:
                going[left], left = draw, left + 1
    return f


def mirrored_normals(rng: np.random.Generator, count: int, *shape: int) -> np.ndarray:
    """Standard normals in mirrored pairs of draws, which steadies medians and probabilities."""
    half = rng.standard_normal(((count + 1) // 2, *shape))
    return np.concatenate([half, -half])[:count]


def final_draws(
    fit: xr.Dataset, count: int, rng: np.random.Generator, posterior: xr.Dataset | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The last year's states and the parameters, from their joint normal or from a posterior."""
    if posterior is None:
        covariance = fit["final_covariance"].values
        varies = np.diag(covariance) > 0
        draws = np.tile(np.append(fit["states"].values[-1], fit["estimate"].values), (count, 1))
        root = np.linalg.cholesky(covariance[np.ix_(varies, varies)])
        draws[:, varies] += mirrored_normals(rng, count, len(root)) @ root.T
    else:
        pool = posterior["final_draws"].values
        draws = pool[np.resize(rng.permutation(len(pool)), count)]
    states, parameters = np.split(draws, [fit.sizes["state"]], axis=1)
    return states, parameters.clip(fit["lower_limit"].values, fit["upper_limit"].values)


def autocorrelation(series: np.ndarray) -> float:
    """At a lag of one year. Years that are missing add nothing, and a constant series has none."""
    deviations = np.nan_to_num(series - np.nanmean(series))
    return float(deviations[1:] @ deviations[:-1] / (deviations @ deviations or 1.0))
