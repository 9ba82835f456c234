"""The joint log density of parameters and data, up to a constant, with its gradient.

`theta` is the parameter vector on the paper's scale. Each kernel adds its gradient to `d_theta`.
"""

from math import exp, log

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.seal.model.equations import ICE_LOGIT, LOG_BARREN_FLOOR, LOG_HAZARD_FLOOR
from gulfstock.seal.model.kernels import dynamics as dyn
from gulfstock.seal.model.kernels import layout, likelihood
from gulfstock.seal.model.kernels.coordinates import constrain, pull_back
from gulfstock.seal.model.kernels.dynamics import Drivers, Path
from gulfstock.seal.model.kernels.layout import FAST, Coordinates, Herd, Places


@kernel(fastmath=FAST)
def _normal_effect(theta: np.ndarray, d_theta: np.ndarray, effect: int, mean: int, sd: int) -> float:
    """One random effect, given the places of its mean (-1 for zero) and SD. The caller adds -log(SD)."""
    score = (theta[effect] - (theta[mean] if mean >= 0 else 0.0)) / theta[sd]
    d_theta[effect] -= score / theta[sd]
    d_theta[sd] += (score * score - 1) / theta[sd]
    if mean >= 0:
        d_theta[mean] += score / theta[sd]
    return -score * score / 2


@kernel(fastmath=FAST)
def log_prior(theta: np.ndarray, d_theta: np.ndarray, at: Places, herd: Herd) -> float:
    """Table 6, the year effects of equations 6 and 17, and equations 12 and 13."""
    total = 0.0
    for i in range(len(herd.priors)):
        value, family, a, b = theta[i], herd.priors[i, 0], herd.priors[i, 1], herd.priors[i, 2]
        if family == layout.NORMAL:
            total -= ((value - a) / b) ** 2 / 2
            d_theta[i] -= (value - a) / b**2
        elif family == layout.CAUCHY:
            total -= log(b**2 + (value - a) ** 2)
            d_theta[i] -= 2 * (value - a) / (b**2 + (value - a) ** 2)
        elif family == layout.GAMMA:
            total += (a - 1) * log(value) - b * value
            d_theta[i] += (a - 1) / value - b
        else:
            total += (a - 1) * log(value) + (b - 1) * log(1 - value)
            d_theta[i] += (a - 1) / value - (b - 1) / (1 - value)
    for i in range(at.survival_effect, at.young_removal):
        sd = layout.SURVIVAL_SD if i < at.fecundity_effect else layout.FECUNDITY_SD
        total += _normal_effect(theta, d_theta, i, np.int64(-1), sd) - log(theta[sd])
    for row in range(len(herd.removals)):
        source = int(herd.removals[row, layout.SOURCE])
        sd = at.removal_sd + source
        total += _normal_effect(theta, d_theta, at.young_removal + row, at.mean_young_removal + source, sd)
        total += _normal_effect(theta, d_theta, at.adult_removal + row, at.mean_adult_removal + source, sd)
        total -= 2 * log(theta[sd])
    for i in range(at.pupping_share, len(theta)):
        power = herd.share_concentration[(i - at.pupping_share) % len(herd.ice_area)] - 1
        total += power * log(theta[i])
        d_theta[i] += power / theta[i]
    return total


@kernel(fastmath=FAST)
def _ice(theta: np.ndarray, d_theta: np.ndarray, at: Places, herd: Herd, t: int, weight: float) -> float:
    """Equations 10 and 11 for one year. Adds `weight` times the hazard's gradient to `d_theta`."""
    total, areas = 0.0, len(herd.ice_area)
    for ice_area in range(herd.ice_anomaly.shape[1]):
        anomaly = herd.ice_anomaly[t, ice_area]
        severity = 1 / (1 + exp(theta[at.ice_effect + ice_area] * anomaly - ICE_LOGIT))
        hazard = exp(LOG_HAZARD_FLOOR + (1 - LOG_HAZARD_FLOOR) * severity)
        slope = -hazard * (1 - LOG_HAZARD_FLOOR) * severity * (1 - severity) * anomaly
        for area in range(areas):
            if herd.ice_area[area] == ice_area:
                share = herd.surveyed_share[t, area]
                if herd.share_row[t] >= 0:
                    place = at.pupping_share + herd.share_row[t] * areas + area
                    share = theta[place]
                    d_theta[place] += weight * hazard
                total += share * hazard
                d_theta[at.ice_effect + ice_area] += weight * share * slope
    return total


