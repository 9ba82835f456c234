"""The process model: equations 2-27 of Van de Walle et al. (2025). `likelihood.py` has the rest.

This is their only statement. The fit's density and gradient, the PyMC model, the history, the checks and the
projections all come from running it, so an edit here changes them all. It is plain NumPy, within the
limits that `gulfstock.inference.tape.recording` gives.

Every array has draws on its first axis. Numbers are animals of both sexes just before pupping, with
ages 1 to the plus group on the last axis. A year's `environment` is the exponent of equations 6 and 17.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from gulfstock.inference.tape.recording import maximum

LOG_HAZARD_FLOOR = -10.0  # omega
LOG_BARREN_FLOOR = -3.0  # Omega
ICE_LOGIT = -3.0  # the intercept of equation 10
FEMALE_SHARE = 0.5

#: Parameters and yearly effects, under their names in a fit's `posterior`.
Draws = Mapping[Any, Any]


class Rates(NamedTuple):
    """The parts of the vital rates that do not change from year to year."""

    adult_hazard: np.ndarray  # (draw, age): exp(omega + gamma_A), equation 4
    pup_hazard: np.ndarray  # (draw,): exp(omega + gamma_0), equation 5
    breeds: np.ndarray  # (draw, age): 1 from the first breeding age, and 0 before
    barren_hazard: np.ndarray  # (draw, age): equation 17 at zero density
    survival_density: np.ndarray  # (draw,): phi_S, per animal
    fecundity_density: np.ndarray  # (draw,): phi_F, per animal
    adult_density_share: np.ndarray  # (draw,): zeta


def rates(draws: Draws, data: xr.Dataset) -> Rates:
    """Equations 4, 5 and 16-18."""
    age, unit = data["age"].values, float(data["density_unit"])
    prime, mature = int(data["prime_age"]), int(data["mature_age"])
    breeds = 1.0 * (age >= int(data["first_breeding_age"]))

    def p(name: str) -> np.ndarray:
        return np.asarray(draws[name])[:, None]

    adult_hazard = np.exp(
        LOG_HAZARD_FLOOR
        + p("prime_log_hazard")
        + p("youth_slope") * np.maximum(0, prime - age)
        + p("senescence_slope") * np.maximum(0, age - prime)
    )
    barren_hazard = np.exp(
        LOG_BARREN_FLOOR
        + p("barren_log_hazard")
        + p("immaturity") * breeds * np.maximum(0, mature - age) ** 2
    )
    return Rates(
        adult_hazard=adult_hazard,
        pup_hazard=adult_hazard[:, 0] * np.exp(p("pup_log_hazard_ratio")[:, 0]),
        breeds=np.broadcast_to(breeds, barren_hazard.shape),
        barren_hazard=barren_hazard,
        survival_density=p("survival_density")[:, 0] / unit,
        fecundity_density=p("fecundity_density")[:, 0] / unit,
        adult_density_share=p("adult_density_share")[:, 0],
    )


def environment(draws: Draws, climate: np.ndarray, year_effect: Any) -> np.ndarray:
    """The exponent of equations 6 and 17 in each year: delta times the climate index, plus epsilon."""
    return np.asarray(draws["climate_effect"])[:, None] * climate + np.asarray(year_effect)


def environments(draws: Draws, data: xr.Dataset) -> tuple[np.ndarray, np.ndarray]:
    """That of survival and that of fecundity in each fitted year. Fecundity's runs one year further."""
    return (
        environment(draws, data["climate_survival"].values, draws["survival_effect"]),
        environment(draws, data["climate_fecundity"].values, draws["fecundity_effect"]),
    )


