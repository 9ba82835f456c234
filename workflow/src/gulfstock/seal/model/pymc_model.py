"""The whole seal model in PyMC, to be read beside equations 2-33 of Van de Walle et al. (2025).

The workflow samples the same density through `kernels`, which is tested against
this one. Use this one to extend the model, or for anything else that PyMC offers. Numbers are in
density units, and observations in animals.
"""

from typing import Any, NamedTuple

import numpy as np
import pymc as pm
import pytensor
import pytensor.tensor as pt
import xarray as xr

from gulfstock.inference.priors import Prior, allowed, arguments
from gulfstock.seal.model.equations import (
    FEMALE_SHARE,
    ICE_LOGIT,
    LOG_BARREN_FLOOR,
    LOG_HAZARD_FLOOR,
    SQUARINGS,
)
from gulfstock.seal.model.parameters import PARAMETERS, estimated, support
from gulfstock.seal.settings.priors import Priors
from gulfstock.settings import settings_for

Tensor = Any
_FAMILIES = {"normal": pm.Normal, "cauchy": pm.Cauchy, "gamma": pm.Gamma, "beta": pm.Beta}


class _Life(NamedTuple):
    """What does not change from year to year."""

    adult: Tensor  # gamma_A by age
    pup: Tensor  # gamma_0
    barren: Tensor  # beta1 + beta2 (8 - age)^2
    breeds: Tensor  # 1 from the first breeding age
    adult_density_share: Tensor  # zeta


class _Year(NamedTuple):
    """What does."""

    fecundity_slope: Tensor  # phi_F exp(delta climate + epsilon_F)
    survival_slope: Tensor  # phi_S exp(delta climate + epsilon_S)
    other_pup_hazards: Tensor  # ice and removals
    other_adult_hazards: Tensor  # removals


class _History(NamedTuple):
    """By year. Numbers and fecundity run to the year after the last."""

    numbers: Tensor
    fecundity: Tensor
    births: Tensor
    pup_hazard: Tensor
    adult_hazard: Tensor


def _parameter(name: str, prior: Prior) -> Tensor:
    """A row of Table 6."""
    family, dims = _FAMILIES[prior.distribution], PARAMETERS[name].dims or None
    lower, upper = support(name, prior)
    if (lower, upper) == allowed(prior):
        return family(name, *arguments(prior), dims=dims)
    return pm.Truncated(
        name, family.dist(*arguments(prior)), lower, upper if upper < np.inf else None, dims=dims
    )


def _ice_hazard(p: dict[str, Tensor], data: xr.Dataset) -> Tensor:
    """Equations 10 and 11: h_IC by year."""
    shares = pt.as_tensor(np.nan_to_num(data["surveyed_share"].values))
    (unsurveyed,) = np.nonzero(data["surveyed_share"].isnull().any("area").values)
    if data.sizes["area"] == 1:
        shares = pt.ones_like(shares)
    elif len(unsurveyed):
        drawn = pm.Dirichlet(
            "pupping_share", data["share_concentration"].values, shape=(len(unsurveyed), data.sizes["area"])
        )
        shares = shares[unsurveyed].set(drawn)
    log_hazard = (1 - LOG_HAZARD_FLOOR) * pt.sigmoid(ICE_LOGIT - p["ice_effect"] * data["ice_anomaly"].values)
    return (shares * pt.exp(LOG_HAZARD_FLOOR + log_hazard)[:, data["ice_area_index"].values]).sum(1)


def _removal_hazard(stage: str, p: dict[str, Tensor], data: xr.Dataset) -> Tensor:
    """Equations 12-15: h_H by year and source, zero where nothing is reported."""
    year, source = np.nonzero(data["reported"].values)
    log_hazard = pm.Normal(f"{stage}_removal", p[f"mean_{stage}_removal"][source], p["removal_sd"][source])
    return pt.zeros(data["reported"].shape)[year, source].set(pt.exp(LOG_HAZARD_FLOOR + log_hazard))


