"""Simulate a stock and its observations from the model, to test that a fit recovers the truth."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.fish.fit.estimates import population
from gulfstock.fish.model import equations
from gulfstock.fish.model.structure import structure
from gulfstock.fish.settings import FitSettings
from gulfstock.io.store import quantity


def simulate(
    data: xr.Dataset,
    parameters: Mapping[str, Any],
    first_numbers: np.ndarray,
    fishing: np.ndarray,
    rng: np.random.Generator,
    predation: np.ndarray | None,
    settings: FitSettings,
) -> tuple[xr.Dataset, xr.Dataset]:
    """A stock with the biology of ``data``, under given yearly rates of fishing and predation.

    Returns the data with new observations in place of the old, and the truth.
    """
    model = structure(data["age"].values.tolist(), settings, predation is not None)
    numbers = np.tile(np.asarray(first_numbers, dtype=float), (data.sizes["year"], 1))
    rates = population(data, model, settings, parameters, numbers, fishing, predation)
    natural, fished = rates["natural_mortality"].values, rates["fishing_mortality"].values
    definition = equations.ssb_used(settings.ssb_definition, "fit")
    alive = equations.surviving_share(definition, natural, fished, settings.spawning_time)
    spawning_weight = alive * data["weight"].values * data["maturity"].values
    names = {0: "log_sd_recruits", **model.survival}
    sd = np.exp([parameters[names[age]] for age in range(numbers.shape[1])])
    for year in range(len(numbers) - 1):
        ssb = numbers[year] @ spawning_weight[year]
        recruits = equations.beverton_holt(ssb, parameters["log_alpha"], parameters["log_beta"])
        older = equations.survivors(numbers[year], natural[year] + fished[year])
        numbers[year + 1] = np.append(recruits, older) * rng.lognormal(0, sd)

    truth = xr.Dataset(
        population(data, model, settings, parameters, numbers, fishing, predation), data.coords
    )
    tonnes = (truth["catch_at_age"].values * data["catch_weight"].values).sum(axis=1)
    truth["catch"] = quantity("year", tonnes, "t", "total catch")
    truth["ssb"] = truth[f"ssb_{definition}"]
    truth["recruitment"] = truth["numbers"].isel(age=0, drop=True)
    if predation is not None:
        rate = natural - data["natural_mortality"].values
        eaten = (equations.removals(numbers, rate, natural + fished) * data["weight"].values).sum(axis=1)
        truth["eaten"] = quantity("year", eaten, "t", "biomass taken by predators")
    return observe(data, truth, parameters, settings, rng), truth


def observe(
    data: xr.Dataset,
    truth: xr.Dataset,
    parameters: Mapping[str, Any],
    settings: FitSettings,
    rng: np.random.Generator,
) -> xr.Dataset:
    """New observations of a known stock, in the years in which ``data`` has them.

    The catch bounds keep their ratio, and the true catch falls anywhere between them.
    """
    model = structure(data["age"].values.tolist(), settings)
    years, tonnes = data.sizes["year"], truth["catch"].values
    fished = tonnes > 0
    lower, upper = data["catch_lower"].values, data["catch_upper"].values
    ratio = np.divide(lower, upper, out=np.ones(years), where=upper > 0)
    upper = tonnes / np.where(ratio > 0, ratio, 0.5) ** rng.uniform(size=years)
    upper = upper * rng.lognormal(0, settings.catch_bound_sd, years)

    caught = np.where(fished[:, None], truth["catch_at_age"].values, 1.0)
    sd = np.exp([parameters[model.composition[age]] for age in range(caught.shape[1] - 1)])
    shares = equations.composition(rng.normal(equations.continuation_logits(caught), sd))
    aged = fished & (data["catch_at_age"].values.sum(axis=1) > 0)

    mortality = truth["natural_mortality"].values, truth["fishing_mortality"].values
    timing = equations.egg_timing(settings.ssb_definition)
    spawners = truth["numbers"].values * equations.surviving_share(timing, *mortality, settings.spawning_time)
    eggs = (spawners * (data["maturity"] * data["fecundity"] * data["fraction_female"]).values).sum(axis=1)
    index = eggs * rng.lognormal(parameters["log_q"], np.exp(parameters["log_sd_egg"]), years)
    new = {
        "catch_lower": upper * ratio,
        "catch_upper": upper,
        "catch_at_age": np.where(aged[:, None], shares * caught.sum(axis=1, keepdims=True), np.nan),
        "egg_index": np.where(data["egg_index"].values > 0, index / equations.EGGS_PER_TRILLION, np.nan),
    }
    if "eaten" in truth:
        error = np.exp(np.nan_to_num(data["consumption_log_sd"].values) * rng.standard_normal(years))
        new["consumption"] = np.where(data["consumption"].notnull(), truth["eaten"].values * error, np.nan)
    return data.assign({name: data[name].copy(data=values) for name, values in new.items()})
