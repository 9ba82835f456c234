"""Multi-stanza groups: the biomass and Q/B of each life stage, from those of the leading stage.

The population has a stable age structure, in months of age a:

    survivorship  l(a) = exp(-sum over earlier months of (Z + BA/B) / 12)
    weight        w(a) = (1 - exp(-3 K (1 - d) a / 12)) ^ (1 / (1 - d))

A stage's biomass is proportional to its sum of l w, and its consumption to its sum of l w^d.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gulfstock.errors import InputError

_MONTHS = 12_000  # survivors to a thousand years weigh nothing


@dataclass(frozen=True)
class Stanzas:
    """One population's life stages, from the youngest."""

    name: str
    #: The position of each stage among the model's groups.
    groups: Sequence[int]
    first_months: Sequence[int]
    #: The groups whose biomass and whose Q/B are given.
    leading_biomass: int
    leading_qb: int
    #: Von Bertalanffy's K, a year.
    growth: float
    #: BA/B, a year.
    accumulation_rate: float = 0
    #: The power of weight that consumption follows (d).
    exponent: float = 2 / 3


def _check(stanzas: Stanzas, arrays: dict[str, np.ndarray]) -> None:
    months, mortality = np.array(stanzas.first_months), arrays["pb"][list(stanzas.groups)]
    rules = {
        "each stage must start at a later age than the one before": (
            months[0] >= 0 and (np.diff(months) > 0).all() and months[-1] < _MONTHS / 2
        ),
        "each stage needs a total mortality (Z) above 0": (mortality > 0).all(),
        "Z + BA/B of the oldest stage must be above 0": not mortality[-1] + stanzas.accumulation_rate <= 0,
        "the growth rate K must be above 0, and d between 0 and 1": stanzas.growth > 0 < stanzas.exponent < 1,
        "the leading stage needs a biomass and a Q/B": (
            arrays["biomass"][stanzas.leading_biomass] > 0 and arrays["qb"][stanzas.leading_qb] > 0
        ),
    }
    if broken := [f"{stanzas.name}: {rule}." for rule, holds in rules.items() if not holds]:
        raise InputError(broken)


def stage_values(stanzas: Stanzas, arrays: dict[str, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """The biomass and Q/B of each stage. `arrays` holds the model's biomass, pb (which is Z) and qb."""
    _check(stanzas, arrays)
    groups, d = list(stanzas.groups), stanzas.exponent
    age = np.arange(stanzas.first_months[0], _MONTHS)
    stage = np.searchsorted(stanzas.first_months, age, side="right") - 1
    loss = (arrays["pb"][groups][stage] + stanzas.accumulation_rate) / 12
    survivorship = np.exp(loss - np.cumsum(loss))
    weight = (1 - np.exp(-3 * stanzas.growth * (1 - d) * age / 12)) ** (1 / (1 - d))
    biomass = np.bincount(stage, survivorship * weight)
    if not (biomass > 0).all():
        raise InputError(
            f"{stanzas.name}: one stage has no biomass, as it is too short or nothing lives to it."
        )
    qb = np.bincount(stage, survivorship * weight**d) / biomass
    return (
        biomass * arrays["biomass"][stanzas.leading_biomass] / biomass[groups.index(stanzas.leading_biomass)],
        qb * arrays["qb"][stanzas.leading_qb] / qb[groups.index(stanzas.leading_qb)],
    )


def fill_stages(stanzas: Stanzas, arrays: dict[str, np.ndarray], keep_given: bool) -> None:
    """Put the stages' biomass, Q/B and accumulation in `arrays`, and leave their EE to be estimated."""
    groups = list(stanzas.groups)
    given = {name: arrays[name][groups] for name in ("biomass", "qb")}
    if not (keep_given and all((values > 0).all() for values in given.values())):
        for (name, values), computed in zip(given.items(), stage_values(stanzas, arrays), strict=True):
            arrays[name][groups] = np.where(keep_given & (values > 0), values, computed)
    arrays["ee"][groups] = arrays["pq"][groups] = np.nan
    if stanzas.accumulation_rate:
        arrays["accumulation"][groups] = 0
        arrays["accumulation_rate"][groups] = stanzas.accumulation_rate
