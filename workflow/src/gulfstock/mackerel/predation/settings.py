"""Settings of the `predation` variant."""

from typing import Annotated

from pydantic import Field, field_validator

from gulfstock.settings import Settings


class PredationSettings(Settings):
    """How predators' consumption enters the assessment. No data inform these: they are assumptions."""

    enabled: bool = Field(
        default=True, description="Fit the variant whenever `consumption` is among the systems."
    )
    residual_mortality: float | None = Field(
        default=0.2,
        gt=0,
        le=5,
        description="Natural mortality from all causes but the predators counted, per year. "
        "Null: the base case's M.",
    )
    selectivity: list[Annotated[float, Field(ge=0, le=1)]] = Field(
        default=[1.0],
        min_length=1,
        description="Predators' selectivity, from the youngest age. The last value holds for older ages.",
    )
    min_log_sd: float = Field(
        default=0.1, gt=0, description="The least SD given to the log of a year's total consumption."
    )
    min_coverage: float = Field(
        default=0.75,
        gt=0,
        le=1,
        description="The share of the fit's years that need a total consumption, or the variant is skipped.",
    )

    @field_validator("selectivity")
    @classmethod
    def _some_age_is_eaten(cls, selectivity: list[float]) -> list[float]:
        if not any(selectivity):
            raise ValueError("at least one age must have a selectivity above 0")
        return selectivity
