"""Project the stock under one policy and one assumption on recruitment."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from gulfstock.fish.advice.futures import Futures, Year, autocorrelation
from gulfstock.fish.model import equations
from gulfstock.fish.settings import ProjectionSettings

#: A TAC in tonnes, or fully selected F as a function of the SSB that is known on 1 January.
Policy = float | Callable[[np.ndarray], np.ndarray]


def f_for_catch(
    tonnes: np.ndarray, biomass: np.ndarray, selectivity: np.ndarray, natural: np.ndarray, largest: float
) -> np.ndarray:
    """The F that takes a catch, up to a cap. Catch is concave in F, so Newton's steps rise to it from 0."""
    f, exposed = np.zeros(len(tonnes)), biomass * selectivity
    for _ in range(50):
        fishing = f[:, None] * selectivity
        total = fishing + natural
        alive = np.exp(-total)
        share = (1 - alive) / total
        slope = np.einsum("da,da->d", exposed, share + fishing * (alive - share) / total)
        short = tonnes - f * np.einsum("da,da->d", exposed, share)
        previous, f = f, np.minimum(f + short / np.maximum(slope, 1e-12), largest)
        if np.abs(f - previous).max() < 1e-6:
            break
    return f


def _recruits(
    futures: Futures,
    assumption: str,
    ssb: np.ndarray,
    previous: np.ndarray,
    year: Year,
    settings: ProjectionSettings,
) -> np.ndarray:
    """Autocorrelated lognormal recruitment, whose mean is Beverton-Holt's or that of recent years."""
    if assumption == "beverton_holt":
        alpha, beta = futures.parameters["log_alpha"], futures.parameters["log_beta"]
        mean = np.log(equations.beverton_holt(ssb, alpha, beta))
        sd, rho = np.exp(futures.parameters["log_sd_recruits"]), autocorrelation(futures.past_recruits)
    else:
        recent = np.log(futures.past_recruits[-settings.recent_years :])
        mean, sd, rho = recent.mean(), recent.std(ddof=1), settings.recent_autocorrelation
    median = mean - sd**2 / 2
    return np.exp(median + rho * (np.log(previous) - median) + np.sqrt(1 - rho**2) * sd * year.recruit_error)


def project(
    futures: Futures, assumption: str, policy: Policy, years: int, settings: ProjectionSettings
) -> dict[str, np.ndarray]:
    """By year and draw: SSB by each definition, recruitment, F, the TAC, all catch, and each fleet's.

    A policy on F covers all removals. Its TAC is what the catch outside the TAC leaves, if anything.
    """
    numbers, mortality, spawners = futures.numbers, futures.mortality, futures.ssb
    extinct = np.zeros(len(numbers), dtype=bool)
    path = []
    for position, year in enumerate(futures.years[:years]):
        recruits = _recruits(futures, assumption, spawners, numbers[:, 0], year, settings)
        numbers = np.column_stack([recruits, equations.survivors(numbers, mortality) * year.survival_error])
        mature = numbers * year.weight * year.maturity
        january = mature.sum(axis=1)
        extinct = extinct | (january < settings.extinct_below)
        outside = {name: fleet.catch(position, january) for name, fleet in futures.fleets.items()}
        biomass = numbers * year.catch_weight
        if callable(policy):
            # This year's F is not yet known, so a rule that reads SSB after F takes last year's.
            known = equations.ssb_used(futures.ssb_definition, "limit")
            before = mortality - year.natural
            alive = equations.surviving_share(known, year.natural, before.clip(0), futures.spawning_time)
            fishing = policy((mature * alive).sum(axis=1))[:, None] * futures.selectivity
            allowed = equations.removals(biomass, fishing, fishing + year.natural).sum(axis=1)
            tac = np.maximum(reduce(np.subtract, outside.values(), allowed), 0)
        else:
            tac = np.full(len(numbers), policy)
        f = f_for_catch(
            sum(outside.values(), tac), biomass, futures.selectivity, year.natural, settings.maximum_f
        )
        fishing = f[:, None] * futures.selectivity
        mortality = fishing + year.natural
        ssb = {
            name: (
                mature * equations.surviving_share(name, year.natural, fishing, futures.spawning_time)
            ).sum(axis=1)
            for name in equations.SSB_LABELS
        }
        spawners = np.maximum(ssb[equations.ssb_used(futures.ssb_definition, "fit")], 1e-9)
        caught = equations.removals(biomass, fishing, mortality).sum(axis=1)
        stock = {**ssb, "recruitment": recruits, "catch": caught}
        stock |= {name: outside[name] for name, fleet in futures.fleets.items() if fleet.follows_stock}
        stock = {name: np.where(extinct, 0, value) for name, value in stock.items()}
        path.append({"f": f, "tac": tac, **outside, **stock})
    return {name: np.array([year[name] for year in path]) for name in path[0]}
