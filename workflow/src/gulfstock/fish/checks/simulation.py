"""Simulate a stock's observations, to test that a fit recovers the truth."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.fit.estimates import as_observed, population
from gulfstock.fish.fit.search import model_of
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.simulation import draw_bounds, draw_fleet, grow, walk_rates
from gulfstock.io.names import correction
from gulfstock.io.store import quantity


def observe(data: xr.Dataset, stock: Population, rng: np.random.Generator) -> xr.Dataset:
    """New observations of a known stock, where ``data`` has them. Catch bounds keep their ratio."""
    model = stock.model
    drawn = [draw_fleet(stock, fleet, rng.standard_normal(fleet.observed.shape)) for fleet in model.fleets]
    fleets = zip(model.fleets[: data.sizes["fleet"]], drawn, strict=False)
    new = {
        "observed": np.array([as_observed(fleet, logs, stock.caught, model.ages) for fleet, logs in fleets])
    }
    if "catch_upper" in data:
        lower, upper = (data[name].values.copy() for name in ("catch_lower", "catch_upper"))
        new |= {"catch_lower": lower, "catch_upper": upper}
        for place, fishery in enumerate(model.fisheries):
            if bounds := fishery.bounds:
                known, ratio = upper[place] > 0, np.exp(bounds.lower - bounds.upper) * (lower[place] > 0)
                noise = rng.uniform(size=model.years), rng.standard_normal(model.years)
                ends = draw_bounds(stock.catches[:, place], ratio, bounds.sd, *noise)
                lower[place, known], upper[place, known] = (end[known] for end in ends)
    if model.predation:
        new["consumption"] = np.where(data["consumption"].values == 0, 0, np.exp(drawn[-1][:, 0]))
    return data.assign({name: data[name].copy(data=values) for name, values in new.items()})


def simulate(
    data: xr.Dataset,
    fit: xr.Dataset,
    rng: np.random.Generator,
    states: str = "fitted",
    parameters: Mapping[str, float] | None = None,
) -> tuple[xr.Dataset, xr.Dataset]:
    """A stock and its observations, drawn from a fitted model.

    Args:
        data: What was fitted. It gives the biology, and the cells that are observed.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        rng: The source of the errors.
        states: `fitted` keeps the fit's numbers and F. `numbers` draws recruits and survivors anew from
            the first year on, and `all` draws F too.
        parameters: Values to take in place of the estimates, by name.

    Returns:
        The data with new observations in place of the old, and the truth, with the names of a fit.
    """
    data, model, _ = model_of(data, fit)
    values = fit["estimate"].to_series().to_dict() | dict(parameters or {})
    for given, known in ((values, model.parameters), ([states], ["fitted", "numbers", "all"])):
        if unknown := [name for name in given if name not in known]:
            raise InputError(f"'{unknown[0]}' is not known. {correction(unknown[0], known)}")
    true, path = np.array(list(values.values())), fit["states"].values
    if states == "all":
        path = walk_rates(model, true, path[0], rng)
    if states != "fitted":
        path = grow(model, true, path, rng)
    stock, fished = Population(model, model.conditions, path, true[None]), model.conditions.open.any(axis=1)
    series = {"ssb": stock.ssb, "recruitment": stock.numbers[:, 0]}
    series |= {"fbar": stock.mean_f * fished, "catch": stock.catch * fished}
    truth = {name: xr.Variable("year", one, fit[name].attrs) for name, one in series.items()}
    truth["estimate"] = quantity("parameter", true, "1", "true parameter")
    return observe(data, stock, rng), xr.Dataset(truth | population(stock, data), fit.coords)
