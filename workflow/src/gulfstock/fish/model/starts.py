"""Starting values that come from the data alone, and the range in which each parameter is searched."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from gulfstock.fish.model import equations
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Model, Role

NEUTRAL_F = 0.3
#: Sharp catch bounds give optima that lie close together. A hop starts from the best with this much noise.
HOP_SD = 0.25

#: For each role: its neutral value, and how far below and above that it is searched. The limits stand for
#: no error, a perfect correlation, no density dependence and full selection.
_ROLES: dict[Role, tuple[float, float, float]] = {
    "sd": (-1.0, -8.0, 4.0),
    "rho": (0.5, -7.0, 7.0),
    "gap": (0.0, -10.0, 7.0),
    "factor": (0.0, -100.0, 100.0),
    "density": (0.0, -12.0, 12.0),
    "selectivity": (0.0, -12.0, 12.0),
}
_UNBOUNDED = (0.0, -np.inf, np.inf)


def filled(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Interpolate a series over the years in which it is not known."""
    return np.interp(np.arange(len(values)), np.flatnonzero(known), values[known])


def _gapless(logs: np.ndarray) -> np.ndarray:
    seen = np.isfinite(logs)
    columns = zip(logs.T, seen.T, strict=True)
    return np.column_stack(
        [filled(one, at) if at.any() else np.full(len(one), -np.inf) for one, at in columns]
    )


def _caught(model: Model) -> np.ndarray:
    """Numbers by fishery, year and age, with the gaps filled."""
    caught = np.zeros((len(model.fisheries), model.years, model.ages))
    for fleet in model.fleets:
        if fleet.measure == "catch_at_age":
            caught[fleet.fishery][:, fleet.ages] = np.exp(_gapless(fleet.observed))
        elif fleet.measure == "composition" and (bounds := model.fisheries[fleet.fishery].bounds):
            shares = equations.composition(_gapless(fleet.observed))
            weight = (shares * model.conditions.catch_weight[:, fleet.fishery, fleet.ages]).sum(axis=1)
            caught[fleet.fishery][:, fleet.ages] = (
                shares * np.exp(_gapless(bounds.middle[:, None])) / weight[:, None]
            )
    return caught


def _cohorts(caught: np.ndarray, natural: np.ndarray, f: float) -> np.ndarray:
    """Pope's cohort analysis, back from an F of ``f`` at the oldest ages.

    The last year's numbers are first those of that F too, and then at each age the median of all years.
    """
    numbers = caught.clip(1e-3 * np.median(caught[caught > 0])) / equations.removals(
        np.ones(1), np.array(f), f + natural
    )
    for _ in range(2):
        for age in range(caught.shape[1] - 3, -1, -1):
            half = np.exp(natural[:-1, age] / 2)
            numbers[:-1, age] = (numbers[1:, age + 1] * half + caught[:-1, age]) * half
        numbers[-1, :-2] = np.sqrt(numbers[-2, :-2] * np.median(numbers[:, :-2], axis=0))
    return numbers


def _states(model: Model, f: float) -> np.ndarray:
    caught, known = _caught(model), model.conditions
    numbers = _cohorts(caught.sum(axis=0), known.natural, f)
    rates = np.log(-np.log1p(-(caught * np.exp(known.natural / 2) / numbers).clip(1e-8, 0.8)))
    states = np.zeros((model.years, model.states))
    states[:, : model.ages] = np.log(numbers)
    for fishery, rate in zip(model.fisheries, rates, strict=True):
        for state in fishery.states:
            ages = [
                age for age, one in fishery.state.items() if one == state and age not in fishery.selectivity
            ]
            states[:, state] = np.log(np.exp(rate[:, ages]).mean(axis=1))
    if model.predation:
        eaten = _gapless(model.fleets[-1].observed)[:, 0]
        exposed = (numbers * known.weight * known.exposure.max(axis=0)).sum(axis=1)
        states[:, -1] = np.minimum(eaten - np.log(exposed), 0.0)
    return states


def start_at(model: Model, f: float = NEUTRAL_F) -> tuple[np.ndarray, np.ndarray]:
    """States from a cohort analysis, and the catchabilities and recruitment that suit them."""
    states = _states(model, f)
    start = {name: _ROLES.get(role, _UNBOUNDED)[0] for name, role in model.roles.items()}
    stock = Population(model, model.conditions, states, np.array([list(start.values())]))
    offsets: dict[str, list[float]] = {}
    for fleet in model.fleets:
        if any(fleet.q):
            for name, column in zip(fleet.q, (fleet.observed - stock.predicted(fleet)).T, strict=True):
                offsets.setdefault(name or "", []).extend(column[np.isfinite(column)])
    start |= {name: float(np.median(values)) for name, values in offsets.items() if name}
    log_recruits, log_ssb = float(np.median(states[:, 0])), float(np.log(np.median(stock.ssb)))
    curve = [log_recruits] * len(model.curve)
    if model.has_curve:
        curve = [log_recruits - log_ssb + (1 if model.recruitment == "ricker" else np.log(2)), -log_ssb]
    start |= dict(zip(map(str, model.curve), curve, strict=True))
    return states, np.array(list(start.values()))


def spread_starts(
    start: Callable[[float], tuple[np.ndarray, np.ndarray]], count: int, rng: np.random.Generator
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The ``start`` at levels of F spread from 0.08 to 1.2, with its parameters jittered."""
    levels = [0.08 * 15 ** ((index + rng.uniform()) / count) for index in range(count)]
    for states, parameters in map(start, levels):
        yield states, rng.normal(parameters, 0.5)


def search_range(
    model: Model, neutral: np.ndarray, fixed: Mapping[str, float]
) -> tuple[np.ndarray, np.ndarray]:
    ranges = [
        (fixed[name],) * 2 if name in fixed else start + np.array(_ROLES.get(role, _UNBOUNDED)[1:])
        for (name, role), start in zip(model.roles.items(), neutral, strict=True)
    ]
    lower, upper = np.array(ranges).T
    for steps in (fishery.steps for fishery in model.fisheries):
        if steps.correlation == "equal" and steps.names[0] not in fixed:  # n errors cannot all disagree
            lower[model.parameters.index(str(steps.names[0]))] = np.arctanh(-0.999 / (len(steps.sd) - 1))
    return lower, upper
