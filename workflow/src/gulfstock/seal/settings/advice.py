"""Settings of the reference levels, projections and harvest limits."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from gulfstock.errors import InputError
from gulfstock.settings import DISTINCT, Probability, Settings

Years = Annotated[int, Field(ge=1, le=200)]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
IceScenario = Literal["recent", "declining", "runs"]
Strategy = Literal["current", "revised"]
YearEffects = Literal["fitted", "fresh"]
Regime = tuple[float | None, float]
PuppingShare = Annotated[float, Field(gt=0, le=1)]
MAX_STEPS = 1000


class CapacitySettings(Settings):
    """The simulation without removals that finds the carrying capacity K."""

    draws: int = Field(
        default=4000, ge=20, le=20_000, description="Most posterior draws to use, evenly spaced."
    )
    settling_years: int = Field(
        default=100, ge=0, le=2000, description="Years left out while the herd settles."
    )
    years: int = Field(default=500, ge=10, le=5000, description="Years over which abundance is averaged.")
    drawn_from: Literal["all_years", "recent_years"] = Field(
        default="all_years",
        description="K relives `all_years` alike, or `recent_years` by the projections' weights.",
    )
    least_peak_share: float = Field(
        default=0.5,
        ge=0,
        le=1,
        description="K and the zones are given only if the peak reached this share of K.",
    )
    most_growth: float = Field(
        default=0.02,
        ge=0,
        description="Nor are they given if pups are at their peak, after ten years of faster yearly growth.",
    )


class StatusSettings(Settings):
    """Reference levels and potential biological removal (PBR, eq. 35)."""

    precautionary: Probability = Field(
        default=0.7, description="Precautionary level N70, as a share of N_max or K."
    )
    critical: Probability = Field(default=0.3, description="Critical level N30, as a share of N_max or K.")
    default_r_max: Probability = Field(default=0.12, description="Default maximum rate of increase of seals.")
    default_recovery: float = Field(
        default=0.5, gt=0, le=1, description="PBR recovery factor with that default."
    )
    estimated_recovery: float = Field(
        default=0.75, gt=0, le=1, description="PBR recovery factor with the estimated R_max."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.critical >= self.precautionary:
            raise ValueError("`critical` must be below `precautionary`")
        return self


class ProjectionSettings(Settings):
    """The futures that every harvest level is tried against."""

    simulations: int = Field(
        default=4000, ge=25, le=20_000, description="Futures, spread evenly over the posterior."
    )
    source: str = Field(description="The removal source whose harvest is being set.")
    other_removal_years: int = Field(
        default=10, ge=1, description="The other sources' removals are taken from this many last years."
    )
    other_removals: Literal["hazards", "numbers"] = Field(
        default="hazards",
        description="The other sources keep the `hazards` of those years, or kill their mean `numbers`.",
    )
    regime_year: float | None = Field(
        default=None,
        description="Centre of the logistic weights on past years; null weights all years alike.",
    )
    regime_scale: float = Field(default=2.5, gt=0, description="Scale of those weights, in years.")
    pupping_shares: dict[str, PuppingShare] | None = Field(
        default=None,
        description="Mean future share of pups by area, scaled to add up to 1. "
        "Null keeps the fit's shares, as does a herd with an area that is not listed.",
    )
    run_years: int = Field(
        default=5, ge=2, le=30, description="Consecutive years drawn together under `runs` ice."
    )

    @property
    def regime(self) -> Regime:
        """The centre and the scale of the weights on past years."""
        return self.regime_year, self.regime_scale


class NumbersSettings(Settings):
    """The numbers at age that other systems take."""

    draws: int = Field(default=500, ge=20, le=4000, description="Most posterior draws to use, evenly spaced.")
    years: int = Field(
        default=10, ge=0, le=50, description="Years by which the herd is carried past the fit."
    )
    recent_years: int = Field(
        default=10, ge=1, description="Each of those relives one of this many last years."
    )


class HarvestSettings(Settings):
    """The grid of harvests to try."""

    maximum: int | None = Field(
        default=None,
        gt=0,
        description="Largest reported harvest, in seals a year. "
        "Null is a round number near 40% of the largest pup survey: 500,000 for the bundled herd.",
    )
    step: int | None = Field(
        default=None,
        gt=0,
        description="Spacing of the levels, between which limits are interpolated. Null makes 50 steps.",
    )
    percent_young: Annotated[list[Annotated[int, Field(ge=0, le=100)]], DISTINCT] = Field(
        default=[95, 90, 50], min_length=1, description="Percent of young of the year in the harvest."
    )
    ice: Annotated[list[IceScenario], DISTINCT] = Field(
        default=["recent", "declining", "runs"],
        min_length=1,
        description="Future ice: as in `recent` years, `declining` on its trend, or recent years in `runs`.",
    )
    slices: int = Field(
        default=1, ge=1, le=100, description="Jobs among which each ice scenario's levels are split."
    )

    def levels(self, most_pups: float) -> list[int]:
        """Harvests from none to the maximum, for a herd whose largest survey found `most_pups`."""
        round_numbers = [digit * 10**power for power in range(1, 10) for digit in (1, 2, 5)]
        maximum = self.maximum or min(round_numbers, key=lambda n: abs(math.log(n / (0.4 * most_pups))))
        step = self.step or math.ceil(maximum / 50)
        if maximum > step * MAX_STEPS:
            raise InputError(
                f"advice.harvest.step: {step:,} divides the maximum of {maximum:,} seals "
                f"into more than {MAX_STEPS:,} steps"
            )
        return [*range(0, maximum, step), maximum]


class FixedLevel(Settings):
    """A precautionary level given as a number, tried beside the estimated one."""

    seals: float = Field(gt=0, description="The level, in seals of all ages.")
    strategy: Strategy = Field(default="revised", description="The strategy whose objectives use it.")


class ObjectiveSettings(Settings):
    """What a harvest must achieve."""

    probability: Probability = Field(
        default=0.8, description="Required chance of staying above or reaching N70."
    )
    stay_years: Years = Field(default=15, description="Years over which the herd must stay above N70.")
    current_years: Years = Field(default=10, description="Years allowed to reach N70 of N_max.")
    revised_generations: float = Field(
        default=1.5,
        gt=0,
        le=5,
        description="Generations allowed to reach N70 of K, rounded up to whole years.",
    )
    growth_probability: Probability = Field(
        default=0.95, description="Required chance of positive mean growth."
    )
    growth_years: Years = Field(default=30, description="Years over which growth is averaged.")
    fixed_levels: dict[Name, FixedLevel] = Field(
        default={},
        description="Named levels. `x: {seals: 4800000}` adds the objectives `revised_x`, `stay_revised_x`.",
    )


class ReferenceSettings(Settings):
    """What the herd's status and PBR need."""

    year_effects: YearEffects = Field(
        default="fitted",
        description="In K and the projections, a past year comes with its `fitted` random effects, "
        "or with `fresh` ones from their normal distribution.",
    )
    capacity: CapacitySettings = Field(default_factory=CapacitySettings, description="The search for K.")
    status: StatusSettings = Field(default_factory=StatusSettings, description="Reference levels and PBR.")

    @property
    def capacity_regime(self) -> Regime | None:
        """The weights on the past years that K relives, unless they count alike."""
        return None

    @model_validator(mode="after")
    def _has_regime(self) -> Self:
        if self.capacity.drawn_from == "recent_years" and not self.capacity_regime:
            raise ValueError("capacity.drawn_from must be all_years, as there are no projections to weight")
        return self


class AdviceSettings(ReferenceSettings):
    """Everything after the fit, by stage."""

    projection: ProjectionSettings = Field(description="Assumptions about the future.")
    harvest: HarvestSettings = Field(default_factory=HarvestSettings, description="The harvest grid.")
    objectives: ObjectiveSettings = Field(
        default_factory=ObjectiveSettings, description="Management objectives."
    )

    @property
    def capacity_regime(self) -> Regime | None:
        return self.projection.regime if self.capacity.drawn_from == "recent_years" else None
