"""Indicators of a solved web: trophic levels, mixed trophic impacts, keystoneness and pedigree."""

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import Flows, ratio
from gulfstock.io.store import quantity


def trophic_levels(diet: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """1 plus the mean level of a group's prey. Imported food is left out of the mean."""
    shares = ratio(diet, diet.sum(axis=0))
    grounded = ~shares.any(axis=0)
    while (reached := grounded | shares[grounded].any(axis=0)).sum() > grounded.sum():
        grounded = reached
    if not grounded.all():
        raise InputError(
            f"{group}: none of its food comes from a producer, detritus or imports, even indirectly, so "
            "its trophic level is singular."
            for group in groups[~grounded]
        )
    return np.linalg.solve(np.eye(len(diet)) - shares.T, np.ones(len(diet)))


def mixed_trophic_impacts(flows: Flows) -> np.ndarray:
    """The impact of each group, then each fleet, on every other (Ulanowicz and Puccia 1990).

    The direct impact of i on j is i's share of j's food, less i's share of all that is taken from j.
    A fleet's food is its landings. Detritus loses nothing by being eaten. The mixed impact sums the
    direct ones over all paths.
    """
    groups, fleets = flows.landings.shape
    food, taken = np.zeros((2, groups + fleets, groups + fleets))
    food[:groups] = np.hstack([flows.diet, ratio(flows.landings, flows.landings.sum(axis=0))])
    taken[:groups] = np.hstack([flows.eaten, flows.landings + flows.discards]) * flows.living[:, None]
    direct = food - ratio(taken, taken.sum(axis=1, keepdims=True)).T
    identity = np.eye(len(direct))
    return np.linalg.lstsq(identity - direct, identity)[0] - identity


def keystoneness(impacts: np.ndarray, flows: Flows) -> tuple[np.ndarray, np.ndarray]:
    """Each living group's overall impact e, and log10(e (1 - its share of biomass)) (Libralato 2006)."""
    count = len(flows.kind)
    on_others = impacts[:count, :count] * (1 - np.eye(count)) * flows.living
    overall = np.where(flows.living, np.sqrt((on_others**2).sum(axis=1)), np.nan)
    weighted = overall * (1 - flows.biomass / flows.biomass[flows.living].sum())
    return overall, np.log10(np.where(weighted > 0, weighted, np.nan))


def indicators(model: xr.Dataset) -> xr.Dataset:
    """All the indicators of a model that has no unknowns."""
    flows, groups = Flows.of(model), model["group"].values
    levels = trophic_levels(flows.diet, groups)
    shares = ratio(flows.diet, flows.diet.sum(axis=0))
    omnivory = (shares * (levels[:, None] - (levels - 1)) ** 2).sum(axis=0)
    impacts = mixed_trophic_impacts(flows)
    overall, keystone = keystoneness(impacts, flows)
    scores = model["pedigree_index"].values[flows.living]
    pedigree = np.nanmean(scores) if np.isfinite(scores).any() else np.nan
    fleets = [f"{fleet} (fleet)" if fleet in groups else fleet for fleet in model["fleet"].values]
    return xr.Dataset(
        {
            "trophic_level": quantity("group", levels, "1", "trophic level"),
            "omnivory": quantity("group", omnivory, "1", "variance of the trophic levels of the prey"),
            "mixed_trophic_impact": quantity(("impacting", "impacted"), impacts, "1", "mixed trophic impact"),
            "overall_impact": quantity("group", overall, "1", "overall impact on the other living groups"),
            "keystoneness": quantity("group", keystone, "1", "keystoneness"),
            "pedigree": quantity((), pedigree, "1", "pedigree index: the mean over the scored inputs"),
        },
        dict.fromkeys(("impacting", "impacted"), np.array([*groups, *fleets], dtype=str)),
    )
