"""Pre-balance diagnostics, in the manner of Link (2010)."""

import numpy as np
import xarray as xr

from gulfstock.food_web.model.flows import Flows, ratio
from gulfstock.io.store import quantity


def _trend(levels: np.ndarray, values: np.ndarray, used: np.ndarray) -> tuple[float, np.ndarray]:
    """The slope of log10(values) on trophic level, and each group's distance from that line."""
    used = used & (values > 0)
    distance = np.full(len(values), np.nan)
    if used.sum() < 2 or np.ptp(levels[used]) < 1e-9:
        return np.nan, distance
    line = np.polyfit(levels[used], np.log10(values[used]), 1)
    distance[used] = np.log10(values[used]) - np.polyval(line, levels[used])
    return float(line[0]), distance


def prebalance(model: xr.Dataset) -> xr.Dataset:
    """Diagnostics of a solved model, before any change is made to balance it.

    Biomass and vital rates should fall with trophic level, biomass should span five to seven orders of
    magnitude, and no group should lose more to predators or fleets than it produces.
    """
    flows, levels = Flows.of(model), model["trophic_level"].values
    assimilated = flows.consumption * (1 - flows.unassimilated)
    span = np.ptp(np.log10(flows.biomass[flows.living]))
    result = model[["trophic_level", "ee", "pq"]].assign(
        predation_over_production=quantity(
            "group", ratio(flows.eaten.sum(axis=1), flows.supply), "1", "predation over production"
        ),
        catch_over_production=quantity(
            "group", ratio(flows.catch, flows.supply), "1", "catch over production"
        ),
        respiration_over_assimilation=quantity(
            "group", ratio(model["respiration"].values, assimilated), "1", "respiration over assimilation"
        ),
        biomass_span=quantity((), span, "1", "orders of magnitude between the least and greatest biomass"),
    )
    for name in ("biomass", "pb", "qb"):
        slope, distance = _trend(levels, model[name].values, flows.living)
        result[f"{name}_slope"] = quantity((), slope, "1", f"slope of log10 {name} on trophic level")
        result[f"{name}_residual"] = quantity("group", distance, "1", f"log10 {name} less its trend")
    return result