@kernel
def _zeros(years: int, ages: int, classes: int) -> tuple[Drivers, Path]:
    drivers = Drivers(np.zeros(3), np.zeros(ages), np.zeros(classes), np.zeros((5, years)))
    path = Path(
        np.zeros((years + 1, ages)), np.zeros((years, ages)), np.zeros((years, classes)), np.zeros((7, years))
    )
    return drivers, path


@kernel(fastmath=FAST)
def log_joint(theta: np.ndarray, d_theta: np.ndarray, at: Places, herd: Herd, relative: bool) -> float:
    """Turn parameters into the recursion's drivers, run it, score the data, and go back the same way.

    If `relative`, the pups' log removal hazards come as `dynamics.forward` describes, and are turned into
    true ones in place. Each shift depends only on earlier years and other parameters, so the Jacobian is 1.
    """
    years, classes = len(herd.ice_anomaly), herd.mature - herd.first_breeding + 1
    drivers, path = _zeros(years, herd.ages, classes)
    d_drivers, d_path = _zeros(years, herd.ages, classes)
    has_climate = at.ice_effect > at.climate_effect
    delta = theta[at.climate_effect] if has_climate else 0.0

    for age in range(herd.ages):  # equation 4
        slope = theta[layout.YOUTH_SLOPE] if age < herd.prime else theta[layout.SENESCENCE_SLOPE]
        drivers.adult_base[age] = exp(
            LOG_HAZARD_FLOOR + theta[layout.PRIME_LOG_HAZARD] + slope * abs(age - herd.prime)
        )
    for k in range(classes):  # equations 17 and 18
        drivers.barren_base[k] = exp(
            LOG_BARREN_FLOOR
            + theta[layout.BARREN_LOG_HAZARD]
            + theta[layout.IMMATURITY] * (classes - 1 - k) ** 2
        )
    drivers.scalars[dyn.INITIAL], drivers.scalars[dyn.ADULT_SHARE] = (
        theta[layout.INITIAL_DENSITY],
        theta[layout.ADULT_DENSITY_SHARE],
    )
    drivers.scalars[dyn.PUP_BASE] = drivers.adult_base[0] * exp(theta[layout.PUP_LOG_HAZARD_RATIO])
    for t in range(years):  # the environment in equations 6 and 17
        survival = delta * herd.climate_survival[t] + herd.has_effects[t] * theta[at.survival_effect + t]
        fecundity = delta * herd.climate_fecundity[t] + herd.has_effects[t] * theta[at.fecundity_effect + t]
        drivers.yearly[dyn.SURVIVAL, t] = theta[layout.SURVIVAL_DENSITY] * exp(survival)
        drivers.yearly[dyn.FECUNDITY, t] = theta[layout.FECUNDITY_DENSITY] * exp(fecundity)
        drivers.yearly[dyn.ICE, t] = _ice(theta, d_theta, at, herd, t, 0.0)
    hazards = np.empty((2, len(herd.removals)))
    for row in range(len(herd.removals)):  # equations 14 and 15
        t = int(herd.removals[row, layout.YEAR])
        hazards[layout.YOUNG, row] = exp(LOG_HAZARD_FLOOR + theta[at.young_removal + row])
        hazards[layout.ADULTS, row] = exp(LOG_HAZARD_FLOOR + theta[at.adult_removal + row])
        drivers.yearly[dyn.YOUNG_REMOVAL, t] += hazards[layout.YOUNG, row]
        drivers.yearly[dyn.ADULT_REMOVAL, t] += hazards[layout.ADULTS, row]

    stay = dyn.forward(drivers, path, herd.first_breeding, relative)
    for row in range(len(herd.removals)):
        t = int(herd.removals[row, layout.YEAR])
        hazards[layout.YOUNG, row] *= path.yearly[dyn.YOUNG_SCALE, t]
        theta[at.young_removal + row] += log(path.yearly[dyn.YOUNG_SCALE, t])
    total = log_prior(theta, d_theta, at, herd)
    total += likelihood.pup_surveys(theta, d_theta, at, herd, path, d_path)
    total += likelihood.pregnancies(theta, d_theta, herd.pregnancies, path, d_path)
    total += likelihood.age_samples(theta, d_theta, herd, path, d_path)
    total += likelihood.removals(hazards, d_theta, at, herd, path, d_path)
    for row in range(len(herd.removals)):
        t = int(herd.removals[row, layout.YEAR])
        d_path.yearly[dyn.YOUNG_SCALE, t] += d_theta[at.young_removal + row]
    dyn.backward(drivers, path, d_drivers, d_path, herd.first_breeding, relative, stay)

    for row in range(len(herd.removals)):
        t = int(herd.removals[row, layout.YEAR])
        d_theta[at.young_removal + row] += d_drivers.yearly[dyn.YOUNG_REMOVAL, t] * hazards[layout.YOUNG, row]
        d_theta[at.adult_removal + row] += (
            d_drivers.yearly[dyn.ADULT_REMOVAL, t] * hazards[layout.ADULTS, row]
        )
    for t in range(years):
        _ice(theta, d_theta, at, herd, t, d_drivers.yearly[dyn.ICE, t])
        d_survival = d_drivers.yearly[dyn.SURVIVAL, t] * drivers.yearly[dyn.SURVIVAL, t]
        d_fecundity = d_drivers.yearly[dyn.FECUNDITY, t] * drivers.yearly[dyn.FECUNDITY, t]
        d_theta[at.survival_effect + t] += herd.has_effects[t] * d_survival
        d_theta[at.fecundity_effect + t] += herd.has_effects[t] * d_fecundity
        d_theta[layout.SURVIVAL_DENSITY] += d_survival / theta[layout.SURVIVAL_DENSITY]
        d_theta[layout.FECUNDITY_DENSITY] += d_fecundity / theta[layout.FECUNDITY_DENSITY]
        if has_climate:
            d_theta[at.climate_effect] += d_survival * herd.climate_survival[t]
            d_theta[at.climate_effect] += d_fecundity * herd.climate_fecundity[t]
    d_log_pup = d_drivers.scalars[dyn.PUP_BASE] * drivers.scalars[dyn.PUP_BASE]
    d_theta[layout.PUP_LOG_HAZARD_RATIO] += d_log_pup
    d_theta[layout.INITIAL_DENSITY] += d_drivers.scalars[dyn.INITIAL]
    d_theta[layout.ADULT_DENSITY_SHARE] += d_drivers.scalars[dyn.ADULT_SHARE]
    for k in range(classes):
        d_log = d_drivers.barren_base[k] * drivers.barren_base[k]
        d_theta[layout.BARREN_LOG_HAZARD] += d_log
        d_theta[layout.IMMATURITY] += d_log * (classes - 1 - k) ** 2
    for age in range(herd.ages):
        d_log = d_drivers.adult_base[age] * drivers.adult_base[age] + (d_log_pup if age == 0 else 0.0)
        d_theta[layout.PRIME_LOG_HAZARD] += d_log
        d_theta[layout.YOUTH_SLOPE if age < herd.prime else layout.SENESCENCE_SLOPE] += d_log * abs(
            age - herd.prime
        )
    return total


@kernel
def log_density(
    position: np.ndarray, size: int, at: Places, herd: Herd, axes: Coordinates
) -> tuple[float, np.ndarray]:
    """The log posterior density at an unbounded position, up to a constant, and its gradient."""
    theta, d_theta = np.empty(size), np.zeros(size)
    total = constrain(position, theta, at, axes, len(herd.ice_area))
    total += log_joint(theta, d_theta, at, herd, np.bool_(True))
    return total, pull_back(position, theta, d_theta, at, axes, len(herd.ice_area))
