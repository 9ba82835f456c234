"""The `mackerel` section of the config."""

from pydantic import Field

from gulfstock.mackerel.predation.settings import PredationSettings
from gulfstock.mackerel.samples.settings import SamplesSettings
from gulfstock.mackerel.stage_settings import (
    DataSettings,
    DiagnosticsSettings,
    FitSettings,
    PosteriorSettings,
    ProjectionSettings,
    ReferenceSettings,
)
from gulfstock.settings import SystemSettings


class MackerelSettings(DataSettings, SystemSettings):
    """The censored catch-at-age assessment."""

    fit: FitSettings = Field(default_factory=FitSettings, description="The model and its fit.")
    reference: ReferenceSettings = Field(default_factory=ReferenceSettings, description="Reference points.")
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
    samples: SamplesSettings = Field(
        default_factory=SamplesSettings, description="Tables made from raw samples."
    )
    predation: PredationSettings = Field(
        default_factory=PredationSettings, description="The variant in which predators are part of M."
    )
