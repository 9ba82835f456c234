"""The herd projected under a constant harvest (equations 2-27), compiled.

Simulations go through in blocks of `LANES`, on the last axis of every array. Each inner loop runs over
that axis with no branch and no library call, so that it becomes vector instructions.
"""

import math
from dataclasses import dataclass

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.seal.model.equations import FEMALE_SHARE, Rates

#: The hunt's hazard stops here, where it would take 95% of the animals. A larger harvest is not supplied.
MAX_HAZARD = 3.0
#: Newton's method stops after a step this small, which leaves an error of about its square.
LAST_STEP = 1e-4


@dataclass(frozen=True)
class Futures:
    """A herd and the years ahead of it. Arrays are (simulation, year) unless noted."""

    rates: Rates
    numbers: np.ndarray  # (simulation, age) at the start of the first year
    survival_environment: np.ndarray
    fecundity_environment: np.ndarray
    young_hazard: np.ndarray  # ice and the other removals
    adult_hazard: np.ndarray  # the other removals


@dataclass(frozen=True)
class Paths:
    """Projected herds, each (harvest, year, simulation)."""

    total: np.ndarray  # all ages with that year's pups, before that year's deaths
    short: np.ndarray  # whether the herd could not supply that year's harvest


# Rows of a block's `constants` and of its `yearly` values, and columns of `kills`.
PUP_HAZARD, ADULT_SHARE = range(2)
SURVIVAL_DENSITY, FECUNDITY_DENSITY, OTHER_YOUNG, OTHER_ADULTS = range(4)
YOUNG, ADULTS = range(2)

LANES = 256
_FUSED = {"contract"}  # any other fast-math flag would undo the rounding in `_exp`
_ROUNDER = 1.5 * 2**52  # adding it leaves the nearest integer in a double's low bits
_MOST_CROWDING = 200.0  # a log hazard that no seal survives
_LOG_2 = math.log(2)
# (2**f - 1) / f for |f| <= 1/2. Fitting that quotient keeps 1 - exp(-hazard) precise for small hazards.
_QUOTIENT = np.polynomial.Chebyshev.interpolate(lambda f: np.expm1(f * _LOG_2) / f, 5, (-0.5, 0.5))
_C1, _C2, _C3, _C4, _C5, _C6 = map(float, _QUOTIENT.convert(kind=np.polynomial.Polynomial).coef)


@kernel(fastmath=_FUSED, forceinline=True)
def _exp(x: float) -> float:
    """The exponential of x < 700 to 1 part in 1e8, as a power of two times a polynomial."""
    power = max(x * (1 / _LOG_2), -300.0)
    shifted = power + _ROUNDER
    f = power - (shifted - _ROUNDER)
    f2 = f * f
    series = (1 + _C1 * f + f2 * (_C2 + _C3 * f)) + (f2 * f2) * (_C4 + _C5 * f + f2 * _C6)
    bits = (np.float64(shifted).view(np.int64) << 52) + np.float64(series).view(np.int64)
    return float(np.int64(bits).view(np.float64))


@kernel(fastmath=_FUSED, forceinline=True)
def _newton(hunting: float, kill: float, exposure: float, slope: float) -> float:
    """Equations 24-27: one step towards the hunt's hazard, given the exposure and its slope in that."""
    step = (kill - hunting * exposure) / max(exposure + hunting * slope, 1e-100)
    return min(max(hunting + step, 0.0), MAX_HAZARD)


@kernel(fastmath=_FUSED)
def _hunt_young(pups: np.ndarray, hazard: np.ndarray, kill: float, hunting: np.ndarray) -> None:
    """Move `hunting`, from last year's value, to the hazard that takes `kill` of the pups."""
    moving = int(kill > 0)
    while moving:
        moving = 0
        for lane in range(len(pups)):
            previous = hunting[lane]
            inverse = 1 / (hazard[lane] + previous)
            left = pups[lane] * _exp(-hazard[lane] - previous)
            exposure = (pups[lane] - left) * inverse
            hunting[lane] = _newton(previous, kill, exposure, (left - exposure) * inverse)
            moving += abs(hunting[lane] - previous) > LAST_STEP


@kernel(fastmath=_FUSED)
def _hunt_adults(alive: np.ndarray, kill: float, hunting: np.ndarray) -> None:
    """The same for older seals, given those `alive` at each quarter of the year were there no hunt.

    Exposure is the integral of the seals alive. Boole's rule takes it from these five sums, so no
    step of the search goes through the ages again. Its relative error is hazard**6 / 2e6.
    """
    moving = int(kill > 0)
    while moving:
        moving = 0
        for lane in range(len(hunting)):
            previous = hunting[lane]
            spared = _exp(-previous / 4)
            first = 32 / 90 * alive[1, lane] * spared
            second = 12 / 90 * alive[2, lane] * spared**2
            third = 32 / 90 * alive[3, lane] * spared**3
            fourth = 7 / 90 * alive[4, lane] * spared**4
            exposure = 7 / 90 * alive[0, lane] + first + second + third + fourth
            slope = -(first + 2 * second + 3 * third + 4 * fourth) / 4
            hunting[lane] = _newton(previous, kill, exposure, slope)
            moving += abs(hunting[lane] - previous) > LAST_STEP


