"""What a model must satisfy before Ecopath can solve it. Every fault names its group."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import VARIABLES

#: Diets that sum to within this of 1 are scaled to 1. Others are refused.
DIET_TOLERANCE = 0.1
SYMBOLS = {"biomass": "B", "pb": "P/B", "qb": "Q/B", "ee": "EE"}

_SIGNED = ("accumulation", "accumulation_rate", "emigration", "emigration_rate")


def _values(model: xr.Dataset) -> Iterator[str]:
    for name, (dims, default, _, long_name) in VARIABLES.items():
        values = model[name].values
        least = {"vulnerability": 1, **dict.fromkeys(_SIGNED, -np.inf)}.get(name, 0)
        most = 1 if name in ("unassimilated", "pedigree_index") else np.inf
        bad = (values < least) | (values > most) | np.isinf(values)
        for place in np.argwhere(bad | (np.isnan(values) & (default == 0))):
            labels = [str(model[dim].values[index]) for dim, index in zip(dims, place, strict=True)]
            where = " eating ".join(reversed(labels)) if dims[0] == "prey" else ", ".join(labels)
            value = values[tuple(place)]
            rule = f"be at most {most}" if value > most else "be a finite number"
            if value < least:
                rule = f"be at least {least}" if least else "not be negative"
            yield f"{where}: {long_name} is {value:g}, and must {rule}."


def _groups(model: xr.Dataset) -> Iterator[str]:
    totals = model["diet"].values.sum(axis=0) + model["diet_import"].values
    if not (model["kind"].values != "detritus").any():
        yield "The model has no living group."
    for index, (group, kind) in enumerate(zip(model["group"].values, model["kind"].values, strict=True)):
        if kind == "consumer" and abs(totals[index] - 1) > DIET_TOLERANCE + 1e-12:
            yield f"{group}: its diet sums to {totals[index]:.4g}, and must be within {DIET_TOLERANCE} of 1."
        if kind != "consumer" and totals[index] > 0:
            yield f"{group}: it has a diet, but its kind is {kind}."
        needed = {"consumer": ("biomass", "qb"), "producer": ("biomass",), "detritus": ()}[kind]
        for name in needed:
            if model.variables[name].values[index] == 0:
                yield f"{group}: {SYMBOLS[name]} is 0. Give a positive value, or leave it blank."


def _fates(model: xr.Dataset) -> Iterator[str]:
    for name, dim in (("detritus_fate", "group"), ("discard_fate", "fleet")):
        for source, total in zip(model[dim].values, model[name].values.sum(axis=1), strict=True):
            if total > 1.001:
                yield f"{source}: its shares to the detritus pools sum to {total:.4g}, which is more than 1."
    pools = model["kind"].values == "detritus"
    passed = model["detritus_fate"].values[pools] * (1 - np.eye(pools.sum()))
    if pools.any() and np.isfinite(passed).all() and abs(np.linalg.det(np.eye(len(passed)) - passed)) < 1e-9:
        names = ", ".join(model["pool"].values[passed.any(axis=1)])
        yield f"{names}: these pools pass all their surplus to each other, so none can leave."


def unknowns(model: xr.Dataset) -> Iterator[str]:
    """Groups with more than one unknown. P/Q ties P/B to Q/B, so that the two count as one."""
    blank = {name: np.isnan(model[name].values) for name in SYMBOLS}
    for index, (group, kind) in enumerate(zip(model["group"].values, model["kind"].values, strict=True)):
        missing = [name for name in SYMBOLS if blank[name][index] and (name != "qb" or kind == "consumer")]
        count = len(missing)
        if kind == "consumer" and model.variables["pq"].values[index] > 0:
            count -= "pb" in missing or "qb" in missing
        if kind != "detritus" and count > 1:
            symbols = " and ".join(SYMBOLS[name] for name in missing)
            yield f"{group}: {symbols} are unknown, and Ecopath can estimate only one of them."


def check_model(model: xr.Dataset) -> None:
    """Raise an InputError that lists every fault of the model."""
    if faults := [*_values(model), *_groups(model), *_fates(model), *unknowns(model)]:
        raise InputError(faults)
