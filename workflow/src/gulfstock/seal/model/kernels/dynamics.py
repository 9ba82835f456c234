"""The yearly recursion (equations 2-21) and its adjoint. Numbers are in density units."""

from math import exp, log
from typing import NamedTuple

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.seal.model.equations import FEMALE_SHARE
from gulfstock.seal.model.kernels.layout import FAST

# Rows of `Drivers.yearly`: what multiplies density in equations 6 and 17, then the other hazards.
SURVIVAL, FECUNDITY, ICE, YOUNG_REMOVAL, ADULT_REMOVAL = range(5)
# Elements of `Drivers.scalars`.
INITIAL, PUP_BASE, ADULT_SHARE = range(3)
# Rows of `Path.yearly`.
BIRTHS, PUP_HAZARD, EXPOSURE, DENSITY, CROWDING, BARREN_CROWDING, YOUNG_SCALE = range(7)


class Drivers(NamedTuple):
    """The recursion's inputs, or the gradient with respect to them."""

    scalars: np.ndarray
    adult_base: np.ndarray  # (age,)
    barren_base: np.ndarray  # (breeding class,)
    yearly: np.ndarray


class Path(NamedTuple):
    """The recursion's outputs, or the gradient with respect to them."""

    numbers: np.ndarray  # (year + 1, age)
    survival: np.ndarray  # (year, age)
    fecundity: np.ndarray  # (year, breeding class)
    yearly: np.ndarray


@kernel(fastmath=FAST)
def stable_ages(path: Path, first_breeding: int) -> float:
    """Fill the first year with shares at age, by Newton's method on the Euler-Lotka equation.

    Returns the chance of staying in the plus group, discounted by the growth rate.
    """
    shares, survival, fecundity = path.numbers[0], path.survival[0], path.fecundity[0]
    last = len(shares) - 1
    pole = log(survival[last])  # at this growth rate the plus group is infinite
    rate, stay, total = 0.0, 0.0, 1.0
    for _ in range(60):
        discount = exp(-rate)
        stay = survival[last] * discount
        shares[0] = 1.0
        for age in range(last):
            shares[age + 1] = shares[age] * survival[age] * discount
        shares[last] /= 1 - stay
        total, born, mean_age = 0.0, 0.0, 0.0
        for age in range(last + 1):
            total += shares[age]
            if age >= first_breeding:
                pups = shares[age] * fecundity[min(age - first_breeding, len(fecundity) - 1)]
                born += pups
                mean_age += pups * (age + (stay / (1 - stay) if age == last else 0.0))
        step = (log(FEMALE_SHARE * born) - path.yearly[PUP_HAZARD, 0] - rate) / (1 + mean_age / born)
        if not abs(step) > 1e-14:
            break
        rate = max(rate + step, (rate + pole) / 2)
    for age in range(last + 1):
        shares[age] /= total
    return stay


@kernel(fastmath=FAST)
def stable_ages_adjoint(
    path: Path, d_path: Path, d_hazard: np.ndarray, first_breeding: int, stay: float
) -> float:
    """Pass the gradient of the first year's numbers to its vital rates, by implicit differentiation.

    Returns the gradient with respect to the initial density.
    """
    numbers, d_numbers, fecundity = path.numbers[0], d_path.numbers[0], path.fecundity[0]
    last, classes = len(numbers) - 1, len(fecundity)
    born = path.yearly[BIRTHS, 0] / FEMALE_SHARE
    extra_years = stay / (1 - stay)
    d_initial = 0.0
    for age in range(last + 1):
        d_initial += d_numbers[age] * numbers[age] / path.yearly[DENSITY, 0]
    d_rate, mean_age = 0.0, 0.0
    for age in range(last + 1):
        years = age + (extra_years if age == last else 0.0)
        d_rate -= years * numbers[age] * (d_numbers[age] - d_initial)
        if age >= first_breeding:
            mean_age += years * numbers[age] * fecundity[min(age - first_breeding, classes - 1)] / born
    d_balance = d_rate / (1 + mean_age)
    d_path.yearly[PUP_HAZARD, 0] -= d_balance
    d_older = 0.0
    for age in range(last, -1, -1):
        d_log_share = numbers[age] * (d_numbers[age] - d_initial)
        if age >= first_breeding:
            breeding_class = min(age - first_breeding, classes - 1)
            d_log_share += d_balance * numbers[age] * fecundity[breeding_class] / born
            d_path.fecundity[0, breeding_class] += d_balance * numbers[age] / born
        d_hazard[age] -= d_log_share * extra_years if age == last else d_older
        d_older += d_log_share
    return d_initial


