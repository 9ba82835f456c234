"""Ecopath: fill a model's unknowns so that each group's production matches its uses.

    B x P/B x EE = predation + catch + net migration + biomass accumulation

With one unknown a group, these equations are linear in the unknowns, and are solved together.
"""

from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import EWE, FLOW, RATE, RULES, Flows, ratio
from gulfstock.food_web.model.network import indicators
from gulfstock.food_web.model.plausibility import balance_warnings
from gulfstock.food_web.model.requirements import SYMBOLS, check_model
from gulfstock.food_web.model.units import biomass_unit, in_unit
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, noticed, warning

#: The yearly turnover that gives a detritus pool its biomass, when the model has neither.
DETRITUS_TURNOVER = 0.5


def balance(model: xr.Dataset) -> xr.Dataset:
    """Solve a model. No input is changed, except that diets are scaled to sum to 1.

    Args:
        model: From `read_model`, `new_model` or `reconstruct`, with one unknown for each group.

    Returns:
        The model with its unknowns filled, and its trophic levels, mortalities (per year), respiration
        (biomass a year) and mixed trophic impacts. An EE above 1 has a warning, with the causes.
    """
    check_model(model)
    result = model.copy(deep=True)
    blanks = {name: np.isnan(result[name].values) for name in SYMBOLS}
    blanks["qb"] &= result["kind"].values == "consumer"
    blanks["pb"] &= result["kind"].values != "detritus"
    given = _normalise_diets(result)
    _apply_pq(result)
    given += _solve(result)
    _fill_detritus(result)
    flows = Flows.of(result)
    result["pq"].values[:] = np.where(flows.kind == "consumer", ratio(flows.pb, flows.qb), np.nan)
    estimated = [" ".join(name for name in blanks if blanks[name][i]) for i in range(len(flows.kind))]
    result["estimated"] = quantity("group", np.array(estimated), "1", "the parameters that were blank")
    budget = in_unit(xr.Dataset(_budget(flows)), biomass_unit(model))
    result = result.assign(budget.data_vars).assign(indicators(result).data_vars)
    return result.assign_attrs(noticed(model, *given, *balance_warnings(result)))


def _normalise_diets(model: xr.Dataset) -> list[Notice]:
    totals = model["diet"].values.sum(axis=0) + model["diet_import"].values
    totals[model["kind"].values != "consumer"] = 1
    model["diet"].values[:] /= totals
    model["diet_import"].values[:] /= totals
    return [
        warning("food_web.scaled", group=group, total=total)
        for group, total in zip(model["group"].values, totals, strict=True)
        if abs(total - 1) > 1.5e-3
    ]


def _apply_pq(model: xr.Dataset) -> None:
    """Let P/Q stand for whichever of P/B and Q/B is missing."""
    pb, qb, pq = (model[name].values for name in ("pb", "qb", "pq"))
    consumer = model["kind"].values == "consumer"
    pq[~consumer | (pq == 0)] = np.nan
    qb[~consumer] = 0
    pb[:] = np.where(np.isnan(pb), qb * pq, pb)
    qb[:] = np.where(np.isnan(qb), pb / pq, qb)


