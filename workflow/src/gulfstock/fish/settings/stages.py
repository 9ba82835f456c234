"""The settings of what follows a fit: diagnostics, reference points, the forecast and the posterior."""

from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from gulfstock.settings import DISTINCT, Probability, Settings


class DiagnosticsSettings(Settings):
    """The refits and residuals that test a fit."""

    peels: int = Field(
        default=5, ge=0, le=50, description="How many peels, each dropping one more year from every fleet."
    )
    leave_out: bool = Field(default=True, description="Whether to refit without each survey in turn.")
    jitters: int = Field(default=10, ge=0, le=1000, description="How many refits from scattered starts.")
    self_tests: int = Field(
        default=10, ge=0, le=1000, description="How many sets of observations to simulate and refit."
    )
    residuals: bool = Field(default=True, description="Whether to compute one-step-ahead residuals.")


class ReferenceSettings(Settings):
    """Per-recruit reference points, and any limits that have been agreed."""

    spawners_share: Probability = Field(
        default=0.4, description="The share of unfished spawners per recruit that defines `f_spr`."
    )
    average_years: int = Field(
        default=5, ge=1, description="The last years of catch over which biology and selection are averaged."
    )
    lrp: PositiveFloat | None = Field(
        default=None, description="The agreed limit of SSB, in the data's units. Null: no zone is given."
    )
    usr: PositiveFloat | None = Field(default=None, description="The agreed upper reference of SSB.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.usr and not (self.lrp and self.lrp < self.usr):
            raise ValueError("usr needs an lrp below it")
        return self


class Interim(Settings):
    """A year between the data and the advice. Give one of these, or none for the status quo F."""

    f: NonNegativeFloat | None = Field(default=None, description="Its mean F.")
    catch: NonNegativeFloat | None = Field(default=None, description="Its catch, such as a TAC already set.")

    @model_validator(mode="after")
    def _one(self) -> Self:
        if self.f is not None and self.catch is not None:
            raise ValueError("give f or catch, not both")
        return self


class FutureSettings(Settings):
    """How the stock goes on after the fit."""

    average_years: int = Field(
        default=3, ge=1, description="The last years whose mean biology holds in the future."
    )
    recruitment: Literal["recent", "model"] = Field(
        default="recent",
        description="Recruits are lognormal like those of `recent` years, or follow the `model` as fitted.",
    )
    recent_years: int = Field(default=10, ge=3, description="The last years that count as `recent`.")
    maximum_f: PositiveFloat = Field(default=3.0, description="The cap on mean F when a catch is taken.")


class ForecastSettings(FutureSettings):
    """The table of catch options."""

    draws: int = Field(default=2000, ge=20, le=20_000, description="The number of simulated futures.")
    interim: list[Interim] = Field(
        default=[Interim()],
        max_length=10,
        description="Each year after the last catch and before the advice, as in `[{catch: 30000}]`.",
    )
    years: int = Field(
        default=2, ge=2, le=50, description="The years of each option, from that of the advice on."
    )
    f_multiples: Annotated[list[NonNegativeFloat], DISTINCT] = Field(
        default=[0.0, 0.5, 0.75, 1.0, 1.25],
        description="Options as multiples of the status quo F, that of the last year of catch.",
    )
    f: Annotated[list[NonNegativeFloat], DISTINCT] = Field(
        default=[], description="Options as a mean F. The per-recruit reference points are always options."
    )
    tacs: Annotated[list[NonNegativeFloat], DISTINCT] = Field(
        default=[], description="Options as a catch, in the data's units."
    )


class PosteriorSettings(Settings):
    """The optional full posterior, sampled with PyMC and nutpie."""

    chains: int = Field(default=4, ge=1, description="The number of chains, each a job.")
    draws: int = Field(default=1000, ge=10, description="The draws kept from each chain.")
    tune: int = Field(default=1000, ge=10, description="The warm-up draws of each chain.")
    target_accept: float = Field(default=0.9, gt=0, lt=1, description="The sampler's target acceptance rate.")
    prior_sd: PositiveFloat = Field(
        default=2.0,
        description="The SD of each parameter's normal prior, which is centred on its neutral start.",
    )
    use_in_projections: bool = Field(
        default=True,
        description="Whether the projections draw from the posterior and not the joint normal.",
    )
