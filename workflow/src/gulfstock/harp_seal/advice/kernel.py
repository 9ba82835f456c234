"""`projection.project`, compiled.

Simulations go through in blocks of `LANES`, on the last axis of every array. Each inner loop runs over
that axis with no branch and no library call, so that it becomes vector instructions.
"""

import math

import numpy as np

from gulfstock.compiled import kernel
from gulfstock.harp_seal.advice.projection import LAST_STEP, MAX_HAZARD, Futures, Paths
from gulfstock.harp_seal.equations import FEMALE_SHARE

LANES = 160
_FUSED = {"contract"}  # any other fast-math flag would undo the rounding in `_exp`
_ROUNDER = 1.5 * 2**52  # adding it leaves the nearest integer in a double's low bits
_LOG_2 = math.log(2)
_TAYLOR = tuple(1 / math.factorial(power) for power in range(10, -1, -1))


@kernel(fastmath=_FUSED, forceinline=True)
def _exp(x: float) -> float:
    """The exponential to 1 part in 1e12, as a power of two times a polynomial."""
    x = min(max(x, -200.0), 200.0)
    shifted = x * (1 / _LOG_2) + _ROUNDER
    rest = x - (shifted - _ROUNDER) * _LOG_2
    series = 0.0
    for coefficient in _TAYLOR:
        series = series * rest + coefficient
    bits = (np.float64(shifted).view(np.int64) + 1023) << 52
    return series * float(np.int64(bits).view(np.float64))


@kernel(fastmath=_FUSED)
def _hunt(
    numbers: np.ndarray, hazard: np.ndarray, survival: np.ndarray, kill: float, work: np.ndarray
) -> None:
    """`projection.hunting_hazard`. It leaves the hazard in `work[0]` and the share spared in `work[1]`."""
    lanes = work.shape[1]
    for lane in range(lanes):
        work[2, lane] = 1e-100
    for age in range(len(numbers)):
        for lane in range(lanes):  # a start needs only a rough exposure, which saves a division
            work[2, lane] += numbers[age, lane] * (1 + survival[age, lane])
    for lane in range(lanes):
        share = min(2 * kill / work[2, lane], 1.0)
        work[0, lane] = share / (1 - share / 2)
    moving = int(kill > 0)
    while True:
        for lane in range(lanes):
            work[1, lane] = _exp(-work[0, lane])
            work[2, lane] = 0.0
            work[3, lane] = 0.0
        if not moving:
            return
        for age in range(len(numbers)):
            for lane in range(lanes):
                inverse = 1 / (hazard[age, lane] + work[0, lane])
                weighted = numbers[age, lane] * inverse
                left = weighted * survival[age, lane] * work[1, lane]
                work[2, lane] += weighted - left
                work[3, lane] += left - (weighted - left) * inverse
        moving = 0
        for lane in range(lanes):
            previous = work[0, lane]
            slope = max(work[2, lane] + previous * work[3, lane], 1e-100)
            work[0, lane] = min(max(previous + (kill - previous * work[2, lane]) / slope, 0.0), MAX_HAZARD)
            moving += abs(work[0, lane] - previous) > LAST_STEP


@kernel(fastmath=_FUSED)
def _project_block(
    start: np.ndarray,
    base: np.ndarray,
    barren: np.ndarray,
    first_breeder: int,
    constants: np.ndarray,
    yearly: np.ndarray,
    kills: np.ndarray,
    total: np.ndarray,
    short: np.ndarray,
) -> None:
    """Fill `total` and `short` for one block. See `project` for the rows of the arguments."""
    ages, lanes = start.shape
    numbers, hazard, survival = np.empty((ages, lanes)), np.empty((ages, lanes)), np.empty((ages, lanes))
    pups, pup_hazard, pup_survival = np.empty((1, lanes)), np.empty((1, lanes)), np.empty((1, lanes))
    on_young, on_adults = np.empty((4, lanes)), np.empty((4, lanes))
    abundance, crowding, fecundity = np.empty(lanes), np.empty(lanes), np.empty(lanes)
    for harvest in range(len(kills)):
        for age in range(ages):
            for lane in range(lanes):
                numbers[age, lane] = start[age, lane]
        for year in range(yearly.shape[1]):
            for lane in range(lanes):
                abundance[lane] = 0.0
                pups[0, lane] = 0.0
            for age in range(ages):
                for lane in range(lanes):
                    abundance[lane] += numbers[age, lane]

            for lane in range(lanes):
                crowding[lane] = _exp(yearly[1, year, lane] * abundance[lane])
            for step in range(ages - first_breeder):
                if step < len(barren):  # older females are like the last of these
                    for lane in range(lanes):
                        fecundity[lane] = FEMALE_SHARE * _exp(-barren[step, lane] * crowding[lane])
                for lane in range(lanes):
                    pups[0, lane] += numbers[first_breeder + step, lane] * fecundity[lane]

            for lane in range(lanes):
                crowding[lane] = _exp(yearly[0, year, lane] * abundance[lane])
            for lane in range(lanes):
                pup_hazard[0, lane] = constants[0, lane] * crowding[lane] + yearly[2, year, lane]
                crowding[lane] = (crowding[lane] - 1) * constants[1, lane] + 1
            for lane in range(lanes):
                pup_survival[0, lane] = _exp(-pup_hazard[0, lane])
            for age in range(ages):
                for lane in range(lanes):
                    hazard[age, lane] = base[age, lane] * crowding[lane] + yearly[3, year, lane]
                    survival[age, lane] = _exp(-hazard[age, lane])

            _hunt(pups, pup_hazard, pup_survival, kills[harvest, 0], on_young)
            _hunt(numbers, hazard, survival, kills[harvest, 1], on_adults)
            for lane in range(lanes):
                total[harvest, year, lane] = abundance[lane] + pups[0, lane]
            for lane in range(lanes):
                short[harvest, year, lane] = max(on_young[0, lane], on_adults[0, lane]) == MAX_HAZARD

            for age in range(ages):
                for lane in range(lanes):
                    survival[age, lane] *= numbers[age, lane] * on_adults[1, lane]
            for age in range(ages - 1):
                for lane in range(lanes):
                    numbers[age + 1, lane] = survival[age, lane]
            for lane in range(lanes):
                numbers[ages - 1, lane] += survival[ages - 1, lane]
                numbers[0, lane] = pups[0, lane] * pup_survival[0, lane] * on_young[1, lane]


def project(futures: Futures, young_kill: np.ndarray, adult_kill: np.ndarray) -> Paths:
    """Project every future under each pair of yearly kills, struck and lost animals included."""
    rates = futures.rates
    simulations, years = futures.young_hazard.shape
    first_breeder = int(np.isfinite(rates.barren_hazard[0]).argmax())
    maturing = int((rates.barren_hazard != rates.barren_hazard[:, -1:]).any(axis=0).sum())
    barren = rates.barren_hazard[:, first_breeder : maturing + 1]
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
        _project_block(start, base, breeding, first_breeder, constant, ahead, kills, total, short)
        paths.total[..., block], paths.short[..., block] = total, short
    return paths