def _solve(model: xr.Dataset) -> list[Notice]:
    """Fill the unknowns of the living groups, in place.

    An unknown Q/B hardly enters its own group's equation, so it is taken from the equations of prey
    that have no unknown. What is left over in those equations is biomass accumulation, as in EwE.
    """
    groups, living = model["group"].values, model["kind"].values != "detritus"
    no_b, no_pb, no_qb, no_ee = (np.isnan(model[name].values) & living for name in SYMBOLS)
    no_qb &= ~no_pb  # Q/B follows P/B through P/Q
    b, pb, qb, ee, pq = (np.nan_to_num(model[name].values) for name in (*SYMBOLS, "pq"))
    known = replace(Flows.of(model), biomass=b, pb=pb, qb=qb)

    # Each unknown's effect on its own group's production and on its consumption.
    by_rate = known.emigration_rate + known.accumulation_rate
    on_supply = no_b * (pb * ee - by_rate) + no_pb * b * ee + no_ee * b * pb
    on_consumption = no_b * qb + no_pb * ratio(b, pq) * (qb == 0) + no_qb * b
    matrix = np.diag(on_supply) - known.diet * on_consumption
    shortfall = known.used - b * pb * ee

    own = no_b | no_pb
    spare = living & ~own & ~no_ee
    square = matrix[np.ix_(own, own)]
    scale = np.abs(on_supply) + on_consumption  # the size of each unknown's terms, before they cancel
    _refuse_singular(ratio(square, scale[own]), groups[own], "the equations for its unknown are singular")
    solved = np.linalg.solve(square, np.column_stack([shortfall[own], matrix[np.ix_(own, no_qb)]]))
    reduced = matrix[np.ix_(spare, no_qb)] - matrix[np.ix_(spare, own)] @ solved[:, 1:]
    _refuse_singular(
        ratio(reduced, scale[no_qb]),
        groups[no_qb],
        "to estimate its Q/B, a prey of its own needs B, P/B and EE",
    )
    x = np.zeros(len(groups))
    if no_qb.any():
        x[no_qb] = np.linalg.lstsq(reduced, shortfall[spare] - matrix[np.ix_(spare, own)] @ solved[:, 0])[0]
    x[own] = solved[:, 0] - solved[:, 1:] @ x[no_qb]
    left = shortfall - matrix @ x

    faults = []
    for name, unknown in (("biomass", no_b), ("pb", no_pb), ("qb", no_qb)):
        model[name].values[unknown] = x[unknown]
        faults += [
            f"{groups[i]}: its {SYMBOLS[name]} comes out as {x[i]:.4g}. Either nothing eats or catches "
            "the group, or it eats more of itself and its predators' food than it can produce."
            for i in np.flatnonzero(unknown & (x <= 0))
        ]
    faults += [
        f"{group}: it is eaten or caught, but its P/B is 0."
        for group in groups[no_ee & (pb == 0) & (left > 0)]
    ]
    if faults:
        raise InputError(faults)
    model["ee"].values[no_ee] = ratio(left, b * pb)[no_ee]
    _apply_pq(model)
    model["accumulation"].values[spare] -= left[spare]
    return [
        warning("food_web.accumulation", group=groups[i], flow=-left[i], unit=biomass_unit(model))
        for i in np.flatnonzero(spare & (np.abs(left) > 1e-3 * b * pb))
    ]


def _refuse_singular(matrix: np.ndarray, groups: np.ndarray, reason: str) -> None:
    """Name the groups whose unknowns can move without changing any equation."""
    if not len(groups):
        return
    _, sizes, directions = np.linalg.svd(np.vstack([matrix, np.zeros((len(groups), len(groups)))]), False)
    free = np.abs(directions[sizes < 1e-11]).max(axis=0, initial=0) > 1e-6
    if free.any():
        raise InputError(f"{group}: {reason}. Give one more of its parameters." for group in groups[free])


def _fill_detritus(model: xr.Dataset) -> None:
    """A pool's EE is its uses over its inflow. A missing biomass is its inflow over its turnover.

    EwE counts only what is eaten as a use.
    """
    flows = Flows.of(model)
    pools = ~flows.living
    used = flows.eaten.sum(axis=1) if model.attrs.get(RULES) == EWE else flows.used
    model["ee"].values[pools] = ratio(used, flows.supply)[pools]
    turnover = np.where(flows.pb > 0, flows.pb, DETRITUS_TURNOVER)
    missing = pools & ~(flows.biomass > 0)
    model["biomass"].values[missing] = np.maximum(flows.supply / turnover, 0)[missing]


def _budget(flows: Flows) -> dict[str, xr.Variable]:
    assimilated = flows.consumption * (1 - flows.unassimilated)
    respiration = np.where(flows.kind == "consumer", assimilated - flows.production, 0)
    by_predator = ratio(flows.eaten, flows.biomass[:, None])
    by_fleet = ratio(flows.landings + flows.discards, flows.biomass[:, None])
    return {
        "production": quantity("group", flows.supply, FLOW, "production, or a detritus pool's inflow"),
        "consumption": quantity("group", flows.consumption, FLOW, "consumption"),
        "respiration": quantity("group", respiration, FLOW, "respiration"),
        "predation_mortality": quantity(("prey", "predator"), by_predator, RATE, "predation mortality (M2)"),
        "fishing_mortality": quantity(("group", "fleet"), by_fleet, RATE, "fishing mortality (F)"),
        "other_mortality": quantity(
            "group", ratio(flows.unused, flows.biomass), RATE, "other mortality (M0)"
        ),
    }
