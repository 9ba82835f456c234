"""Simulate a stock and its observations from the model, to test that a fit recovers the truth."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.fish.censored.fit.estimates import population
from gulfstock.fish.censored.model.definitions import EGGS_PER_TRILLION, ssb_used
from gulfstock.fish.censored.model.specification import COMPOSITION, CONSUMPTION, EGGS, as_model
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.model import equations
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.simulation import draw_bounds, draw_fleet, grow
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
    groups = structure(data["age"].values.tolist(), settings, predation is not None)
    model = as_model(data.assign(catch_upper=("year", np.sign(fishing))), groups, settings)
    rates = np.column_stack([fishing] if predation is None else [fishing, predation])
    if predation is not None:
        exposure = np.outer(rates[:, 1] > 0, data["predation_selectivity"].values)
        model = replace(model, conditions=model.conditions._replace(exposure=exposure))
    walked = dict.fromkeys(["log_sd_f", "log_sd_predation"], 0.0)  # these rates are given
    values = np.array([{**walked, **parameters}[name] for name in model.parameters], dtype=float)
    first = np.tile(np.asarray(first_numbers, dtype=float), (model.years, 1))
    states = grow(model, values, np.log(np.column_stack([first, np.where(rates > 0, rates, 1.0)])), rng)

    stock = Population(model, model.conditions, states, values[None])
    truth = xr.Dataset(population(stock, data["age"].values, settings.spawning_time), data.coords)
    truth["catch"] = quantity("year", stock.catch * (rates[:, 0] > 0), "t", "total catch")
    truth["ssb"] = truth[f"ssb_{ssb_used(settings.ssb_definition, 'fit')}"]
    truth["recruitment"] = truth["numbers"].isel(age=0, drop=True)
    if predation is not None:
        truth["eaten"] = quantity("year", stock.eaten * (rates[:, 1] > 0), "t", "biomass taken by predators")
    return observe(data, stock, rng), truth


def observe(data: xr.Dataset, stock: Population, rng: np.random.Generator) -> xr.Dataset:
    """New observations of a known stock, in the years in which ``data`` has them.

    The catch bounds keep their ratio, and the true catch falls anywhere between them.
    """
    model, fished = stock.model, stock.known.open[:, 0]
    lower, upper, bounds = data["catch_lower"].values, data["catch_upper"].values, model.fisheries[0].bounds
    assert bounds
    ratio = np.divide(lower, upper, out=np.ones(model.years), where=upper > 0)
    place, noise = rng.uniform(size=model.years), rng.standard_normal(model.years)
    lower, upper = draw_bounds(stock.catch * fished, ratio, bounds.sd, place, noise)
    drawn = [draw_fleet(stock, fleet, rng.standard_normal(fleet.observed.shape)) for fleet in model.fleets]
    new = {
        "catch_lower": lower,
        "catch_upper": upper,
        "catch_at_age": equations.composition(drawn[COMPOSITION]) * stock.caught.sum(axis=2),
        "egg_index": np.exp(drawn[EGGS][:, 0]) / EGGS_PER_TRILLION,
    }
    if model.predation:
        eaten = np.where(data["consumption"] == 0, stock.eaten, np.exp(drawn[CONSUMPTION][:, 0]))
        new["consumption"] = eaten * stock.known.exposure.any(axis=1)
    return data.assign({name: data[name].copy(data=values) for name, values in new.items()})
