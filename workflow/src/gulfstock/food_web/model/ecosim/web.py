"""Ecosim's constants, taken from a balanced model and laid out by feeding link."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import Flows, ratio

#: Rows of `Web.groups`.
BIOMASS, EFFICIENCY, PRODUCTION, MORTALITY, EMIGRATION, INFLOW, UNASSIMILATED, FISHING, MAX_FISHING = range(9)
#: Layers of `Web.routes`.
WASTE, DISCARDS = range(2)

#: A tonnage is taken at no more than P/B plus this rate, which leaves 5% of a stock after a year.
MAX_DEPLETION = 3.0
#: Groups that turn over faster than this, a year, are solved for together at each step.
FAST_TURNOVER = 1.5


class Web(NamedTuple):
    """Links are sorted by predator. Imported food is a prey after the last group, of constant biomass."""

    prey: np.ndarray
    predator: np.ndarray
    flow: np.ndarray  #: Q0 of each link
    vulnerability: np.ndarray  #: v of each link
    groups: np.ndarray  #: constants, by row name and group
    pools: np.ndarray  #: the positions of the detritus pools
    routes: np.ndarray  #: the shares of waste and of catch that reach a pool, by layer, pool and group
    fast: np.ndarray  #: the positions of the groups that make the system stiff


def build_web(flows: Flows, vulnerability: np.ndarray) -> Web:
    """The web that is at rest at these flows. `vulnerability` is as `vulnerabilities` gives it."""
    eaten = np.vstack([flows.eaten, flows.diet_import * flows.consumption])
    predator, prey = np.nonzero(eaten.T)
    biomass = np.maximum(flows.biomass, 1e-12)  # an empty detritus pool
    mortality, inflow = flows.unused / biomass, flows.immigration + flows.detritus_import * ~flows.living
    overdrawn = ~flows.living & (mortality < 0)  # what such a pool lacks comes from outside
    inflow = inflow - flows.unused * overdrawn
    groups = np.empty((MAX_FISHING + 1, len(biomass)))
    groups[BIOMASS] = biomass
    groups[EFFICIENCY] = ratio(flows.production, flows.consumption)
    groups[PRODUCTION] = flows.production * (flows.kind == "producer")
    groups[MORTALITY] = mortality * ~overdrawn
    groups[EMIGRATION] = flows.emigration / biomass + flows.emigration_rate
    groups[INFLOW] = inflow
    groups[UNASSIMILATED] = flows.unassimilated
    groups[FISHING] = flows.catch / biomass
    groups[MAX_FISHING] = flows.supply / biomass + MAX_DEPLETION
    return Web(
        prey.astype(np.uint32),
        predator.astype(np.uint32),
        eaten[prey, predator],
        vulnerability[prey, predator],
        groups,
        np.flatnonzero(~flows.living).astype(np.uint32),
        np.array([flows.fate.T, ratio((flows.discards @ flows.discard_fate).T, flows.catch)], order="C"),
        np.flatnonzero((flows.supply / biomass > FAST_TURNOVER) | ~flows.living).astype(np.uint32),
    )


def vulnerabilities(
    model: xr.Dataset,
    default: float = 2.0,
    by_predator: dict[str, float] | None = None,
    by_link: dict[str, dict[str, float]] | None = None,
) -> np.ndarray:
    """v by prey and predator, with a last row for imported food.

    A link's own setting comes first, then its predator's, then the model's value, then the default.
    """
    position = {name: index for index, name in enumerate(model["group"].values.tolist())}
    diet, own = model["diet"].values, model["vulnerability"].values
    table = np.vstack([np.where(np.isnan(own), default, own), np.full(len(own), float(default))])
    faults = []
    for predator, value in (by_predator or {}).items():
        if predator in position and model["kind"].values[position[predator]] == "consumer":
            table[:, position[predator]] = value
        else:
            faults.append(f"{predator}: it is given a vulnerability, but is not a consumer in the model.")
    for predator, links in (by_link or {}).items():
        for prey, value in links.items():
            if {predator, prey} <= position.keys() and diet[position[prey], position[predator]] > 0:
                table[position[prey], position[predator]] = value
            else:
                faults.append(f"{predator} eating {prey}: it is given a vulnerability, but is not a link.")
    if not (table >= 1).all():
        faults.append("Vulnerabilities must be at least 1.")
    if faults:
        raise InputError(faults)
    return table