@kernel(fastmath=_FUSED)
def _project_block(
    start: np.ndarray,
    base: np.ndarray,
    barren: np.ndarray,
    constants: np.ndarray,
    yearly: np.ndarray,
    kills: np.ndarray,
    total: np.ndarray,
    short: np.ndarray,
) -> None:
    """Fill `total` and `short` for one block. `base` and `barren` are hazards at zero density, by age.

    Each year goes through the ages once. So `unhunted` holds the numbers before last year's hunt of
    adults, of which that hunt `spared` one share.
    """
    ages, lanes = start.shape
    unhunted, alive = np.empty((ages + 1, lanes)), np.empty((5, lanes))
    pups, pup_hazard, crowding, older = np.empty(lanes), np.empty(lanes), np.empty(lanes), np.empty(lanes)
    on_young, on_adults, spared = np.empty(lanes), np.empty(lanes), np.empty(lanes)
    for harvest in range(len(kills)):
        for lane in range(lanes):
            on_young[lane], on_adults[lane], spared[lane], alive[0, lane] = 0.0, 0.0, 1.0, 0.0
        for age in range(ages):
            for lane in range(lanes):
                unhunted[age, lane] = start[age, lane]
                alive[0, lane] += start[age, lane]

        for year in range(yearly.shape[1]):
            for lane in range(lanes):  # births: equations 16-18
                crowding[lane] = _exp(
                    min(yearly[FECUNDITY_DENSITY, year, lane] * alive[0, lane], _MOST_CROWDING)
                )
                pups[lane], older[lane] = 0.0, alive[0, lane]
            for age in range(len(barren) - 1):
                for lane in range(lanes):
                    seals = unhunted[age, lane] * spared[lane]
                    older[lane] -= seals
                    pups[lane] += seals * _exp(-barren[age, lane] * crowding[lane])
            for lane in range(lanes):
                mature = max(older[lane], 0.0) * _exp(-barren[-1, lane] * crowding[lane])
                pups[lane] = FEMALE_SHARE * (pups[lane] + mature)
                total[harvest, year, lane] = alive[0, lane] + pups[lane]

            for lane in range(lanes):  # natural hazards: equations 6-9
                on_pups = _exp(min(yearly[SURVIVAL_DENSITY, year, lane] * alive[0, lane], _MOST_CROWDING))
                pup_hazard[lane] = constants[PUP_HAZARD, lane] * on_pups + yearly[OTHER_YOUNG, year, lane]
                crowding[lane] = (on_pups - 1) * constants[ADULT_SHARE, lane] + 1
            for quarter in range(1, 5):
                for lane in range(lanes):
                    alive[quarter, lane] = 0.0
            for age in range(ages - 1, -1, -1):
                for lane in range(lanes):
                    survival = _exp(
                        -(base[age, lane] * crowding[lane] + yearly[OTHER_ADULTS, year, lane]) / 4
                    )
                    seals = unhunted[age, lane] * spared[lane]
                    for quarter in range(1, 5):
                        seals *= survival
                        alive[quarter, lane] += seals
                    unhunted[age + 1, lane] = seals

            _hunt_young(pups, pup_hazard, kills[harvest, YOUNG], on_young)
            _hunt_adults(alive, kills[harvest, ADULTS], on_adults)
            for lane in range(lanes):  # a year older: equations 19-21
                spared[lane] = _exp(-on_adults[lane])
                yearlings = pups[lane] * _exp(-pup_hazard[lane] - on_young[lane])
                alive[0, lane] = alive[4, lane] * spared[lane] + yearlings
                unhunted[0, lane] = yearlings / spared[lane]
            for lane in range(lanes):
                unhunted[ages - 1, lane] += unhunted[ages, lane]
                short[harvest, year, lane] = max(on_young[lane], on_adults[lane]) == MAX_HAZARD


def project(futures: Futures, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
    """Project every future under each pair of yearly kills, struck and lost animals included."""
    rates = futures.rates
    simulations, years = futures.young_hazard.shape
    maturing = int((rates.barren_hazard != rates.barren_hazard[:, -1:]).any(axis=0).sum())
    barren = rates.barren_hazard[:, : maturing + 1]  # up to the age from which all females are alike
    constants = np.stack([rates.pup_hazard, rates.adult_density_share], axis=-1)
    yearly = np.stack(
        [
            rates.survival_density[:, None] * np.exp(futures.survival_environment),
            rates.fecundity_density[:, None] * np.exp(futures.fecundity_environment),
            futures.young_hazard,
            futures.adult_hazard,
        ],
        axis=-1,
    )
    kills = np.column_stack([young_kill, adult_kill]).astype(float, order="C")
    shape = (len(kills), years)
    paths = Paths(np.empty((*shape, simulations)), np.empty((*shape, simulations), dtype=bool))
    for first in range(0, simulations, LANES):
        block = slice(first, first + LANES)
        start, base, breeding, constant, ahead = (
            np.array(array[block].T, dtype=float, order="C")
            for array in (futures.numbers, rates.adult_hazard, barren, constants, yearly)
        )
        total = np.empty((*shape, start.shape[1]))
        short = np.empty(total.shape, dtype=bool)
        _project_block(start, base, breeding, constant, ahead, kills, total, short)
        paths.total[..., block], paths.short[..., block] = total, short
    return paths
