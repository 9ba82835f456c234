"""A fit's estimates as a dataset, in the units of its data."""

import numpy as np
import xarray as xr

from gulfstock.fish.fit.optimum import Reported, Solution, intervals
from gulfstock.fish.model import equations
from gulfstock.fish.model.errors import expected
from gulfstock.fish.model.naming import group_name, slug
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Fleet, Model
from gulfstock.io.files import digest
from gulfstock.io.store import quantity

#: The unit of numbers and of biomass, whatever those of the data are.
DATA_UNITS = "data units"
#: A 95% interval reaches this many standard errors each way, as SAM's does.
ERRORS_WIDE = 2.0
_BY_AGE, _BY_FLEET = ("year", "age"), ("fleet", "year", "age")


def state_names(data: xr.Dataset, model: Model) -> list[str]:
    ages = data["age"].values.tolist()
    rates = [
        group_name(
            f"log_f_{slug(fishery.name)}", [ages[age] for age, own in fishery.state.items() if own == state]
        )
        for fishery in model.fisheries
        for state in fishery.states
    ]
    return [*(f"log_n_{age}" for age in ages), *rates, *["log_predation"] * bool(model.predation)]


def as_observed(fleet: Fleet, logs: np.ndarray, caught: np.ndarray, ages: int) -> np.ndarray:
    """A fleet's logs or logits as its rows of `observed`. A composition shares out the numbers ``caught``."""
    found = np.full((len(logs), ages), np.nan)
    if fleet.measure == "composition":
        found[:, fleet.ages] = equations.composition(logs) * caught[:, fleet.fishery].sum(
            axis=1, keepdims=True
        )
    else:
        found[:, fleet.ages] = np.exp(logs)
    return found


def population(stock: Population, data: xr.Dataset) -> dict[str, xr.Variable]:
    """What follows from the states: numbers, mortality and catch at age, and what each fleet should see."""
    model, known = stock.model, stock.known
    caught, fleets = stock.caught * known.open[..., None], model.fleets[: data.sizes["fleet"]]
    predicted = [as_observed(one, expected(stock, one, np.asarray)[0], caught, model.ages) for one in fleets]
    by_fishery = ("year", "fishery", "age")
    found = {
        "numbers": quantity(_BY_AGE, stock.numbers, DATA_UNITS, "numbers on 1 January"),
        "fishing_mortality": quantity(_BY_AGE, stock.fishing, "1/year", "fishing mortality F"),
        "fleet_f": quantity(
            by_fishery, stock.open_f * known.open[..., None], "1/year", "each catch fleet's F"
        ),
        "natural_mortality": quantity(
            _BY_AGE, stock.natural, "1/year", "natural mortality M, with any predation"
        ),
        "catch_at_age": quantity(by_fishery, caught, DATA_UNITS, "fitted catch in numbers"),
        "total_biomass": quantity(
            "year", (stock.numbers * known.weight).sum(axis=1), DATA_UNITS, "biomass on 1 January"
        ),
        "predicted": quantity(_BY_FLEET, np.array(predicted), DATA_UNITS, "the median of each observation"),
    }
    if "landed" in data:
        landed = caught * by_fishery_of(data, "landed").clip(max=1)
        parts = {"landings": landed, "discards": caught - landed}
        for name, numbers in parts.items():
            weight = by_fishery_of(data, f"{name}_weight" if f"{name}_weight" in data else "catch_weight")
            found[name] = quantity("year", (numbers * weight).sum(axis=(1, 2)), DATA_UNITS, f"fitted {name}")
    return found


def by_fishery_of(data: xr.Dataset, name: str) -> np.ndarray:
    """One of the catch fleets' tables, by year, fishery and age."""
    return data[name].values[data["kind"].values == "catch"].swapaxes(0, 1)


def estimates(solved: Solution, data: xr.Dataset, model: Model) -> xr.Dataset:
    marginal, known, ages = solved.marginal, model.conditions, data["age"].values
    fished, (first, last) = known.open.any(axis=1), ages[[model.mean_f[0], model.mean_f[-1]]]
    reported: Reported = {
        "ssb": (DATA_UNITS, "spawning stock biomass", True),
        "recruitment": (DATA_UNITS, f"recruits at age {ages[0]}", True),
        "fbar": ("1/year", f"mean F of ages {first} to {last}", fished),
        "catch": (DATA_UNITS, "total catch in weight", fished),
    }
    if model.predation:
        reported["predation_rate"] = ("1/year", "predation at full selection", known.exposure.any(axis=1))
        reported["eaten"] = (DATA_UNITS, "biomass taken by predators", known.exposure.any(axis=1))
    found = intervals(solved, reported, ERRORS_WIDE)
    found |= population(Population(model, known, marginal.states, marginal.parameters[None]), data)
    count = int((found["lower_limit"].values < found["upper_limit"].values).sum())
    aic = 2 * (found["negative_log_likelihood"].values + count)
    found["parameter_count"] = quantity((), count, "1", "parameters estimated")
    found["aic"] = quantity((), aic, "1", "Akaike's information criterion")
    coords = {
        "year": data["year"].values,
        "age": ages,
        "fleet": data["fleet"].values,
        "fishery": [fishery.name for fishery in model.fisheries],
        "parameter": model.parameters,
        "state": state_names(data, model),
    }
    # Likelihoods can be compared only if they are of the same observations.
    seen = [np.round(fleet.observed[fleet.present], 9).tolist() for fleet in model.fleets]
    attrs = {"mean_f_ages": np.array([first, last]), "observations": digest([model.years, seen])[:16]}
    return xr.Dataset(found, coords, attrs)
