"""The herd projected under a constant harvest.

One year of `model/equations.py` is recorded and compiled to run over many simulations at once. All that is
added here is the search for the hazard that takes a given number of seals.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from gulfstock.inference.tape.lanes import Step, in_vectors, rows_of
from gulfstock.inference.tape.recording import Recording, maximum, minimum
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.equations import Rates

#: The hunt's hazard stops here, where it would take 95% of the animals. A larger harvest is not supplied.
MAX_HAZARD = 3.0
#: Newton's method stops after a step this small, which leaves an error of about its square.
LAST_STEP = 1e-4
#: The most simulations that are projected at once.
LANES = 1000
_YEARLY = ("survival_environment", "fecundity_environment", "young_hazard", "adult_hazard")


@dataclass(frozen=True)
class Futures:
    """A herd and the years ahead of it. Arrays are (simulation, year) unless noted."""

    rates: Rates
    numbers: np.ndarray  # (simulation, age) at the start of the first year
    survival_environment: np.ndarray
    fecundity_environment: np.ndarray
    young_hazard: np.ndarray  # ice, and the other removals if they are hazards
    adult_hazard: np.ndarray  # the other removals, if they are hazards
    other_kills: np.ndarray | None = None  # (simulation, 2): young and older seals a year, if numbers


@dataclass(frozen=True)
class Paths:
    """Projected herds, each (harvest, year, simulation)."""

    total: np.ndarray  # all ages with that year's pups, before that year's deaths
    short: np.ndarray  # whether the herd could not supply that year's harvest


def _pattern(rate: np.ndarray) -> tuple[int, ...]:
    """For each age, the first age with the same rate in all simulations. Alike ages are worked out once."""
    if rate.ndim == 1:
        return ()
    differs = np.append(True, (rate[:, 1:] != rate[:, :-1]).any(axis=0))
    return tuple(np.maximum.accumulate(differs * np.arange(len(differs))).tolist())


class _Year:
    """The compiled steps of one year, and the `rows` of the work array that hold each quantity."""

    def __init__(self, ages: int, patterns: tuple[tuple[int, ...], ...]) -> None:
        self.recording = recording = Recording()
        rates = Rates(*(recording.inputs(1, ages)[:, at] if at else recording.inputs(1) for at in patterns))
        numbers, adult_hazard, yearly = (recording.inputs(1, size) for size in (ages, ages, len(_YEARLY)))
        kills, hunting = recording.inputs(2, 2, 1)
        pups, pup_hazard, total = recording.inputs(3, 1)
        named = {"numbers": numbers, "yearly": yearly, "kills": kills, "hunting": hunting}
        named |= {"total": total} | rates._asdict()
        self.rows = {name: rows_of(inputs) for name, inputs in named.items()}

        for_survival, for_fecundity, other_young, other_adults = yearly.T
        born = eq.births(numbers, eq.fecundity(rates, numbers.sum(-1), for_fecundity))
        on_pups, on_adults = eq.natural_hazards(rates, numbers.sum(-1), for_survival)
        before_the_hunt = [
            (pups, born),
            (total, eq.total_abundance(numbers, born)),
            (pup_hazard, on_pups + other_young),
            (adult_hazard, on_adults + other_adults),
        ]
        hazards = pup_hazard + hunting[0], adult_hazard + hunting[1]
        self.begin = Step(recording, before_the_hunt)
        self.hunts = [
            self._search(hazard, hazard * eq.exposure(seals, all_causes).sum() - kill)
            for hazard, kill, seals, all_causes in zip(hunting, kills, (pups, numbers), hazards, strict=True)
        ]
        self.end = Step(recording, [(numbers, eq.advance(numbers, pups, *hazards))])

    def _search(self, hazard: np.ndarray, excess: np.ndarray) -> Step:
        """Newton's method for the hazard at which the kill has no `excess`. The kill is concave in it."""
        slope = maximum(self.recording.slope(excess[0], hazard[0]), 1e-100)
        better = minimum(maximum(hazard - excess / slope, 0), MAX_HAZARD)
        return Step(self.recording, [(hazard, better)], (better - hazard)[0] ** 2 - LAST_STEP**2)


_compiled = cache(_Year)


def project(futures: Futures, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
    """Project every future under each pair of yearly kills, struck and lost animals included."""
    simulations, years = futures.young_hazard.shape
    year = _compiled(futures.numbers.shape[1], tuple(map(_pattern, futures.rates)))
    rows, shape = year.rows, (len(young_kill), years, simulations)
    paths = Paths(np.empty(shape), np.empty(shape, dtype=bool))
    others = np.zeros((simulations, 2)) if futures.other_kills is None else futures.other_kills
    for first in range(0, simulations, LANES):
        block = slice(first, min(first + LANES, simulations))
        lanes = block.stop - first
        start = np.zeros((year.recording.size, lanes))
        for name, values in (futures.rates._asdict() | {"numbers": futures.numbers, "kills": others}).items():
            start[rows[name]] = values[block].T
        start = in_vectors(start)
        yearly = in_vectors(np.stack([getattr(futures, name)[block].T for name in _YEARLY], axis=1))
        results = np.empty((years, len(start), 3, start.shape[-1]))
        for harvest, pair in enumerate(zip(young_kill, adult_kill, strict=True)):
            work = start.copy()
            work[:, rows["kills"]] += np.reshape(pair, (2, 1))
            hunts = [hunt for hunt, row in zip(year.hunts, rows["kills"], strict=True) if work[:, row].any()]
            for ahead in range(years):
                work[:, rows["yearly"]] = yearly[ahead]
                for step in (year.begin, *hunts, year.end):  # a hunt starts from last year's hazard
                    step(work)
                results[ahead] = work[:, rows["total"] + rows["hunting"]]
            total, *hunting = np.moveaxis(results, 2, 0).reshape(3, years, -1)[..., :lanes]
            paths.total[harvest, :, block] = total
            paths.short[harvest, :, block] = np.maximum(*hunting) == MAX_HAZARD
    return paths
