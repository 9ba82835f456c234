"""The `mackerel` section of the config: the fish engine's settings, with Gulf mackerel's values."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat

from gulfstock.fish.censored import settings as fish
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.fish.settings.strategies import Assumptions, Evaluation
from gulfstock.mackerel.samples.settings import SamplesSettings
from gulfstock.settings import RISING, Advised, CaseSettings, Settings, Share, dug

Shares = Annotated[tuple[Share, Share], RISING]


class BoundsSettings(Settings):
    """How catch bounds are made from landings."""

    canada_factor: PositiveFloat = Field(default=1.1, description="Multiplies Canada's catch in both bounds.")
    canada_upper_factor: PositiveFloat | None = Field(
        default=None, description="Takes its place in the upper bound. Null: the same."
    )
    us_share: Shares = Field(
        default=(0.25, 0.5), description="The share of the US catch in the lower and the upper bound."
    )
    unreported: list[tuple[int, NonNegativeFloat]] = Field(
        default=[(1968, 7510.0), (1991, 10510.0), (2018, 7882.5), (2019, 5255.0), (2020, 2627.5)],
        description="Canada's unreported catch in the upper bound, as pairs of first year and tonnes. Each "
        "holds until the next, and the earliest also holds before its year. An empty list means none.",
    )


class MissingCatchSettings(Settings):
    """The catch that is taken outside the TAC."""

    canada: NonNegativeFloat = Field(
        default=2000.0, description="Canada's unreported tonnes in the fit's last year."
    )
    canada_trend: NonNegativeFloat = Field(default=0.83, description="What multiplies that mean each year.")
    canada_floor: NonNegativeFloat = Field(default=0.0, description="The least that the mean falls to.")
    canada_cv: NonNegativeFloat = Field(default=0.125, description="The CV of Canada's unreported catch.")
    us_ssb_shares: Shares = Field(
        default=(0.05, 0.3), description="The least and most of 1 January SSB that the US catch can be."
    )
    us_maximum: NonNegativeFloat = Field(default=20000.0, description="The largest US catch in tonnes.")
    us_share: Shares = Field(
        default=(0.25, 0.5), description="The range of this stock's share of the US catch."
    )
    us_share_sd: NonNegativeFloat = Field(default=0.08, description="The SD of that share's yearly step.")


class DataSettings(fish.DataSettings):
    """Which years are fitted, and how the tables become data: the keys directly under `mackerel`."""

    natural_mortality: float | None = 0.27
    smoothing: float | None = 3.16
    bounds: BoundsSettings = Field(
        default_factory=BoundsSettings, description="Catch bounds, unless `inputs.catch_bounds` gives them."
    )


class FitSettings(fish.FitSettings):
    """The model's structure and the search for its optimum: the keys of `mackerel.fit`."""

    ssb_definition: fish.SsbDefinition = "paper"
    spawning_time: float = 0.47
    zero_catch_at_age: PositiveFloat | None = 0.5


class ProjectionSettings(fish.ProjectionSettings):
    """Projections and the advice drawn from them: the keys of `mackerel.projection`."""

    tacs: list[NonNegativeFloat] = Field(default=[0.0, 2000.0, 4000.0, 6000.0, 8000.0, 10000.0])
    recent_autocorrelation: float = 0.9
    extinct_below: float = 1000.0
    missing_catch: MissingCatchSettings | None = Field(
        default_factory=MissingCatchSettings,
        description="Catch outside the TAC, which needs landings to the last year. Null: none.",
    )


class FutureSettings(Settings):
    """Those of the projection's settings that hold in a strategy evaluation too."""

    recent_years: int
    maximum_f: float
    extinct_below: float
    missing_catch: MissingCatchSettings | None

    @classmethod
    def of(cls, projection: ProjectionSettings) -> Self:
        return cls(**{name: getattr(projection, name) for name in cls.model_fields})


class RefitSettings(Settings):
    """How an operating model's fit differs from the base case."""

    natural_mortality: PositiveFloat | None = Field(default=None, le=5, description="Its M at every age.")
    us_share: Shares | None = Field(default=None, description="The shares of the US catch in its bounds.")
    starts: int | None = Field(
        default=None,
        ge=1,
        description="Its starts, from the neutral one on. Null: as the base case, from its optimum too.",
    )


