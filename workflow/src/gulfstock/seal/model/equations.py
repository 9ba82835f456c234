"""The process model in plain NumPy: equations 2-27 of Van de Walle et al. (2025).

Every array has draws on its first axis. Numbers are animals of both sexes just before pupping, with
ages 1 to the plus group on the last axis. A year's `environment` is the exponent of equations 6 and
17: the climate effect times the climate index, plus that year's random effect.
"""

from dataclasses import dataclass

import numpy as np
import xarray as xr

LOG_HAZARD_FLOOR = -10.0  # omega
LOG_BARREN_FLOOR = -3.0  # Omega
ICE_LOGIT = -3.0  # the intercept of equation 10
FEMALE_SHARE = 0.5
SQUARINGS = 12  # the stable age distribution is a projection over 2**12 years


@dataclass(frozen=True)
class Rates:
    """The parts of the vital rates that do not change from year to year."""

    adult_hazard: np.ndarray  # (draw, age): exp(omega + gamma_A), equation 4
    pup_hazard: np.ndarray  # (draw,): exp(omega + gamma_0), equation 5
    barren_hazard: np.ndarray  # (draw, age): equation 17 at zero density; infinite before breeding age
    survival_density: np.ndarray  # (draw,): phi_S, per animal
    fecundity_density: np.ndarray  # (draw,): phi_F, per animal
    adult_density_share: np.ndarray  # (draw,): zeta


def rates(draws: xr.Dataset, data: xr.Dataset) -> Rates:
    """Equations 4, 5 and 16-18 for posterior draws along one dimension."""
    age = data["age"].values
    prime, mature = int(data["prime_age"]), int(data["mature_age"])

    def column(name: str) -> np.ndarray:
        return draws[name].values[:, None]

    adult_hazard = np.exp(
        LOG_HAZARD_FLOOR
        + column("prime_log_hazard")
        + column("youth_slope") * np.maximum(0, prime - age)
        + column("senescence_slope") * np.maximum(0, age - prime)
    )
    barren_hazard = np.exp(
        LOG_BARREN_FLOOR
        + column("barren_log_hazard")
        + column("immaturity") * np.maximum(0, mature - age) ** 2
    )
    return Rates(
        adult_hazard=adult_hazard,
        pup_hazard=adult_hazard[:, 0] * np.exp(draws["pup_log_hazard_ratio"].values),
        barren_hazard=np.where(age < int(data["first_breeding_age"]), np.inf, barren_hazard),
        survival_density=draws["survival_density"].values / float(data["density_unit"]),
        fecundity_density=draws["fecundity_density"].values / float(data["density_unit"]),
        adult_density_share=draws["adult_density_share"].values,
    )


def natural_hazards(
    rates: Rates, abundance: np.ndarray, environment: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Equations 6-9: h_0 of pups and h_A at each age, for `abundance` animals aged one and over."""
    crowding = np.exp(rates.survival_density * abundance * np.exp(environment))
    adult_crowding = (crowding - 1) * rates.adult_density_share + 1
    return rates.pup_hazard * crowding, rates.adult_hazard * adult_crowding[:, None]


def ice_hazard(ice_effect: np.ndarray, anomaly: np.ndarray) -> np.ndarray:
    """Equation 10 as a hazard, for the pups of one area. Equation 11 weights it by pupping share."""
    severity = 1 / (1 + np.exp(ice_effect * anomaly - ICE_LOGIT))
    return np.exp(LOG_HAZARD_FLOOR + (1 - LOG_HAZARD_FLOOR) * severity)


def fecundity(rates: Rates, abundance: np.ndarray, environment: np.ndarray) -> np.ndarray:
    """Equations 16-18: F, the chance that a female of each age gives birth."""
    crowding = np.exp(rates.fecundity_density * abundance * np.exp(environment))
    return np.exp(-rates.barren_hazard * crowding[:, None])


def births(numbers: np.ndarray, fecundity: np.ndarray) -> np.ndarray:
    """Pups born: equation 22 before any of them dies."""
    return FEMALE_SHARE * (numbers * fecundity).sum(axis=-1)


def advance(
    numbers: np.ndarray, pups: np.ndarray, pup_hazard: np.ndarray, adult_hazard: np.ndarray
) -> np.ndarray:
    """Equations 2, 3 and 19-21: next year's numbers at age, given the hazards summed over all causes."""
    survivors = numbers * np.exp(-adult_hazard)
    following = np.column_stack([pups * np.exp(-pup_hazard), survivors[:, :-1]])
    following[:, -1] += survivors[:, -1]
    return following


def exposure(numbers: np.ndarray, total_hazard: np.ndarray) -> np.ndarray:
    """Equations 24-27: animal-years lived. Times one cause's hazard, it is the deaths from that cause."""
    return numbers * -np.expm1(-total_hazard) / total_hazard


def stable_ages(fecundity: np.ndarray, pup_hazard: np.ndarray, adult_hazard: np.ndarray) -> np.ndarray:
    """The share at each age once the matrix of equation 19 has been projected until it settles."""
    draws, ages = fecundity.shape
    matrix = np.zeros((draws, ages, ages))
    matrix[:, 0] = FEMALE_SHARE * fecundity * np.exp(-pup_hazard)[:, None]
    matrix[:, np.minimum(np.arange(1, ages + 1), ages - 1), np.arange(ages)] = np.exp(-adult_hazard)
    for _ in range(SQUARINGS):
        matrix = matrix @ matrix
        matrix /= matrix.sum(axis=(1, 2), keepdims=True)
    return matrix.sum(axis=2)
