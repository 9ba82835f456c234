"""Draw states and observations from the model that the fit uses."""

import numpy as np

from gulfstock.fish.model.errors import correlated, expected, regressions
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Errors, Fleet, Model


def _errors(stock: Population, errors: Errors, present: np.ndarray, noise: np.ndarray) -> np.ndarray:
    return correlated(noise, regressions(stock, errors, present, np.asarray))


def walk_rates(
    model: Model, parameters: np.ndarray, first: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """States by year, in which F and predation walk from the ``first`` year's. Numbers stay as they start."""
    stock = Population(model, model.conditions, first[None], parameters[None])
    steps = np.zeros((model.years, model.states))
    walks = [(fishery.states, fishery.steps) for fishery in model.fisheries]
    for states, errors in walks + [([-1], Errors([model.predation]))] * bool(model.predation):
        noise = rng.standard_normal((model.years - 1, len(states)))
        drawn = _errors(stock, errors, np.ones(noise.shape, dtype=bool), noise)
        steps[1:, states] = drawn * np.exp(stock.take(errors.sd))
    return first + steps.cumsum(axis=0)


def grow(model: Model, parameters: np.ndarray, states: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The same rates and first year's numbers, with the later years' numbers drawn.

    With a lag of 0, the SSB that gives a year's recruits takes those recruits to be as many as last year's.
    """
    states, sd = states.copy(), np.exp(model.take(parameters, model.numbers_sd))

    def stock_in(year: int) -> Population:
        known = model.conditions.map(lambda table: table[[year]])
        return Population(model, known, states[[year]], parameters[None])

    for year in range(1, model.years):
        before, errors = stock_in(year - 1), sd * rng.standard_normal(model.ages)
        states[year, 1 : model.ages] = np.log(before.survivors()) + errors[1:]
        states[year, 0] = states[year - 1, 0]
        ssb = stock_in(max(year - model.lag, 0)).ssb
        states[year, 0] = before.log_recruits(ssb, model.conditions.period[[year]]).item() + errors[0]
    return states


def draw_bounds(
    catch: np.ndarray, ratio: np.ndarray, sd: float, place: np.ndarray, noise: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Bounds whose lower is ``ratio`` times their upper. ``place`` puts the catch, from 0 to 1."""
    upper = catch / np.where(ratio > 0, ratio, 0.5) ** place * np.exp(sd * noise)
    return upper * ratio, upper


def draw_fleet(stock: Population, fleet: Fleet, noise: np.ndarray) -> np.ndarray:
    """A fleet's logs or logits, from standard normals. They are NaN where its own are."""
    mean, log_sd = expected(stock, fleet, np.asarray)
    drawn = mean + np.exp(log_sd) * _errors(stock, fleet.errors, fleet.present, noise)
    return np.where(fleet.present, drawn, np.nan)
