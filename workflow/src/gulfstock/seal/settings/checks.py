"""Settings of the checks, variants and hindcasts."""

from typing import Annotated, Any, Literal

from pydantic import Field, PositiveInt, StringConstraints

from gulfstock.seal.settings.model import ModelSettings
from gulfstock.seal.settings.priors import Priors
from gulfstock.settings import Settings, merge


class YoungShare(Settings):
    """A different share of young of the year in one source's removals."""

    source: str = Field(description="The source, as in the removals table.")
    share: float = Field(ge=0, le=1, description="The share that replaces the table's.")
    from_year: int | None = Field(None, description="The first year changed. Default: all years.")


class Variant(Settings):
    """How a refit differs from the base case."""

    young_share: YoungShare | None = Field(None, description="Replaces a source's share of young.")
    pup_variance: float = Field(1, gt=0, description="Multiplies the variance of every pup survey.")
    without: list[Literal["pregnancy", "age_composition", "ice", "ice_survival", "climate_index"]] = Field(
        [], description="Tables to leave out."
    )
    model: dict[str, Any] = Field({}, description="Overrides of the base case's `model`, key by key.")
    priors: dict[str, Any] = Field({}, description="Overrides of the base case's `priors`, key by key.")


Variants = dict[Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9_]{1,40}$")], Variant | None]


class QuickChecksSettings(Settings):
    """The checks that need no refit."""

    draws: int = Field(2000, ge=20, description="The most posterior draws used by a check.")


class ChecksSettings(QuickChecksSettings):
    """Checks of the fit. Those that need no refit always run."""

    refits: bool = Field(False, description="Whether to fit the variants and hindcasts. Each costs one fit.")
    variants: Variants = Field(
        {"pup_variance_3": Variant(pup_variance=3)},
        description="Variants of the model, by name. Null drops one.",
    )
    hindcast_surveys: list[PositiveInt] = Field(
        [1], description="For each number, a hindcast that leaves out that many of the last pup surveys."
    )
    hindcast_years: list[PositiveInt] = Field(
        [5],
        description="For each number, a hindcast without the surveys and samples of that many last years.",
    )


def overridden(variant: Variant, model: ModelSettings, priors: Priors) -> tuple[ModelSettings, Priors]:
    """The base case's settings under a variant's overrides."""
    return (
        ModelSettings.model_validate(merge(model.model_dump(), variant.model)),
        Priors.model_validate(merge(priors.model_dump(), variant.priors)),
    )
