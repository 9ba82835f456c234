"""The biology and selection of a fit's last years, from which reference points and futures start."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from gulfstock.fish.advice.stock import Stock, Year
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Model

#: The one number, by draw, that a stock's advice and reference points mean by F.
MeasureOfF = Callable[[Population], np.ndarray]


def last_catch(data: xr.Dataset) -> int:
    """The position of the last year whose catch is known."""
    catches = data["kind"].values == "catch"
    known = (data["observed"].values[catches] > 0).any(axis=(0, 2))
    if "catch_upper" in data:
        known |= np.isfinite(data["catch_upper"].values[catches]).any(axis=0)
    return int(np.flatnonzero(known)[-1])


def pooled_weight(fishing: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """The catch weight at age of all fisheries together, from each one's F and weight."""
    return (fishing * weight).sum(axis=-2) / fishing.sum(axis=-2).clip(1e-300)


def mean_year(model: Model, fit: xr.Dataset, years: slice | np.ndarray, fishing: np.ndarray) -> Year:
    """The mean biology of some years. ``fishing`` is by fishery and age, and weighs the catch weights."""
    known = model.conditions.map(lambda table: table[years].mean(axis=0))
    natural = fit["natural_mortality"].values[years].mean(axis=0)
    catch_weight = pooled_weight(fishing, known.catch_weight)
    return Year(known.weight, catch_weight, known.maturity, natural, (known.m_before, known.f_before))


def last_population(model: Model, states: np.ndarray, parameters: np.ndarray) -> Population:
    """The model's last year, from draws of that year's states and of the parameters."""
    return Population(model, model.conditions.map(lambda table: table[-1:]), states, parameters)


def continuing_f(last: Population) -> np.ndarray:
    """F by draw, fishery and age, of the fisheries that fish in the future."""
    return last.open_f * last.known.going_on[:, None]


def mean_f(last: Population) -> np.ndarray:
    return continuing_f(last).sum(axis=1)[:, last.model.mean_f].mean(axis=1)


def full_f(last: Population) -> np.ndarray:
    """That of the fully selected ages, in a model with one F state."""
    return np.exp(last.states[:, last.model.ages])


def last_stock(last: Population, measure: MeasureOfF, natural: np.ndarray) -> Stock:
    """The last year as a stock to step on from, with ``natural`` as its M. A closed year has an F of zero."""
    known, fishing, f = last.known, continuing_f(last), measure(last)
    catch_weight = pooled_weight(fishing, known.catch_weight)
    year = Year(known.weight, catch_weight, known.maturity, natural, (known.m_before, known.f_before))
    selectivity = fishing.sum(axis=1) / f[:, None]
    return Stock(last.numbers, selectivity, f * known.open.any(), year, plus_group=last.model.plus_group)