def _life(p: dict[str, Tensor], data: xr.Dataset) -> _Life:
    """Equations 4 and 5, and the parts of equations 16-18 that depend on age alone."""
    age, prime, mature = data["age"].values, int(data["prime_age"]), int(data["mature_age"])
    breeds = age >= int(data["first_breeding_age"])
    adult = p["prime_log_hazard"] + p["youth_slope"] * np.maximum(0, prime - age)
    adult += p["senescence_slope"] * np.maximum(0, age - prime)
    barren = p["barren_log_hazard"] + p["immaturity"] * breeds * np.maximum(0, mature - age) ** 2
    pup = adult[0] + p["pup_log_hazard_ratio"]
    return _Life(adult, pup, barren, pt.as_tensor(breeds.astype(float)), p["adult_density_share"])


def _fecundity(life: _Life, density: Tensor, year: _Year) -> Tensor:
    """Equations 16-18: F."""
    return life.breeds * pt.exp(-pt.exp(LOG_BARREN_FLOOR + life.barren + year.fecundity_slope * density))


def _hazards(life: _Life, density: Tensor, year: _Year) -> tuple[Tensor, Tensor]:
    """The sums of hazards in equations 2 and 3, for pups and at each age."""
    crowding = year.survival_slope * density  # equation 6
    adult_crowding = pt.log(pt.expm1(crowding) * life.adult_density_share + 1)  # equation 7
    pup = pt.exp(LOG_HAZARD_FLOOR + life.pup + crowding)  # equation 8
    adult = pt.exp(LOG_HAZARD_FLOOR + life.adult + adult_crowding)  # equation 9
    return pup + year.other_pup_hazards, adult + year.other_adult_hazards


def _matrix(life: _Life, density: Tensor, year: _Year, ages: int) -> Tensor:
    """Equations 19 and 20: M."""
    pup_hazard, adult_hazard = _hazards(life, density, year)
    ageing = np.eye(ages, k=-1)
    ageing[-1, -1] = 1  # the plus group
    recruits = FEMALE_SHARE * _fecundity(life, density, year) * pt.exp(-pup_hazard)
    return np.eye(ages)[:, :1] * recruits + ageing * pt.exp(-adult_hazard)


def _history(p: dict[str, Tensor], data: xr.Dataset, pup_hazards: Tensor, adult_hazards: Tensor) -> _History:
    """Equation 21 from a stable age distribution, given each year's hazards other than the natural ones."""
    life, ages, delta = _life(p, data), data.sizes["age"], p.get("climate_effect", 0.0)
    survival_effect = (
        pm.Normal("survival_effect", 0, p["survival_sd"], dims="year") * data["has_effects"].values[:-1]
    )
    fecundity_effect = (
        pm.Normal("fecundity_effect", 0, p["fecundity_sd"], dims="state_year") * data["has_effects"].values
    )
    survival_slope = p["survival_density"] * pt.exp(delta * data["climate_survival"].values + survival_effect)
    fecundity_slope = p["fecundity_density"] * pt.exp(
        delta * data["climate_fecundity"].values + fecundity_effect
    )
    years = _Year(fecundity_slope[:-1], survival_slope, pup_hazards, adult_hazards)

    settled = _matrix(life, p["initial_density"], _Year(*(values[0] for values in years)), ages)
    for _ in range(SQUARINGS):
        settled = settled @ settled
        settled /= settled.sum()
    first = p["initial_density"] * settled.sum(1)

    def step(*given: Tensor) -> Tensor:
        year, (numbers, *rates) = _Year(*given[: len(years)]), given[len(years) :]
        return _matrix(_Life(*rates), numbers.sum(), year, ages) @ numbers

    later = pytensor.scan(step, list(years), [first], list(life), strict=True, return_updates=False)
    numbers = pt.concatenate([first[None], later])

    density, columns = numbers.sum(1, keepdims=True), _Year(*(values[:, None] for values in years))
    fecundity = _fecundity(life, density, columns._replace(fecundity_slope=fecundity_slope[:, None]))
    pup_hazard, adult_hazard = _hazards(life, density[:-1], columns)
    births = FEMALE_SHARE * (numbers * fecundity).sum(1)
    return _History(numbers, fecundity, births, pup_hazard[:, 0], adult_hazard)