class OperatingSettings(Assumptions):
    """One operating model. Its biology and the catch outside the TAC are those of `projection`."""

    refit: RefitSettings | None = Field(default=None, description="Refit it first. It then has its own LRP.")
    recruitment: Literal["beverton_holt", "mean"] = Field(
        default="beverton_holt", description="The fitted curve, or the mean and SD of past log recruitment."
    )
    spawn_after_fishing: bool = Field(
        default=False,
        description="Whether the curve takes the SSB that is left after F too, whatever it was fitted to.",
    )
    recruitment_years: Annotated[tuple[int, int] | None, RISING] = Field(
        default=None, description="The first and last year of that past. Null: all."
    )
    autocorrelation: float | None = Field(
        default=None, gt=-1, lt=1, description="That of future recruitment. Null: that of those years."
    )
    us_share: Shares | None = Field(
        default=None, description="The future range of the share of the US catch."
    )
    us_copies: bool = Field(default=False, description="Whether the US catch is the TAC, times that share.")


class StrategySettings(Evaluation[OperatingSettings]):
    """A strategy evaluation: the keys of `mackerel.strategies`."""


class DiagnosticsSettings(fish.DiagnosticsSettings):
    natural_mortality: list[PositiveFloat] = Field(default=[0.15, 0.18, 0.21, 0.24, 0.27, 0.3, 0.33, 0.36])


class PredationSettings(fish.PredationSettings):
    residual_mortality: float | None = 0.2


class MackerelSettings(DataSettings, CaseSettings):
    """Mackerel, or your own stock under the same model."""

    CORE = ("catch_at_age", "catch_thousands")
    IDLE = ("bounds", "samples")

    index_fleet: str | None = Field(
        default=None, description="The fleet to take, if `inputs.egg_index` is a Lowestoft file with several."
    )
    index_unit: str | None = Field(
        default=None,
        max_length=60,
        description="The unit of an own stock's index, for its report. Any will do.",
    )
    fit: FitSettings = Field(default_factory=FitSettings, description="The model and its fit.")
    reference: fish.ReferenceSettings = Field(
        default_factory=fish.ReferenceSettings, description="Reference points."
    )
    projection: ProjectionSettings = Field(
        default_factory=ProjectionSettings, description="Projections and advice."
    )
    diagnostics: DiagnosticsSettings = Field(
        default_factory=DiagnosticsSettings, description="Peels, residuals, sensitivities and the self-test."
    )
    posterior: PosteriorSettings | None = Field(
        default=None,
        description="A full posterior beside the Laplace fit. `{}` turns it on with its defaults.",
    )
    strategies: StrategySettings | None = Field(
        default=None, description="Harvest rules to try in a closed loop. Null: none."
    )
    samples: SamplesSettings = Field(
        default_factory=SamplesSettings, description="Tables made from raw samples."
    )
    predation: PredationSettings = Field(
        default_factory=PredationSettings, description="The variant in which predators are part of M."
    )

    @classmethod
    def neutral(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        nothing = {"canada": 0, "canada_trend": 1, "canada_cv": 0, "us_maximum": 0, "us_share_sd": 0}
        outside = nothing | {"us_ssb_shares": (0, 1), "us_share": (1, 1)}
        return {
            "natural_mortality": None,
            "smoothing": None,
            "bounds": {"canada_factor": 1, "us_share": (1, 1), "unreported": []},
            "fit": {"ssb_definition": "after_m", "spawning_time": 0.5, "zero_catch_at_age": None},
            "projection": {
                "recent_autocorrelation": 0,
                "extinct_below": 0,
                "missing_catch": None if dug(given, "projection.missing_catch") is None else outside,
            },
            "diagnostics": {"natural_mortality": []},
            "predation": {"residual_mortality": None},
            "samples": {
                "egg_survey": {"area_m2": None},
                "spawners": {"divisions": None},
                "catch": {"adjacent_divisions": []},
            },
        }

    def advised(self, system: str) -> dict[str, Advised]:
        return {system: Advised(system, lenders=("consumption",))}

    def needs(self) -> dict[str, str]:
        needed = {
            "inputs.catch_at_age or inputs.length_samples": "its catch at age",
            "inputs.weight_at_age or inputs.length_samples": "its weight at age",
            "inputs.maturity_at_age or inputs.fish_samples": "its maturity at age",
            "inputs.egg_index or inputs.egg_stations": "an index of its spawners",
            "inputs.landings or inputs.catch_bounds or inputs.canadian_catch": "its total catch",
            "natural_mortality or inputs.natural_mortality": "its natural mortality",
            "projection.tacs": "the TACs to compare",
        }
        if self.gives("inputs.fish_samples"):
            needed["samples.spawners.months"] = "the months of its spawning season"
            needed["samples.biology.minimum_size_mm"] = "its legal size"
            for term in ("intercept", "per_year", "per_gram"):
                needed[f"samples.biology.fecundity_{term} or inputs.fecundity_at_age"] = "its fecundity"
        if self.gives("inputs.egg_stations"):
            for term in ("intercept", "slope"):
                needed[f"samples.egg_survey.incubation_{term}"] = "its eggs' time to develop"
        return needed
