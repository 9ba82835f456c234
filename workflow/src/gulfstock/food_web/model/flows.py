"""A food web model as a Dataset, and the flows that follow from it once its unknowns are filled."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, labels, note, notices_of, to_json, verbatim, warning

KINDS = ("consumer", "producer", "detritus")
PEDIGREE_PARAMETERS = ("biomass", "pb", "qb", "diet", "catch")
FLOW, RATE = "t/km2/year", "1/year"

#: A model's attribute that names the program whose rules it follows, and its value for Ecopath with Ecosim.
RULES, EWE = "rules", "EwE"

_GROUP, _LINK = ("group",), ("prey", "predator")

#: Each variable's dimensions, default, units and long name. NaN is an unknown.
VARIABLES: dict[str, tuple[tuple[str, ...], float, str, str]] = {
    "biomass": (_GROUP, np.nan, "t/km2", "biomass over the whole area (B)"),
    "pb": (_GROUP, np.nan, RATE, "production over biomass (P/B)"),
    "qb": (_GROUP, np.nan, RATE, "consumption over biomass (Q/B)"),
    "ee": (_GROUP, np.nan, "1", "ecotrophic efficiency (EE)"),
    "pq": (_GROUP, np.nan, "1", "production over consumption (P/Q)"),
    "unassimilated": (_GROUP, 0, "1", "share of food not assimilated"),
    "diet": (_LINK, 0, "1", "share of the prey in the predator's diet (DC)"),
    "diet_import": (_GROUP, 0, "1", "share of the diet taken outside the system"),
    "immigration": (_GROUP, 0, FLOW, "immigration"),
    "emigration": (_GROUP, 0, FLOW, "emigration"),
    "emigration_rate": (_GROUP, 0, RATE, "further emigration per unit of biomass"),
    "accumulation": (_GROUP, 0, FLOW, "biomass accumulation (BA)"),
    "accumulation_rate": (_GROUP, 0, RATE, "further accumulation per unit of biomass"),
    "detritus_import": (_GROUP, 0, FLOW, "detritus from outside the system"),
    "landings": (("group", "fleet"), 0, FLOW, "landings"),
    "discards": (("group", "fleet"), 0, FLOW, "dead discards"),
    "detritus_fate": (("group", "pool"), 0, "1", "share of the group's detritus that reaches the pool"),
    "discard_fate": (("fleet", "pool"), 0, "1", "share of the fleet's discards that reaches the pool"),
    "pedigree_index": (("group", "parameter"), np.nan, "1", "pedigree index of the input"),
    "pedigree_range": (("group", "parameter"), np.nan, "1", "half-width of the input's range, as a share"),
    "vulnerability": (_LINK, np.nan, "1", "vulnerability of the prey to the predator (v)"),
}


def new_model(
    groups: Sequence[str],
    kinds: Sequence[str],
    fleets: Sequence[str] = (),
    *,
    unused: Iterable[Notice | str] = (),
    **arrays: Any,
) -> xr.Dataset:
    """An unbalanced model from arrays.

    Args:
        groups: The groups' names.
        kinds: `consumer`, `producer` or `detritus`, for each group.
        fleets: The fleets' names.
        unused: What the source holds and Ecosim ignores.
        arrays: Named as in `VARIABLES`, such as `biomass` (t/km2), `pb` and `qb` (per year), `diet` and
            `landings` (t/km2 a year). NaN is an unknown, and those left out take their defaults.

    Returns:
        The model. By default the first detritus pool receives all the detritus of living groups and all
        discards, and each pool's surplus leaves the system.
    """
    names, kind = np.array(list(groups), dtype=str), np.array(list(kinds), dtype=str)
    unique, counts = np.unique(names, return_counts=True)
    faults = [f"{name}: two groups have this name." for name in unique[counts > 1]]
    faults += [
        f"{name}: its kind is {given!r}, and must be one of {', '.join(KINDS)}."
        for name, given in zip(names, kind.tolist(), strict=True)
        if given not in KINDS
    ]
    faults += [f"A model has no variable named {name!r}." for name in arrays if name not in VARIABLES]
    if faults:
        raise InputError(faults)
    coords = {
        **dict.fromkeys(("group", "prey", "predator"), names),
        "fleet": np.array(list(fleets), dtype=str),
        "pool": names[kind == "detritus"],
        "parameter": np.array(PEDIGREE_PARAMETERS),
    }
    variables = {"kind": quantity("group", kind, "1", "consumer, producer or detritus")}
    for name, (dims, default, units, long_name) in VARIABLES.items():
        values = np.full([len(coords[dim]) for dim in dims], default, dtype=float)
        if arrays.get(name) is not None:
            values[...] = arrays[name]
        elif name == "detritus_fate":
            values[kind != "detritus", :1] = 1
        elif name == "discard_fate":
            values[:, :1] = 1
        variables[name] = quantity(dims, values, units, long_name)
    return xr.Dataset(variables, coords, unused_attributes(unused))


def unused_attributes(unused: Iterable[Notice | str]) -> dict[str, str]:
    """The attributes that list what a file holds and Ecosim ignores."""
    features = [verbatim(feature) if isinstance(feature, str) else feature for feature in unused]
    notes = to_json(note("food_web.unused", feature=feature) for feature in features)
    return {"unused": "; ".join(map(str, features)), "notices": notes}


def unused_features(model: xr.Dataset) -> list[Notice]:
    """What the model's file holds and Ecosim ignores, as its attribute `unused` lists it."""
    features = (notice.values["feature"] for notice in notices_of(model) if notice.code == "food_web.unused")
    known = {str(feature): feature for feature in features}
    return [known.get(label) or verbatim(label) for label in labels(model, "unused")]


