"""What the kernels are given: places in the parameter vector, observations, and coordinates."""

from typing import NamedTuple

import numpy as np

#: Sums may be reordered, so that loops over ages vectorise. Infinities and NaN keep their meaning.
FAST = {"reassoc", "contract", "arcp", "nsz"}

# The scalars that open the parameter vector, in the order of `parameters.PARAMETERS`.
INITIAL_DENSITY, PREGNANCY_PRECISION, AGE_PRECISION, FECUNDITY_DENSITY, SURVIVAL_DENSITY = range(5)
ADULT_DENSITY_SHARE, PUP_LOG_HAZARD_RATIO, SURVIVAL_SD, FECUNDITY_SD = range(5, 9)
BARREN_LOG_HAZARD, IMMATURITY, PRIME_LOG_HAZARD, YOUTH_SLOPE, SENESCENCE_SLOPE = range(9, 14)

# Columns of `Herd.removals`. Every table of observations starts with the year.
YEAR, SOURCE, REPORTED, REPORTED_YOUNG, DISPERSION, YOUNG_PRECISION = range(6)
RECOVERED_YOUNG, RECOVERED_ADULT, LOG_FACTORIALS = range(6, 9)
# Rows of an array of removal hazards.
YOUNG, ADULTS = range(2)

NORMAL, CAUCHY, GAMMA, BETA = range(4)
REAL, POSITIVE, SHARE, WALLED = range(4)


class Places(NamedTuple):
    """Where each later block of the parameter vector starts. A block ends where the next starts."""

    climate_effect: int
    ice_effect: int
    removal_sd: int
    mean_young_removal: int
    mean_adult_removal: int
    early_mortality: int
    survival_effect: int
    fecundity_effect: int
    young_removal: int
    adult_removal: int
    pupping_share: int


class Herd(NamedTuple):
    """The data of a fit. Years and ages are positions from 0, and a table has a record in each row."""

    ages: int
    prime: int
    first_breeding: int
    mature: int
    youngest_sampled: int
    density_unit: float
    has_effects: np.ndarray  # (year,): 1 or 0
    climate_survival: np.ndarray  # (year,)
    climate_fecundity: np.ndarray  # (year,)
    ice_anomaly: np.ndarray  # (year, ice area)
    ice_area: np.ndarray  # (area,)
    surveyed_share: np.ndarray  # (year, area)
    share_row: np.ndarray  # (year,): its row among the estimated shares, or -1 if surveyed
    share_concentration: np.ndarray  # (area,)
    surveys: np.ndarray  # year, pups, standard error
    pregnancies: np.ndarray  # year, breeding class, females, pregnant
    age_samples: np.ndarray  # year, then seals at each sampled age
    removals: np.ndarray  # see the columns above
    priors: np.ndarray  # family and two arguments, for each parameter before the yearly effects


class Coordinates(NamedTuple):
    """How the sampler's unbounded position maps to the parameters."""

    support: np.ndarray  # REAL, POSITIVE, SHARE or WALLED, for each parameter before the yearly effects
    knee: np.ndarray  # where a positive parameter turns from a log to a linear scale, or a wall starts
    anchor: np.ndarray  # the parameter with which it shares a ridge, or -1
    ridge: np.ndarray  # how far it falls for a unit rise in its anchor
    order: np.ndarray  # the parameters, anchors first
    information: np.ndarray  # the precision with which the data measure each survival and fecundity effect