@kernel(fastmath=FAST)
def _births(numbers: np.ndarray, fecundity: np.ndarray, first_breeding: int) -> float:
    immature, born, mature = len(fecundity) - 1, 0.0, 0.0
    for k in range(immature):
        born += numbers[first_breeding + k] * fecundity[k]
    for age in range(first_breeding + immature, len(numbers)):
        mature += numbers[age]
    return FEMALE_SHARE * (born + mature * fecundity[immature])


@kernel(fastmath=FAST)
def forward(drivers: Drivers, path: Path, first_breeding: int, relative: bool) -> float:
    """Fill `path`. Returns what `stable_ages` does, which the adjoint needs.

    If `relative`, the pups' removal hazard comes multiplied by mature fecundity and by the share of the
    year that a pup would live without it. That product is what the reported catch measures, whatever the
    year effects are. The path's YOUNG_SCALE turns it back into a hazard.
    """
    base, numbers, survival, fecundity = drivers.adult_base, path.numbers, path.survival, path.fecundity
    years, ages = survival.shape
    classes = len(drivers.barren_base)
    density, stay = drivers.scalars[INITIAL], 0.0
    for t in range(years):
        crowding = exp(drivers.yearly[SURVIVAL, t] * density)  # equation 6
        barren_crowding = exp(drivers.yearly[FECUNDITY, t] * density)  # equation 17
        adult_crowding = (crowding - 1) * drivers.scalars[ADULT_SHARE] + 1  # equation 7
        natural = drivers.scalars[PUP_BASE] * crowding + drivers.yearly[ICE, t]  # equations 8 and 11
        for k in range(classes):
            fecundity[t, k] = exp(-drivers.barren_base[k] * barren_crowding)  # equation 16
        scale = natural / ((1 - exp(-natural)) * fecundity[t, classes - 1]) if relative else 1.0
        pup_hazard = natural + drivers.yearly[YOUNG_REMOVAL, t] * scale
        removal = drivers.yearly[ADULT_REMOVAL, t]
        path.yearly[DENSITY, t], path.yearly[PUP_HAZARD, t] = density, pup_hazard
        path.yearly[CROWDING, t], path.yearly[BARREN_CROWDING, t] = crowding, barren_crowding
        path.yearly[YOUNG_SCALE, t] = scale
        for age in range(ages):
            survival[t, age] = exp(-base[age] * adult_crowding - removal)  # equations 3 and 9
        if t == 0:
            stay = stable_ages(path, first_breeding)
            for age in range(ages):
                numbers[0, age] *= density
        born, exposure = _births(numbers[t], fecundity[t], first_breeding), 0.0
        for age in range(ages):
            exposure += numbers[t, age] * (1 - survival[t, age]) / (base[age] * adult_crowding + removal)
        path.yearly[BIRTHS, t], path.yearly[EXPOSURE, t] = born, exposure
        numbers[t + 1, 0] = born * exp(-pup_hazard)  # equations 19-21
        for age in range(ages - 1):
            numbers[t + 1, age + 1] = numbers[t, age] * survival[t, age]
        numbers[t + 1, ages - 1] += numbers[t, ages - 1] * survival[t, ages - 1]
        density = 0.0
        for age in range(ages):
            density += numbers[t + 1, age]
    return stay


