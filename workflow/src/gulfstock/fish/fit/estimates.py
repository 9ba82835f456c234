"""A fit's estimates as a dataset, with intervals by the delta method on the log scale."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.fish.model import equations
from gulfstock.fish.model.observations import observations
from gulfstock.fish.model.structure import Structure, state_names
from gulfstock.fish.settings import FitSettings
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.io.store import quantity
from gulfstock.io.units import unit_name

_Z_95 = 1.959964
_BY_AGE = ("year", "age")


def estimates(
    marginal: Marginal,
    covariance: np.ndarray,
    data: xr.Dataset,
    model: Structure,
    settings: FitSettings,
    extra: Mapping[str, xr.Variable],
) -> xr.Dataset:
    """Describe the mode that `marginal` is at. ``covariance`` is that of the parameters."""
    ages, seen = data["age"].values, observations(data, settings)
    steps = np.eye(len(covariance))
    drifts = np.array([marginal.drift(step) for step in steps])
    slopes = np.array([marginal.change(drift, step) for drift, step in zip(drifts, steps, strict=True)])
    held_variance = marginal.variance()

    definition = equations.ssb_used(settings.ssb_definition, "fit")
    reported = {
        "ssb": ("t", f"SSB {equations.SSB_LABELS[definition]}", True),
        "recruitment": ("thousands", f"recruits at age {ages[0]}", True),
        "fbar": (
            "1/year",
            f"mean F of ages {ages[model.mean_f[0]]} to {ages[model.mean_f[-1]]}",
            seen.fished,
        ),
        "catch": ("t", "total catch", seen.fished),
    }
    if model.predation:
        reported["predation_rate"] = ("1/year", "predation mortality at full selection", seen.preyed_on)
        reported["eaten"] = ("t", "biomass taken by predators", seen.preyed_on)
    found = dict(extra)
    for name, (units, label, happens) in reported.items():
        slot = marginal.named[name]
        slope = slopes[:, slot]
        margin = _Z_95 * np.sqrt(held_variance[slot] + (slope * (covariance @ slope)).sum(axis=0))
        value = np.exp(marginal.value[slot]) * happens
        found[name] = quantity("year", value, units, label)
        found[f"{name}_lower"] = quantity("year", value * np.exp(-margin), units, f"{label}, 2.5% point")
        found[f"{name}_upper"] = quantity("year", value * np.exp(margin), units, f"{label}, 97.5% point")

    # Projections start from the joint normal of the last year's states and the parameters.
    size = marginal.states.shape[1]
    moves = np.vstack([drifts[:, -1].T, steps])
    joint = moves @ covariance @ moves.T
    joint[:size, :size] += marginal.state_covariance()[:size, :size, -1]
    errors = np.sqrt(np.diag(covariance))
    eggs = np.exp(seen.log_eggs - marginal.argument[marginal.named["eggs"]]) / equations.EGGS_PER_TRILLION
    exploited = -np.expm1(-found["fbar"].values)
    found |= {
        "states": quantity(("year", "state"), marginal.states, "1", "the random effects at their mode"),
        "estimate": quantity("parameter", marginal.parameters, "1", "parameter estimate"),
        "standard_error": quantity("parameter", np.where(errors > 0, errors, np.nan), "1", "standard error"),
        "final_covariance": quantity(("term", "other_term"), joint, "1", "of last states, then parameters"),
        "predicted_egg_index": quantity("year", eggs, unit_name(data["egg_index"]), "fitted index"),
        "exploitation_rate": quantity("year", exploited, "1", "1 - exp(-mean F)"),
    }
    rate = found["predation_rate"].values if model.predation else None
    parameters = dict(zip(model.parameters, marginal.parameters, strict=True))
    full_f = np.exp(marginal.states[:, len(ages)]) * seen.fished
    found |= population(
        data, model, settings, parameters, np.exp(marginal.states[:, : len(ages)]), full_f, rate
    )
    coords = {
        "year": data["year"].variable,
        "age": data["age"].variable,
        "parameter": model.parameters,
        "state": state_names(ages.tolist(), model.predation),
    }
    attrs = {"model": settings.model_dump_json(), "ssb_definition": definition}
    return xr.Dataset(found, coords, attrs | {"mean_f_ages": ages[[model.mean_f[0], model.mean_f[-1]]]})


def population(
    data: xr.Dataset,
    model: Structure,
    settings: FitSettings,
    parameters: Mapping[str, np.ndarray],
    numbers: np.ndarray,
    full_f: np.ndarray,
    predation_rate: np.ndarray | None,
) -> dict[str, xr.Variable]:
    """What follows from the states: mortality and catch at age, mean age, and SSB by each definition."""
    selectivity = equations.selectivity(parameters, model.selectivity, numbers.shape[1])
    fishing, natural = np.outer(full_f, selectivity), data["natural_mortality"].values
    if predation_rate is not None:
        natural = natural + np.outer(predation_rate, data["predation_selectivity"].values)
    caught = equations.removals(numbers, fishing, fishing + natural)
    mean_age = numbers @ data["age"].values / numbers.sum(axis=1)
    found = {
        "numbers": quantity(_BY_AGE, numbers, "thousands", "numbers on 1 January"),
        "selectivity": quantity("age", selectivity, "1", "the fishery's selectivity"),
        "full_f": quantity("year", full_f, "1/year", "F of fully selected ages"),
        "fishing_mortality": quantity(_BY_AGE, fishing, "1/year", "fishing mortality F"),
        "natural_mortality": quantity(_BY_AGE, natural, "1/year", "natural mortality M, with any predation"),
        "catch_at_age": quantity(_BY_AGE, caught, "thousands", "fitted catch at age"),
        "mean_age": quantity("year", mean_age, "years", "mean age of the stock on 1 January"),
    }
    mature = numbers * data["weight"].values * data["maturity"].values
    for definition, label in equations.SSB_LABELS.items():
        alive = equations.surviving_share(definition, natural, fishing, settings.spawning_time)
        found[f"ssb_{definition}"] = quantity("year", (mature * alive).sum(axis=1), "t", f"SSB {label}")
    return found