def natural_hazards(
    rates: Rates, abundance: np.ndarray, environment: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Equations 6-9: h_0 of pups and h_A at each age, for `abundance` animals aged one and over."""
    crowding = np.exp(rates.survival_density * abundance * np.exp(environment))
    adult_crowding = (crowding - 1) * rates.adult_density_share + 1
    return rates.pup_hazard * crowding, rates.adult_hazard * adult_crowding[:, None]


def ice_hazard(ice_effect: np.ndarray, anomaly: np.ndarray) -> np.ndarray:
    """Equation 10 as a hazard, for the pups of one area."""
    severity = 1 / (1 + np.exp(ice_effect * anomaly - ICE_LOGIT))
    return np.exp(LOG_HAZARD_FLOOR + (1 - LOG_HAZARD_FLOOR) * severity)


def herd_ice_hazard(draws: Draws, data: xr.Dataset, anomaly: np.ndarray, shares: Any) -> np.ndarray:
    """Equation 11: h_IC, from anomalies (..., year, ice area) and pupping shares (draw, year, area)."""
    by_ice_area = ice_hazard(np.asarray(draws["ice_effect"])[:, None], anomaly)
    return (np.asarray(shares) * by_ice_area[..., data["ice_area_index"].values]).sum(-1)


def known_ice_hazard(data: xr.Dataset) -> np.ndarray:
    """What a table of the pups' survival of poor ice adds to h_IC in each year. It is taken as exact."""
    return -np.log(data["ice_survival"].values) if "ice_survival" in data else np.zeros(data.sizes["year"])


def removal_hazard(log_hazard: np.ndarray) -> np.ndarray:
    """Equations 14 and 15: h_H from gamma_H."""
    return np.exp(LOG_HAZARD_FLOOR + log_hazard)


def fecundity(rates: Rates, abundance: np.ndarray, environment: np.ndarray) -> np.ndarray:
    """Equations 16-18: F, the chance that a female of each age gives birth."""
    crowding = np.exp(rates.fecundity_density * abundance * np.exp(environment))
    return rates.breeds * np.exp(-rates.barren_hazard * crowding[:, None])


def births(numbers: np.ndarray, fecundity: np.ndarray) -> np.ndarray:
    """Pups born: equation 22 before any of them dies."""
    return FEMALE_SHARE * (numbers * fecundity).sum(-1)


def survival(total_hazard: np.ndarray) -> np.ndarray:
    """Equations 2 and 3: S, given the hazards summed over all causes."""
    return np.exp(-total_hazard)


def advance(
    numbers: np.ndarray, pups: np.ndarray, pup_hazard: np.ndarray, adult_hazard: np.ndarray
) -> np.ndarray:
    """Equations 19-21: next year's numbers at age, given the hazards summed over all causes."""
    survivors = numbers * survival(adult_hazard)
    following = np.column_stack([pups * survival(pup_hazard), survivors[:, :-1]])
    following[:, -1] += survivors[:, -1]
    return following


def exposure(numbers: np.ndarray, total_hazard: np.ndarray) -> np.ndarray:
    """Equations 24-27: animal-years lived. Times one cause's hazard, it is the deaths from that cause."""
    return (numbers - numbers * survival(total_hazard)) / total_hazard


def total_abundance(numbers: np.ndarray, pups: np.ndarray) -> np.ndarray:
    """Abundance as it is reported, and as K is: with the year's pups."""
    return numbers.sum(-1) + pups


class LifeTable(NamedTuple):
    """A herd that has settled under constant rates."""

    growth: np.ndarray  # r, the log of the dominant eigenvalue of equation 19
    generation_time: np.ndarray  # T of equation 34, which is the mean age of mothers
    shares: np.ndarray  # (draw, age): the stable age distribution
    pups_per_seal: np.ndarray


def life_table(
    fecundity: np.ndarray, pup_hazard: np.ndarray, adult_hazard: np.ndarray, steps: int = 40
) -> LifeTable:
    """The Euler-Lotka equation of the matrix in equation 19, solved by `steps` of Newton's method."""
    surviving = np.column_stack([survival(pup_hazard), survival(adult_hazard)])
    age, growth = np.arange(1, fecundity.shape[1] + 1), 0 * pup_hazard
    for _ in range(steps):
        discounted = surviving * np.exp(-growth)[:, None]
        seals, years_in_plus_group = np.cumprod(discounted[:, :-1], axis=1), 1 / (1 - discounted[:, -1])
        seals[:, -1] *= years_in_plus_group
        ages = seals * age
        ages[:, -1] += seals[:, -1] * (years_in_plus_group - 1)
        pups = births(seals, fecundity)
        generation_time = births(ages, fecundity) / pups
        # No herd shrinks faster than its plus group dies.
        growth = maximum(growth + np.log(pups) / generation_time, (growth - adult_hazard[:, -1]) / 2)
    total = seals.sum(-1)
    return LifeTable(growth, generation_time, seals / total[:, None], pups / total)


class Year(NamedTuple):
    """The herd and its hazards in one year, or in all years along the second axis."""

    numbers: np.ndarray
    fecundity: np.ndarray
    births: np.ndarray
    pup_hazard: np.ndarray  # natural, ice aside
    ice_hazard: np.ndarray
    young_removal_hazard: np.ndarray  # by source
    adult_removal_hazard: np.ndarray
    pup_total_hazard: np.ndarray
    adult_hazard: np.ndarray  # natural
    adult_total_hazard: np.ndarray


def history(
    draws: Draws,
    data: xr.Dataset,
    young_scale: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None,
    years: int | None = None,
    steps: int = 12,
) -> Year:
    """Equation 21 from a stable age distribution. Numbers, fecundity and births run to the year after.

    The other arguments serve the sampler's coordinates. `young_scale` multiplies a year's removal hazards of
    pups, given their other hazards and the year's fecundity. `years` stops early, and `steps` is that of
    `life_table`.
    """
    life, past = rates(draws, data), []
    for_survival, for_fecundity = environments(draws, data)
    ice = herd_ice_hazard(draws, data, data["ice_anomaly"].values[:years], draws["pupping_share"][:, :years])
    if "ice_survival" in data:
        ice = ice + known_ice_hazard(data)[:years]
    on_young, on_adults = (np.asarray(draws[f"{stage}_removal_hazard"]) for stage in ("young", "adult"))
    abundance = np.asarray(draws["initial_density"]) * float(data["density_unit"])
    for t in range(ice.shape[1]):
        fertile = fecundity(life, abundance, for_fecundity[:, t])
        pup, adult = natural_hazards(life, abundance, for_survival[:, t])
        scale = young_scale(pup + ice[:, t], fertile)[:, None] if young_scale else 1
        removals = on_young[:, t] * scale, on_adults[:, t]
        pup_total = pup + ice[:, t] + removals[0].sum(-1)  # equation 2
        adult_total = adult + removals[1].sum(-1, keepdims=True)  # equation 3
        if t == 0:
            numbers = abundance[:, None] * life_table(fertile, pup_total, adult_total, steps).shares
        born = births(numbers, fertile)
        past.append(Year(numbers, fertile, born, pup, ice[:, t], *removals, pup_total, adult, adult_total))
        numbers = advance(numbers, born, pup_total, adult_total)
        abundance = numbers.sum(-1)
    fertile = fecundity(life, abundance, for_fecundity[:, len(past)])
    series = [list(values) for values in zip(*past, strict=True)]
    for values, last in zip(series, (numbers, fertile, births(numbers, fertile)), strict=False):
        values.append(last)
    return Year(*(np.stack(values, axis=1) for values in series))


def counted(draws: Draws, herd: Year, data: xr.Dataset) -> np.ndarray:
    """Equation 22: pups alive at survey time.

    Years without a survey take the surveys' mean pi, and the final year the last hazard.
    """
    early, hazard = np.asarray(draws["early_mortality"]), herd.pup_total_hazard
    share = np.repeat(early.sum(1, keepdims=True) / early.shape[1], herd.births.shape[1], axis=1)
    share[:, np.searchsorted(data["year"].values, data["survey_year"].values)] = early
    return herd.births * survival(share * np.column_stack([hazard, hazard[:, -1]]))


def killed(herd: Year) -> tuple[np.ndarray, np.ndarray]:
    """Equations 24 and 26: the young and the older seals that each source kills, reported or not."""
    young = exposure(herd.births[:, :-1], herd.pup_total_hazard)[..., None]
    adults = exposure(herd.numbers[:, :-1], herd.adult_total_hazard).sum(-1, keepdims=True)
    return young * herd.young_removal_hazard, adults * herd.adult_removal_hazard
