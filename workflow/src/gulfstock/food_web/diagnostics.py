"""Is a solved model plausible? Warnings, and pre-balance diagnostics in the manner of Link (2010)."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.food_web.model import Flows, ratio
from gulfstock.store import quantity

#: P/Q is usually 0.1 to 0.3, and hardly ever above this.
HIGHEST_PQ = 0.5
#: EE counts as above 1 only beyond rounding.
HIGHEST_EE = 1 + 1e-6


def main_causes(model: xr.Dataset, index: int, count: int = 3) -> str:
    """The largest uses of one group's production, each as a share of it."""
    flows = Flows.of(model)
    names = [*model["group"].values, *model["fleet"].values, "migration and accumulation"]
    rest = flows.other_uses[index] - flows.catch[index]
    uses = np.array([*flows.eaten[index], *(flows.landings + flows.discards)[index], rest])
    shares = ratio(uses, flows.supply[index])
    largest = [i for i in np.argsort(-uses, kind="stable")[:count] if uses[i] > 0]
    return ", ".join(f"{names[i]} {shares[i]:.0%}" for i in largest)


def implausible_pq(model: xr.Dataset) -> dict[str, str]:
    """A warning for each group that turns too much of its food into growth."""
    return {
        str(
            group
        ): f"{group}: P/Q of {pq:.2f} is implausible and leaves {'no' if left < 0 else 'little'} respiration"
        for group, pq, left in zip(
            *(model[name].values for name in ("group", "pq", "respiration")), strict=True
        )
        if left < 0 or pq > HIGHEST_PQ
    }


def balance_warnings(model: xr.Dataset) -> Iterator[str]:
    """What a solved model's owner should know before trusting it."""
    ee, flows = model["ee"].values, Flows.of(model)
    for index, group in enumerate(model["group"].values):
        if not flows.living[index] and flows.supply[index] <= 0 < flows.used[index]:
            yield f"{group}: it is eaten, but no detritus flows into it"
            continue
        if ee[index] > HIGHEST_EE:
            yield (
                f"{group}: EE is {ee[index]:.4g}, above 1 "
                f"(main causes, as shares of its production: {main_causes(model, index)})"
            )
        if ee[index] < -1e-6:
            yield f"{group}: EE is {ee[index]:.4g}, below 0, since immigration or decline exceeds its losses"
    yield from implausible_pq(model).values()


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
