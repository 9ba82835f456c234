"""Project the stock under one policy and one assumption on recruitment."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from gulfstock.fish.advice.stock import JANUARY, Recruits, autocorrelation
from gulfstock.fish.censored.advice.futures import Futures
from gulfstock.fish.censored.model.definitions import SSB_LABELS, shares_before, ssb_used
from gulfstock.fish.censored.settings import ProjectionSettings
from gulfstock.fish.model import equations

#: A TAC in tonnes, or fully selected F as a function of the SSB that is known on 1 January.
Policy = float | Callable[[np.ndarray], np.ndarray]


def curve_recruits(parameters: dict[str, np.ndarray], rho: float) -> Recruits:
    """Autocorrelated lognormal recruitment, whose mean is Beverton-Holt's."""
    alpha, beta, sd = parameters["log_alpha"], parameters["log_beta"], np.exp(parameters["log_sd_recruits"])
    return Recruits(lambda ssb, _: np.log(equations.beverton_holt(ssb, alpha, beta)) - sd**2 / 2, sd, rho)


def mean_recruits(past: np.ndarray, rho: float) -> Recruits:
    """Autocorrelated lognormal recruitment, whose mean is the geometric mean of some past years."""
    logs = np.log(past)
    median = logs.mean() - logs.var(ddof=1) / 2
    return Recruits(lambda *_: median, logs.std(ddof=1), rho)


def project(
    futures: Futures, assumption: str, policy: Policy, years: int, settings: ProjectionSettings
) -> dict[str, np.ndarray]:
    """By year and draw: SSB by each definition, recruitment, F, the TAC, all catch, and each fleet's.

    A policy on F covers all removals. Its TAC is what the catch outside the TAC leaves, if anything.
    """
    stock, past = futures.stock, futures.past_recruits
    if assumption == "beverton_holt":
        recruits = curve_recruits(futures.parameters, autocorrelation(past))
    else:
        recruits = mean_recruits(past[-settings.recent_years :], settings.recent_autocorrelation)
    timings = {name: shares_before(name, futures.spawning_time) for name in SSB_LABELS}
    extinct = np.zeros(len(stock.numbers), dtype=bool)
    path = []
    for position, year in enumerate(futures.years[:years]):
        stock = stock.advanced(year, recruits)
        january = stock.ssb(JANUARY)
        extinct = extinct | (january < settings.extinct_below)
        outside = {name: fleet.catch(position, january, None) for name, fleet in futures.fleets.items()}
        if callable(policy):
            # This year's F is not yet known, so a rule that reads SSB after F takes last year's.
            allowed = stock.fished(
                policy(stock.ssb(timings[ssb_used(futures.ssb_definition, "limit")]))
            ).catch
            tac = np.maximum(reduce(np.subtract, outside.values(), allowed), 0)
        else:
            tac = np.full(len(january), policy)
        stock = stock.taking(sum(outside.values(), tac), settings.maximum_f)
        found = {name: stock.ssb(timing) for name, timing in timings.items()}
        found |= {"recruitment": stock.numbers[:, 0], "catch": stock.catch}
        found |= {name: outside[name] for name, fleet in futures.fleets.items() if fleet.follows_stock}
        found = {name: np.where(extinct, 0, value) for name, value in found.items()}
        path.append({"f": stock.f, "tac": tac, **outside, **found})
    return {name: np.array([year[name] for year in path]) for name in path[0]}