@kernel(fastmath=FAST)
def backward(
    drivers: Drivers,
    path: Path,
    d_drivers: Drivers,
    d_path: Path,
    first_breeding: int,
    relative: bool,
    stay: float,
) -> None:
    """Carry the gradient with respect to the path back through the years, into `d_drivers`.

    The gradient of YOUNG_SCALE is with respect to its logarithm.
    """
    base, numbers, survival, fecundity = drivers.adult_base, path.numbers, path.survival, path.fecundity
    d_numbers, d_fecundity = d_path.numbers, d_path.fecundity
    years, ages = survival.shape
    classes = len(drivers.barren_base)
    d_hazard, d_survivors = np.empty(ages), np.empty(ages)
    for t in range(years - 1, -1, -1):
        density, crowding = path.yearly[DENSITY, t], path.yearly[CROWDING, t]
        adult_crowding = (crowding - 1) * drivers.scalars[ADULT_SHARE] + 1
        natural = drivers.scalars[PUP_BASE] * crowding + drivers.yearly[ICE, t]
        young_removal = drivers.yearly[YOUNG_REMOVAL, t] * path.yearly[YOUNG_SCALE, t]
        removal, d_exposure = drivers.yearly[ADULT_REMOVAL, t], d_path.yearly[EXPOSURE, t]
        d_born = d_path.yearly[BIRTHS, t] + d_numbers[t + 1, 0] * exp(-path.yearly[PUP_HAZARD, t])
        d_path.yearly[PUP_HAZARD, t] -= d_numbers[t + 1, 0] * numbers[t + 1, 0]
        for age in range(ages - 1):
            d_survivors[age] = d_numbers[t + 1, age + 1]
        d_survivors[ages - 1] = d_numbers[t + 1, ages - 1]
        for age in range(ages):
            lifetime = 1 / (base[age] * adult_crowding + removal)
            lived = (1 - survival[t, age]) * lifetime
            d_kept = d_survivors[age] * survival[t, age]
            d_numbers[t, age] += d_kept + d_exposure * lived
            d_hazard[age] = numbers[t, age] * (d_exposure * (survival[t, age] - lived) * lifetime - d_kept)
        for k in range(classes - 1):
            d_numbers[t, first_breeding + k] += FEMALE_SHARE * d_born * fecundity[t, k]
            d_fecundity[t, k] += FEMALE_SHARE * d_born * numbers[t, first_breeding + k]
        mature, d_mature = 0.0, FEMALE_SHARE * d_born * fecundity[t, classes - 1]
        for age in range(first_breeding + classes - 1, ages):
            d_numbers[t, age] += d_mature
            mature += numbers[t, age]
        d_fecundity[t, classes - 1] += FEMALE_SHARE * d_born * mature
        if t == 0:
            d_drivers.scalars[INITIAL] += stable_ages_adjoint(path, d_path, d_hazard, first_breeding, stay)

        d_adult_crowding, d_removal, d_barren = 0.0, 0.0, 0.0
        for age in range(ages):
            d_drivers.adult_base[age] += d_hazard[age] * adult_crowding
            d_adult_crowding += d_hazard[age] * base[age]
            d_removal += d_hazard[age]
        d_pup_hazard = d_path.yearly[PUP_HAZARD, t]
        d_scale = d_path.yearly[YOUNG_SCALE, t] + d_pup_hazard * young_removal if relative else 0.0
        d_natural = d_pup_hazard + d_scale * (1 / natural - 1 / (exp(natural) - 1))
        d_fecundity[t, classes - 1] -= d_scale / fecundity[t, classes - 1]
        for k in range(classes):
            d_base = -d_fecundity[t, k] * fecundity[t, k] * path.yearly[BARREN_CROWDING, t]
            d_drivers.barren_base[k] += d_base
            d_barren += d_base * drivers.barren_base[k]
        d_crowding = d_adult_crowding * drivers.scalars[ADULT_SHARE] + d_natural * drivers.scalars[PUP_BASE]
        d_drivers.scalars[PUP_BASE] += d_natural * crowding
        d_drivers.scalars[ADULT_SHARE] += d_adult_crowding * (crowding - 1)
        d_drivers.yearly[ICE, t] = d_natural
        d_drivers.yearly[YOUNG_REMOVAL, t], d_drivers.yearly[ADULT_REMOVAL, t] = d_pup_hazard, d_removal
        d_drivers.yearly[SURVIVAL, t] = d_crowding * crowding * density
        d_drivers.yearly[FECUNDITY, t] = d_barren * density
        d_density = (
            d_crowding * crowding * drivers.yearly[SURVIVAL, t] + d_barren * drivers.yearly[FECUNDITY, t]
        )
        if t == 0:
            d_drivers.scalars[INITIAL] += d_density
        for age in range(ages):
            d_numbers[t, age] += d_density
