"""Is a solved model plausible? What its owner should know before trusting it."""

from collections.abc import Iterable, Iterator

import numpy as np
import xarray as xr

from gulfstock.food_web.model.flows import Flows, ratio
from gulfstock.notices import Notice, note, warning

#: P/Q is usually 0.1 to 0.3, and hardly ever above this.
HIGHEST_PQ = 0.5
#: EE counts as above 1 only beyond rounding.
HIGHEST_EE = 1 + 1e-6
#: A yearly accumulation below this share of biomass is rounding.
LEAST_ACCUMULATION = 1e-5


def main_causes(model: xr.Dataset, index: int, count: int = 3) -> list[Notice]:
    """The largest uses of one group's production, each as a share of it."""
    flows = Flows.of(model)
    names = [*model["group"].values, *model["fleet"].values, "migration and accumulation"]
    rest = flows.other_uses[index] - flows.catch[index]
    uses = np.array([*flows.eaten[index], *(flows.landings + flows.discards)[index], rest])
    shares = ratio(uses, flows.supply[index])
    largest = [i for i in np.argsort(-uses, kind="stable")[:count] if uses[i] > 0]
    return [note("food_web.cause", name=names[i], share=shares[i]) for i in largest]


def largest(sized: Iterable[tuple[float, Notice]], count: int = 5) -> list[Notice]:
    """The notices of the largest sizes, and how many more there are."""
    ranked = [notice for _, notice in sorted(sized, key=lambda pair: -pair[0])]
    return ranked[:count] + [note("food_web.more_groups", count=len(ranked) - count)] * (len(ranked) > count)


def accumulation_rates(model: xr.Dataset) -> list[Notice]:
    """The groups that the model has growing or shrinking, given or implied, fastest first."""
    flows = Flows.of(model)
    rates = ratio(flows.accumulation, flows.biomass) + flows.accumulation_rate
    return largest(
        (abs(rate), note("food_web.accumulation_rate", group=group, rate=rate))
        for group, rate in zip(model["group"].values, rates, strict=True)
        if abs(rate) > LEAST_ACCUMULATION
    )


def accumulating(model: xr.Dataset) -> list[Notice]:
    """What can be said of a model's drift without running it."""
    rates = accumulation_rates(model)
    return [warning("food_web.accumulating", rates=rates)] if rates else []


def implausible_pq(model: xr.Dataset) -> list[Notice]:
    """A warning for each group that turns too much of its food into growth."""
    return [
        warning("food_web.no_respiration" if left < 0 else "food_web.little_respiration", group=group, pq=pq)
        for group, pq, left in zip(
            *(model[name].values for name in ("group", "pq", "respiration")), strict=True
        )
        if left < 0 or pq > HIGHEST_PQ
    ]


def balance_warnings(model: xr.Dataset) -> Iterator[Notice]:
    ee, flows = model["ee"].values, Flows.of(model)
    for index, group in enumerate(model["group"].values):
        if not flows.living[index] and flows.supply[index] <= 0 < flows.used[index]:
            yield warning("food_web.no_inflow", group=group)
            continue
        if ee[index] > HIGHEST_EE:
            yield warning("food_web.high_ee", group=group, ee=ee[index], causes=main_causes(model, index))
        if ee[index] < -1e-6:
            yield warning("food_web.low_ee", group=group, ee=ee[index])
    yield from implausible_pq(model)
