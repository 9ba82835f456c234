"""The `mackerel` section of the config: the fish engine's settings, with Gulf mackerel's values."""

from typing import Annotated

from pydantic import Field, NonNegativeFloat, PositiveFloat

from gulfstock.fish import settings as fish
from gulfstock.mackerel.samples.settings import SamplesSettings
from gulfstock.settings import RISING, Settings, Share, SystemSettings

Shares = Annotated[tuple[Share, Share], RISING]


class BoundsSettings(Settings):
    """How catch bounds are made from landings."""

    canada_factor: PositiveFloat = Field(default=1.1, description="Multiplies Canada's catch in both bounds.")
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

    natural_mortality: float = 0.27
    smoothing: float | None = 3.16
    bounds: BoundsSettings = Field(
        default_factory=BoundsSettings, description="Catch bounds, unless `inputs.catch_bounds` gives them."
    )


class FitSettings(fish.FitSettings):
    """The model's structure and the search for its optimum: the keys of `mackerel.fit`."""

    ssb_definition: fish.SsbDefinition = "paper"
    spawning_time: float = 0.47


class ProjectionSettings(fish.ProjectionSettings):
    """Projections and the advice drawn from them: the keys of `mackerel.projection`."""

    tacs: list[NonNegativeFloat] = Field(default=[0.0, 2000.0, 4000.0, 6000.0, 8000.0, 10000.0])
    recent_autocorrelation: float = 0.9
    extinct_below: float = 1000.0
    missing_catch: MissingCatchSettings | None = Field(
        default_factory=MissingCatchSettings,
        description="Catch outside the TAC, which needs landings to the last year. Null: none.",
    )


class DiagnosticsSettings(fish.DiagnosticsSettings):
    natural_mortality: list[PositiveFloat] = Field(default=[0.15, 0.18, 0.21, 0.24, 0.27, 0.3, 0.33, 0.36])


class PredationSettings(fish.PredationSettings):
    residual_mortality: float | None = 0.2


class MackerelSettings(DataSettings, SystemSettings):
    """Mackerel."""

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
    posterior: fish.PosteriorSettings | None = Field(
        default=None,
        description="A full posterior beside the Laplace fit. `{}` turns it on with its defaults.",
    )
    samples: SamplesSettings = Field(
        default_factory=SamplesSettings, description="Tables made from raw samples."
    )
    predation: PredationSettings = Field(
        default_factory=PredationSettings, description="The variant in which predators are part of M."
    )
