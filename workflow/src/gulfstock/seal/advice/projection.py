"""The herd projected under a constant harvest.

One year of `model/equations.py` is recorded and compiled to run over many simulations at once. All that is
added here is the search for the hazard that takes a given number of seals.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from gulfstock.inference.tape.lanes import Factored, Rounds, Step, in_vectors, rows_of
from gulfstock.inference.tape.recording import maximum, minimum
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
    """The compiled steps of a year, and the `rows` of the work array that a projection starts from."""

    def __init__(self, ages: int, patterns: tuple[tuple[int, ...], ...]) -> None:
        self.recording = recording = Factored()
        rates = Rates(*(recording.inputs(1, ages)[:, at] if at else recording.inputs(1) for at in patterns))
        numbers, adult_hazard, yearly = (recording.inputs(1, size) for size in (ages, ages, len(_YEARLY)))
        kills, hunting = recording.inputs(2, 2, 1)
        pups, pup_hazard, total = recording.inputs(3, 1)
        named = {"numbers": numbers, "kills": kills} | rates._asdict()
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
        hunts = [
            self._search(hazard, hazard * eq.exposure(seals, all_causes).sum(), kill)
            for hazard, kill, seals, all_causes in zip(hunting, kills, (pups, numbers), hazards, strict=True)
        ]
        steps = [Step(before_the_hunt), *hunts, Step([(numbers, eq.advance(numbers, pups, *hazards))])]
        self.run = Rounds(recording, steps, given=yearly, kept=np.append(total, hunting))

    def _search(self, hazard: np.ndarray, killed: np.ndarray, wanted: np.ndarray) -> Step:
        """Newton's method for the hazard that kills the `wanted`, from last year's. The kill is concave."""
        slope = maximum(self.recording.slope(killed[0], hazard[0]), 1e-100)
        better = minimum(maximum(hazard - (killed - wanted) / slope, 0), MAX_HAZARD)
        return Step([(hazard, better)], (better - hazard)[0] ** 2 - LAST_STEP**2, needed=wanted[0])


_compiled = cache(_Year)


class Projection:
    """Futures laid out for the compiled steps, once for any number of harvests."""

    def __init__(self, futures: Futures) -> None:
        self._simulations, self._years = futures.young_hazard.shape
        self._year = _compiled(futures.numbers.shape[1], tuple(map(_pattern, futures.rates)))
        others = np.zeros((self._simulations, 2)) if futures.other_kills is None else futures.other_kills
        start = np.zeros((self._year.recording.size, self._simulations))
        for name, values in (futures.rates._asdict() | {"numbers": futures.numbers, "kills": others}).items():
            start[self._year.rows[name]] = values.T
        self._blocks = []
        for first in range(0, self._simulations, LANES):
            block = slice(first, min(first + LANES, self._simulations))
            yearly = in_vectors(np.stack([getattr(futures, name)[block].T for name in _YEARLY], axis=1))
            self._blocks.append((block, in_vectors(start[:, block]), yearly.swapaxes(0, 1).copy()))

    def __call__(self, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
        shape = (len(young_kill), self._years, self._simulations)
        paths = Paths(np.empty(shape), np.empty(shape, dtype=bool))
        for block, start, yearly in self._blocks:
            for harvest, pair in enumerate(zip(young_kill, adult_kill, strict=True)):
                work = start.copy()
                work[:, self._year.rows["kills"]] += np.reshape(pair, (2, 1))
                total, *hunting = self._year.run(work, yearly)[..., : block.stop - block.start]
                paths.total[harvest, :, block] = total
                paths.short[harvest, :, block] = np.maximum(*hunting) == MAX_HAZARD
        return paths


def project(futures: Futures, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
    """Project every future under each pair of yearly kills, struck and lost animals included."""
    return Projection(futures)(young_kill, adult_kill)
