"""A stock as the model sees it: its observations, its biology, and the name of the parameter behind each.

Ages are positions, from 0. A parameter's name of None stands for a value of 0.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, Self

import numpy as np

from gulfstock.fish.settings.model import Measure, Recruitment

Names = Sequence[str | None]

#: What a parameter does, which decides where its search starts and how far it may go.
Role = Literal["q", "sd", "rho", "gap", "factor", "linked", "free", "level", "density", "selectivity"]


class Conditions(NamedTuple):
    """All that is known of each year. The first axis is the year and the last the age."""

    weight: np.ndarray
    maturity: np.ndarray
    natural: np.ndarray
    #: The shares of the year's M and F that come before SSB is counted, and before eggs are laid.
    m_before: np.ndarray
    f_before: np.ndarray
    m_before_eggs: np.ndarray
    f_before_eggs: np.ndarray
    #: Eggs for each mature fish.
    fecundity: np.ndarray
    #: By year, fishery and age.
    catch_weight: np.ndarray
    #: By year and fishery: 0 while it is closed.
    open: np.ndarray
    #: The predators' selectivity, and 0 in a year without them.
    exposure: np.ndarray
    #: By year and period of recruitment: 1 for the period that the year is in.
    period: np.ndarray

    def map(self, change: Callable[[np.ndarray], np.ndarray]) -> "Conditions":
        return Conditions(*map(change, self))

    @property
    def going_on(self) -> np.ndarray:
        """The fisheries that fish in the future: those open in the last year, or all if none was."""
        return self.open[-1] if self.open[-1].any() else ~self.open[-1]


@dataclass(frozen=True)
class Errors:
    """Normal errors side by side: the log SD of each, and how they are correlated."""

    sd: Names
    correlation: Literal["independent", "equal", "steps", "distance", "unstructured"] = "independent"
    #: One atanh(rho) for `equal` and `steps`, the log of each gap between neighbours for `distance`, and
    #: the lower triangle by rows for `unstructured`.
    names: Names = ()


@dataclass(frozen=True)
class Bounds:
    """The logs of the least and greatest catch in each year, in weight. NaN where it has none."""

    lower: np.ndarray
    upper: np.ndarray
    sd: float

    @property
    def middle(self) -> np.ndarray:
        """A likely log catch, even if the lower bound is far down."""
        return (np.maximum(self.lower, self.upper - 2) + self.upper) / 2


@dataclass(frozen=True)
class Fishery:
    """The F of a catch fleet. `state` maps each fished age to one of `states`, its random walks."""

    name: str
    states: list[int]
    state: Mapping[int, int]
    steps: Errors
    #: Separable F: the logit of the share of its state's F that an age bears.
    selectivity: Mapping[int, str] = field(default_factory=dict)
    bounds: Bounds | None = None


@dataclass(frozen=True)
class Fleet:
    """One series of observations. Those that are not by age have one column."""

    name: str
    measure: Measure | Literal["catch_at_age", "composition", "survey", "consumption"]
    ages: list[int]
    #: By year and column, as logs or logits. NaN is missing.
    observed: np.ndarray
    errors: Errors
    q: Names = ()
    power: Names = ()
    link: Names = ()
    time: float = 0.0
    plus_group: bool = False
    fishery: int = 0
    #: What is added to the log SD, and whether that is all of it. NaN is nothing.
    log_sd: np.ndarray | None = None
    sd_is_known: bool = False
    #: The cells to which each parameter of catch scaling applies.
    scales: Mapping[str, np.ndarray] = field(default_factory=dict)

    @property
    def present(self) -> np.ndarray:
        return np.isfinite(self.observed)

    def until(self, years: int) -> Self:
        return replace(
            self,
            observed=self.observed[:years],
            log_sd=None if self.log_sd is None else self.log_sd[:years],
            scales={name: cells[:years] for name, cells in self.scales.items()},
        )


@dataclass(frozen=True)
class Model:
    """A year's states are log N at each age, each fishery's log F, and last any log rate of predation."""

    conditions: Conditions
    fisheries: list[Fishery]
    fleets: list[Fleet]
    #: The parameters in their order.
    roles: Mapping[str, Role]
    #: The log SD of recruits, then of survival to each later age.
    numbers_sd: Names
    recruitment: Recruitment
    #: Log alpha and log beta, or each period's mean log recruitment.
    curve: Names
    lag: int
    mean_f: list[int]
    plus_group: bool = True
    #: The log SD of the steps of predation, if there is any.
    predation: str | None = None
    #: The SD of a prior on the log ratio of neighbouring ages in the first year, if it needs one.
    first_year_sd: float | None = None

    @property
    def parameters(self) -> list[str]:
        return list(self.roles)

    @property
    def years(self) -> int:
        return len(self.conditions.weight)

    @property
    def ages(self) -> int:
        return len(self.numbers_sd)

    @property
    def states(self) -> int:
        return self.ages + sum(len(fishery.states) for fishery in self.fisheries) + bool(self.predation)

    @property
    def has_curve(self) -> bool:
        """Whether recruits depend on SSB."""
        return self.recruitment in ("ricker", "beverton_holt")

    @cached_property
    def _places(self) -> dict[str | None, int]:
        return {None: 0} | {name: place for place, name in enumerate(self.roles)}

    def take(self, parameters: np.ndarray, names: Names) -> np.ndarray:
        """The named parameters, from an array whose last axis has them all."""
        chosen = parameters[..., [self._places[name] for name in names]]
        return chosen if all(names) else chosen * [name is not None for name in names]

    def until(self, years: int) -> Self:
        """The same model and parameters, for its first years."""
        fisheries = [
            replace(one, bounds=Bounds(one.bounds.lower[:years], one.bounds.upper[:years], one.bounds.sd))
            if one.bounds
            else one
            for one in self.fisheries
        ]
        fleets = [fleet.until(years) for fleet in self.fleets]
        conditions = self.conditions.map(lambda table: table[:years])
        return replace(self, conditions=conditions, fisheries=fisheries, fleets=fleets)