def _observe_herd(p: dict[str, Tensor], data: xr.Dataset, herd: _History) -> None:
    """Equations 22, 23 and 28-30."""
    (year,) = np.nonzero(data["pups"].notnull().values)
    counted = (
        float(data["density_unit"])
        * herd.births[year]
        * pt.exp(-herd.pup_hazard[year] * p["early_mortality"])
    )
    pm.Gamma("pups", mu=counted, sigma=data["pups_se"].values[year], observed=data["pups"].values[year])

    year, column = np.nonzero(data["females"].values)
    if len(year):
        rate = herd.fecundity[year, data["pregnancy_age"].values[column] - 1]
        pm.BetaBinomial(
            "pregnant",
            n=data["females"].values[year, column],
            alpha=p["pregnancy_precision"] * rate,
            beta=p["pregnancy_precision"] * (1 - rate),
            observed=data["pregnant"].values[year, column],
        )

    (year,) = np.nonzero(data["aged"].values.any(1))
    if len(year):
        classes, aged = data["sampled_age"].values, data["aged"].values[year]
        present = herd.numbers[year] @ (np.minimum(data["age"].values, classes[-1])[:, None] == classes)
        shares = present / present.sum(1, keepdims=True)
        pm.DirichletMultinomial("aged", n=aged.sum(1), a=p["age_precision"] * shares, observed=aged)


def _observe_removals(data: xr.Dataset, herd: _History, young_hazard: Tensor, adult_hazard: Tensor) -> None:
    """Equations 24-27 and 31-33. The dispersion is 1 / CV^2: equation 32 fails for small catches."""
    year, source = np.nonzero(data["reported"].values)

    def known(name: str) -> np.ndarray:
        return data[name].values[year, source]

    unit = float(data["density_unit"])
    pup_years = unit * herd.births[:-1] * -pt.expm1(-herd.pup_hazard) / herd.pup_hazard
    adult_years = unit * (herd.numbers[:-1] * -pt.expm1(-herd.adult_hazard) / herd.adult_hazard).sum(1)
    young = pup_years[year] * young_hazard[year, source] * known("recovered_young")
    adults = adult_years[year] * adult_hazard[year, source] * known("recovered_adult")
    pm.NegativeBinomial(
        "reported", mu=young + adults, alpha=known("reported_cv") ** -2, observed=known("reported")
    )
    pm.BetaBinomial(
        "reported_young",
        n=known("reported"),
        alpha=known("young_precision") * young / (young + adults),
        beta=known("young_precision") * adults / (young + adults),
        observed=known("reported_young"),
    )


def pymc_model(data: xr.Dataset, priors: Priors | None = None) -> pm.Model:
    """The posterior density as a PyMC model, to read, extend or sample.

    Args:
        data: From `model_data`.
        priors: By default, the paper's Table 6.

    Returns:
        A model with each parameter under its name in `priors`, and `total_abundance` in animals.
        `young_removal` and `adult_removal` are the log hazards gamma_H, where a removal is reported.
    """
    priors = settings_for(Priors, priors, "priors", data)
    dims = ("year", "state_year", "survey_year", "source", "ice_area")
    with pm.Model(coords={dim: data[dim].values for dim in dims}) as model:
        p = {name: _parameter(name, getattr(priors, name)) for name in estimated(data)}
        young_hazard, adult_hazard = _removal_hazard("young", p, data), _removal_hazard("adult", p, data)
        herd = _history(p, data, _ice_hazard(p, data) + young_hazard.sum(1), adult_hazard.sum(1))
        _observe_herd(p, data, herd)
        _observe_removals(data, herd, young_hazard, adult_hazard)
        total = float(data["density_unit"]) * (herd.numbers.sum(1) + herd.births)
        pm.Deterministic("total_abundance", total, dims="state_year")
    return model
