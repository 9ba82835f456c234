"""The model's parameters other than the yearly effects: symbol, range and dimension."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.inference.priors import Prior, allowed


class Parameter(NamedTuple):
    #: As the paper prints it, and in ASCII for tables.
    letter: str
    symbol: str
    long_name: str
    lower: float = 0.0
    upper: float = np.inf
    dims: tuple[str, ...] = ()
    units: str = "1"


#: The attribute that marks a posterior's variable whose prior comes from the user's PyMC model.
OWN = "own_prior"

PARAMETERS = {
    "initial_density": Parameter(
        "N0", "N0", "animals aged one and over in the first year", units="density units"
    ),
    "pregnancy_precision": Parameter("η", "eta", "precision of the pregnancy samples"),
    "age_precision": Parameter("τ", "tau", "precision of the age samples"),
    "fecundity_density": Parameter(
        "φ_F", "phi_F", "density dependence of fecundity", units="per density unit"
    ),
    "survival_density": Parameter("φ_S", "phi_S", "density dependence of survival", units="per density unit"),
    "adult_density_share": Parameter("ζ", "zeta", "density effect on adults relative to pups"),
    "pup_log_hazard_ratio": Parameter("ν", "nu", "log hazard of pups relative to yearlings", -np.inf),
    "survival_sd": Parameter("σ_S", "sigma_S", "SD of the year effects on survival"),
    "fecundity_sd": Parameter("σ_F", "sigma_F", "SD of the year effects on fecundity"),
    "barren_log_hazard": Parameter("β1", "beta1", "log hazard of not giving birth"),
    "immaturity": Parameter("β2", "beta2", "effect of youth on fecundity"),
    "prime_log_hazard": Parameter("α0", "alpha0", "log hazard at prime age"),
    "youth_slope": Parameter("α1", "alpha1", "log hazard added per year below prime age"),
    "senescence_slope": Parameter("α2", "alpha2", "log hazard added per year above prime age"),
    "climate_effect": Parameter("δ", "delta", "effect of the climate index", -np.inf),
    "ice_effect": Parameter("ψ", "psi", "effect of the ice anomaly", -np.inf, dims=("ice_area",)),
    "removal_sd": Parameter("σ_H", "sigma_H", "SD of the log removal hazards", dims=("source",)),
    "mean_young_removal": Parameter(
        "γ_H0", "gamma_H0", "mean log removal hazard of pups", -np.inf, dims=("source",)
    ),
    "mean_adult_removal": Parameter(
        "γ_HA", "gamma_HA", "mean log removal hazard of adults", -np.inf, dims=("source",)
    ),
    "early_mortality": Parameter(
        "π", "pi", "share of pups' hazard before the survey", 0.0, 1.0, ("survey_year",)
    ),
}


def estimated(data: xr.Dataset) -> list[str]:
    """The parameters of a fit to these data. Without a climate index its effect is fixed at zero."""
    return [name for name in PARAMETERS if name != "climate_effect" or data["has_climate"]]


def idle(data: xr.Dataset) -> list[str]:
    """The parameters that touch none of these data, so that each merely keeps its prior."""
    needs = {"pregnancy_precision": "females", "age_precision": "aged", "ice_effect": "has_ice"}
    return [name for name, observed in needs.items() if not data[observed].any()]


def unsurveyed(data: xr.Dataset) -> np.ndarray:
    """Whether each year lacks a survey of every pupping area."""
    return np.isnan(data["surveyed_share"].values).any(1)


def shapes(data: xr.Dataset) -> dict[str, tuple[int, ...]]:
    """Every free variable of a fit to these data: the parameters, then the yearly effects."""
    found = {name: tuple(data.sizes[dim] for dim in PARAMETERS[name].dims) for name in estimated(data)}
    found |= {"survival_effect": (data.sizes["year"],), "fecundity_effect": (data.sizes["state_year"],)}
    found |= dict.fromkeys(["young_removal", "adult_removal"], (int((data["reported"] > 0).sum()),))
    if data.sizes["area"] > 1 and unsurveyed(data).any():
        found["pupping_share"] = (int(unsurveyed(data).sum()), data.sizes["area"])
    return found


def support(name: str, prior: Prior) -> tuple[float, float]:
    """The values that both the parameter and its prior allow."""
    lower, upper = allowed(prior)
    return max(lower, PARAMETERS[name].lower), min(upper, PARAMETERS[name].upper)
