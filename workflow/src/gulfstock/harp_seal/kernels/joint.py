"""The joint log density of parameters and data, up to a constant, with its gradient.

`theta` is the parameter vector on the paper's scale. Each kernel adds its gradient to `d_theta`.
"""

from math import exp, log

import numpy as np

from gulfstock.compiled import kernel
from gulfstock.harp_seal.equations import ICE_LOGIT, LOG_BARREN_FLOOR, LOG_HAZARD_FLOOR
from gulfstock.harp_seal.kernels import dynamics as dyn
from gulfstock.harp_seal.kernels import layout as p
from gulfstock.harp_seal.kernels import likelihood
from gulfstock.harp_seal.kernels.dynamics import Drivers, Path
from gulfstock.harp_seal.kernels.layout import FAST, Herd, Places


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
        if family == p.NORMAL:
            total -= ((value - a) / b) ** 2 / 2
            d_theta[i] -= (value - a) / b**2
        elif family == p.CAUCHY:
            total -= log(b**2 + (value - a) ** 2)
            d_theta[i] -= 2 * (value - a) / (b**2 + (value - a) ** 2)
        elif family == p.GAMMA:
            total += (a - 1) * log(value) - b * value
            d_theta[i] += (a - 1) / value - b
        else:
            total += (a - 1) * log(value) + (b - 1) * log(1 - value)
            d_theta[i] += (a - 1) / value - (b - 1) / (1 - value)
    for i in range(at.survival_effect, at.young_removal):
        sd = p.SIGMA_S if i < at.fecundity_effect else p.SIGMA_F
        total += _normal_effect(theta, d_theta, i, np.int64(-1), sd) - log(theta[sd])
    for row in range(len(herd.removals)):
        source = int(herd.removals[row, 1])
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

    for age in range(herd.ages):
        slope = theta[p.ALPHA1] if age < herd.prime else theta[p.ALPHA2]
        drivers.adult_base[age] = exp(LOG_HAZARD_FLOOR + theta[p.ALPHA0] + slope * abs(age - herd.prime))
    for k in range(classes):
        drivers.barren_base[k] = exp(
            LOG_BARREN_FLOOR + theta[p.BETA1] + theta[p.BETA2] * (classes - 1 - k) ** 2
        )
    drivers.scalars[dyn.INITIAL], drivers.scalars[dyn.ADULT_SHARE] = theta[p.N0], theta[p.ZETA]
    drivers.scalars[dyn.PUP_BASE] = drivers.adult_base[0] * exp(theta[p.NU])
    for t in range(years):
        survival = delta * herd.climate_survival[t] + herd.has_effects[t] * theta[at.survival_effect + t]
        fecundity = delta * herd.climate_fecundity[t] + herd.has_effects[t] * theta[at.fecundity_effect + t]
        drivers.yearly[dyn.SURVIVAL, t] = theta[p.PHI_S] * exp(survival)
        drivers.yearly[dyn.FECUNDITY, t] = theta[p.PHI_F] * exp(fecundity)
        drivers.yearly[dyn.ICE, t] = _ice(theta, d_theta, at, herd, t, 0.0)
    hazards = np.empty((2, len(herd.removals)))
    for row in range(len(herd.removals)):
        t = int(herd.removals[row, 0])
        hazards[0, row] = exp(LOG_HAZARD_FLOOR + theta[at.young_removal + row])
        hazards[1, row] = exp(LOG_HAZARD_FLOOR + theta[at.adult_removal + row])
        drivers.yearly[dyn.YOUNG_REMOVAL, t] += hazards[0, row]
        drivers.yearly[dyn.ADULT_REMOVAL, t] += hazards[1, row]

    stay = dyn.forward(drivers, path, herd.first_breeding, relative)
    for row in range(len(herd.removals)):
        t = int(herd.removals[row, 0])
        hazards[0, row] *= path.yearly[dyn.YOUNG_SCALE, t]
        theta[at.young_removal + row] += log(path.yearly[dyn.YOUNG_SCALE, t])
    total = log_prior(theta, d_theta, at, herd)
    total += likelihood.pup_surveys(theta, d_theta, at, herd, path, d_path)
    total += likelihood.pregnancies(theta, d_theta, herd.pregnancies, path, d_path)
    total += likelihood.age_samples(theta, d_theta, herd, path, d_path)
    total += likelihood.removals(hazards, d_theta, at, herd, path, d_path)
    for row in range(len(herd.removals)):
        t = int(herd.removals[row, 0])
        d_path.yearly[dyn.YOUNG_SCALE, t] += d_theta[at.young_removal + row]
    dyn.backward(drivers, path, d_drivers, d_path, herd.first_breeding, relative, stay)

    for row in range(len(herd.removals)):
        t = int(herd.removals[row, 0])
        d_theta[at.young_removal + row] += d_drivers.yearly[dyn.YOUNG_REMOVAL, t] * hazards[0, row]
        d_theta[at.adult_removal + row] += d_drivers.yearly[dyn.ADULT_REMOVAL, t] * hazards[1, row]
    for t in range(years):
        _ice(theta, d_theta, at, herd, t, d_drivers.yearly[dyn.ICE, t])
        d_survival = d_drivers.yearly[dyn.SURVIVAL, t] * drivers.yearly[dyn.SURVIVAL, t]
        d_fecundity = d_drivers.yearly[dyn.FECUNDITY, t] * drivers.yearly[dyn.FECUNDITY, t]
        d_theta[at.survival_effect + t] += herd.has_effects[t] * d_survival
        d_theta[at.fecundity_effect + t] += herd.has_effects[t] * d_fecundity
        d_theta[p.PHI_S] += d_survival / theta[p.PHI_S]
        d_theta[p.PHI_F] += d_fecundity / theta[p.PHI_F]
        if has_climate:
            d_theta[at.climate_effect] += d_survival * herd.climate_survival[t]
            d_theta[at.climate_effect] += d_fecundity * herd.climate_fecundity[t]
    d_log_pup = d_drivers.scalars[dyn.PUP_BASE] * drivers.scalars[dyn.PUP_BASE]
    d_theta[p.NU] += d_log_pup
    d_theta[p.N0] += d_drivers.scalars[dyn.INITIAL]
    d_theta[p.ZETA] += d_drivers.scalars[dyn.ADULT_SHARE]
    for k in range(classes):
        d_log = d_drivers.barren_base[k] * drivers.barren_base[k]
        d_theta[p.BETA1] += d_log
        d_theta[p.BETA2] += d_log * (classes - 1 - k) ** 2
    for age in range(herd.ages):
        d_log = d_drivers.adult_base[age] * drivers.adult_base[age] + (d_log_pup if age == 0 else 0.0)
        d_theta[p.ALPHA0] += d_log
        d_theta[p.ALPHA1 if age < herd.prime else p.ALPHA2] += d_log * abs(age - herd.prime)
    return total