def unused_warnings(model: xr.Dataset) -> list[Notice]:
    """What is only a note on a model becomes a warning on a run of it."""
    return [warning("food_web.unused", feature=feature) for feature in unused_features(model)]


def ratio(numerator: Any, denominator: Any) -> np.ndarray:
    """A quotient that is 0 where there is nothing to divide by."""
    top, bottom = np.broadcast_arrays(np.asarray(numerator, float), np.asarray(denominator, float))
    return np.divide(top, bottom, out=np.zeros(top.shape), where=bottom != 0)


@dataclass(frozen=True)
class Flows:
    """The yearly flows of a model with no unknowns, in t/km2, as plain arrays by group."""

    kind: np.ndarray
    biomass: np.ndarray
    pb: np.ndarray
    qb: np.ndarray
    unassimilated: np.ndarray
    diet: np.ndarray
    diet_import: np.ndarray
    immigration: np.ndarray
    emigration: np.ndarray
    emigration_rate: np.ndarray
    accumulation: np.ndarray
    accumulation_rate: np.ndarray
    detritus_import: np.ndarray
    landings: np.ndarray
    discards: np.ndarray
    detritus_fate: np.ndarray
    discard_fate: np.ndarray

    @classmethod
    def of(cls, model: xr.Dataset) -> "Flows":
        """The arrays of a model."""
        return cls(**{field.name: model.variables[field.name].values for field in fields(cls)})

    @cached_property
    def living(self) -> np.ndarray:
        return self.kind != "detritus"

    @cached_property
    def production(self) -> np.ndarray:
        return np.where(self.living, self.biomass * self.pb, 0)

    @cached_property
    def consumption(self) -> np.ndarray:
        return np.where(self.kind == "consumer", self.biomass * self.qb, 0)

    @cached_property
    def eaten(self) -> np.ndarray:
        """Q(i, j), by prey and predator."""
        return self.diet * self.consumption

    @cached_property
    def catch(self) -> np.ndarray:
        return (self.landings + self.discards).sum(axis=1)

    @cached_property
    def other_uses(self) -> np.ndarray:
        """Catch, net migration and accumulation."""
        by_rate = (self.emigration_rate + self.accumulation_rate) * np.nan_to_num(self.biomass)
        return self.catch + self.emigration - self.immigration + self.accumulation + by_rate

    @cached_property
    def used(self) -> np.ndarray:
        """The right side of Ecopath's balance: predation and all other uses."""
        return self.eaten.sum(axis=1) + self.other_uses

    @cached_property
    def fate(self) -> np.ndarray:
        """The detritus fates, with a pool's share to itself dropped: it would never leave."""
        fate = self.detritus_fate.copy()
        fate[np.flatnonzero(~self.living), np.arange(fate.shape[1])] = 0
        return fate

    @cached_property
    def supply(self) -> np.ndarray:
        """Production, or a detritus pool's inflow, which includes the surplus of other pools."""
        pools = ~self.living
        waste = self.production - self.used + self.unassimilated * self.consumption
        direct = waste[self.living] @ self.fate[self.living] + self.discards.sum(axis=0) @ self.discard_fate
        direct += self.detritus_import[pools]
        passed = self.fate[pools].T
        supply = self.production.copy()
        supply[pools] = direct
        for (
            _
        ) in passed:  # an overdrawn pool passes nothing on, and each round can only bring more out of that
            giving = passed * (supply[pools] > self.used[pools])
            supply[pools] = np.linalg.solve(np.eye(len(giving)) - giving, direct - giving @ self.used[pools])
        return supply

    @cached_property
    def unused(self) -> np.ndarray:
        """M0 B for a living group, and the surplus of a detritus pool."""
        return self.supply - self.used
