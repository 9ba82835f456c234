"""A fit's estimates as a dataset, in tonnes and thousands of fish."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.model.definitions import EGGS_PER_TRILLION, SSB_LABELS, ssb_used, surviving_share
from gulfstock.fish.censored.model.specification import EGGS
from gulfstock.fish.censored.model.structure import state_names
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.fit.optimum import Reported, Solution, intervals
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Model
from gulfstock.io.store import quantity
from gulfstock.io.units import unit_name

Z_95 = 1.959964
_BY_AGE = ("year", "age")


def estimates(solved: Solution, data: xr.Dataset, model: Model, settings: FitSettings) -> xr.Dataset:
    ages, known = data["age"].values, model.conditions
    averaged, fished = ages[[model.mean_f[0], model.mean_f[-1]]], known.open[:, 0]
    definition = ssb_used(settings.ssb_definition, "fit")
    reported: Reported = {
        "ssb": ("t", f"SSB {SSB_LABELS[definition]}", True),
        "recruitment": ("thousands", f"recruits at age {ages[0]}", True),
        "fbar": ("1/year", f"mean F of ages {averaged[0]} to {averaged[1]}", fished),
        "catch": ("t", "total catch", fished),
    }
    if model.predation:
        preyed_on = known.exposure.any(axis=1)
        reported["predation_rate"] = ("1/year", "predation mortality at full selection", preyed_on)
        reported["eaten"] = ("t", "biomass taken by predators", preyed_on)
    found = intervals(solved, reported, Z_95)
    stock = Population(model, known, solved.marginal.states, solved.marginal.parameters[None])
    eggs = np.exp(stock.predicted(model.fleets[EGGS])[:, 0]) / EGGS_PER_TRILLION
    found |= {
        "predicted_egg_index": quantity("year", eggs, unit_name(data["egg_index"]), "fitted index"),
        "exploitation_rate": quantity("year", -np.expm1(-found["fbar"].values), "1", "1 - exp(-mean F)"),
        **population(stock, ages, settings.spawning_time),
    }
    coords = {
        "year": data["year"].variable,
        "age": data["age"].variable,
        "parameter": model.parameters,
        "state": state_names(ages.tolist(), bool(model.predation)),
    }
    attrs = {"model": settings.model_dump_json(), "ssb_definition": definition, "mean_f_ages": averaged}
    return xr.Dataset(found, coords, attrs)


def population(stock: Population, ages: np.ndarray, spawning_time: float) -> dict[str, xr.Variable]:
    """What follows from the states: mortality and catch at age, mean age, and SSB by each definition."""
    numbers, fished, open_f = stock.numbers, stock.known.open, np.exp(stock.states[:, len(ages)])
    found = {
        "numbers": quantity(_BY_AGE, numbers, "thousands", "numbers on 1 January"),
        "selectivity": quantity("age", stock.open_f[0, 0] / open_f[0], "1", "the fishery's selectivity"),
        "full_f": quantity("year", open_f * fished[:, 0], "1/year", "F of fully selected ages"),
        "fishing_mortality": quantity(_BY_AGE, stock.fishing, "1/year", "fishing mortality F"),
        "natural_mortality": quantity(
            _BY_AGE, stock.natural, "1/year", "natural mortality M, with any predation"
        ),
        "catch_at_age": quantity(_BY_AGE, stock.caught[:, 0] * fished, "thousands", "fitted catch at age"),
        "mean_age": quantity(
            "year", numbers @ ages / numbers.sum(axis=1), "years", "mean age of the stock on 1 January"
        ),
    }
    mature = numbers * stock.known.weight * stock.known.maturity
    for definition, label in SSB_LABELS.items():
        alive = surviving_share(definition, stock.natural, stock.fishing, spawning_time)
        found[f"ssb_{definition}"] = quantity("year", (mature * alive).sum(axis=1), "t", f"SSB {label}")
    return found
