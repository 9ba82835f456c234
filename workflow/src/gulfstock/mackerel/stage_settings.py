"""The settings of each stage of the mackerel assessment. A rule is given only those of its stage."""

from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from gulfstock.settings import Settings

Share = Annotated[float, Field(ge=0, le=1)]
AgeGroups = list[Annotated[list[int], Field(min_length=1)]]
SsbDefinition = Literal["paper", "january", "after_m", "after_m_and_f"]
Recruitment = Literal["beverton_holt", "recent_mean"]


def _rising(settings: Settings, *names: str) -> None:
    for name in names:
        if (pair := getattr(settings, name)) is not None and pair[0] > pair[1]:
            raise ValueError(f"{name} must give its lower value first")


class BoundsSettings(Settings):
    """How catch bounds are made from landings."""

    canada_factor: PositiveFloat = Field(default=1.1, description="Multiplies Canada's catch in both bounds.")
    us_share: tuple[Share, Share] = Field(
        default=(0.25, 0.5), description="The share of the US catch in the lower and the upper bound."
    )
    unreported: list[tuple[int, NonNegativeFloat]] = Field(
        default=[(1968, 7510.0), (1991, 10510.0), (2018, 7882.5), (2019, 5255.0), (2020, 2627.5)],
        description="Canada's unreported catch in the upper bound, as pairs of first year and tonnes. Each "
        "holds until the next, and the earliest also holds before its year. An empty list means none.",
    )

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        _rising(self, "us_share")
        return self


class DataSettings(Settings):
    """Which years are fitted, and how the tables become the model's data."""

    first_year: int | None = Field(
        default=None, description="The fit's first year. Null: that of `catch_at_age`."
    )
    last_year: int | None = Field(
        default=None, description="The fit's last year. Null: that of `catch_at_age`."
    )
    natural_mortality: float = Field(
        default=0.27,
        gt=0,
        le=5,
        description="M per year, unless `inputs.natural_mortality` gives it by year and age.",
    )
    smoothing: PositiveFloat | None = Field(
        default=3.16,
        description="The penalty (SciPy's `lam`, with x in years) of the cubic spline that smooths weight, "
        "maturity and fecundity over years. 3.16 is close to R's `spar = 0.5`. Null: no smoothing.",
    )
    bounds: BoundsSettings = Field(
        default_factory=BoundsSettings, description="Catch bounds, unless `inputs.catch_bounds` gives them."
    )


class FitSettings(Settings):
    """The model's structure and the search for its optimum."""

    ssb_definition: SsbDefinition = Field(
        default="paper",
        description="`paper` mixes three definitions of SSB as the published advice does. `january`, "
        "`after_m` (at spawning, after M) or `after_m_and_f` uses one in the fit, the LRP and the advice.",
    )
    spawning_time: Share = Field(
        default=0.47, description="The share of the year that has passed at spawning."
    )
    selectivity_groups: AgeGroups | None = Field(
        default=None,
        description="Lists of ages that share an estimated selectivity. Other ages are fully selected. "
        "Null: one for each of the four youngest ages, or of the younger half if that is fewer.",
    )
    composition_groups: AgeGroups | None = Field(
        default=None,
        description="Lists of ages that share an SD of the age composition, covering all but the plus group. "
        "Null: the youngest; the second with the last before the plus group; the rest.",
    )
    survival_groups: AgeGroups | None = Field(
        default=None,
        description="Lists of ages that share an SD of survival, covering all but the youngest. Null: one.",
    )
    mean_f_ages: tuple[int, int] | None = Field(
        default=None, description="The first and last age of mean F (`fbar`). Null: the fully selected ages."
    )
    catch_bound_sd: float = Field(
        default=0.01, ge=0.001, description="How soft the catch bounds are, as an SD of log catch."
    )
    zero_catch_at_age: PositiveFloat = Field(
        default=0.5, description="The thousands of fish that replace a zero in a sampled year's catch at age."
    )
    fixed: dict[str, float] = Field(
        default_factory=dict, description="Parameters to hold at a value, such as `log_sd_survival: -1.5`."
    )
    starts: int = Field(default=18, ge=1, description="The number of starts. A fit is the best of them.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        _rising(self, "mean_f_ages")
        return self


class ReferenceSettings(Settings):
    """Per-recruit analysis and reference points."""

    spawners_share: float = Field(
        default=0.4, gt=0, lt=1, description="The share of unfished spawners per recruit that defines `f40`."
    )
    biology_years: int = Field(
        default=15, ge=1, description="The last years over which biology and M are averaged."
    )
    recruitment_years: tuple[int, int] | None = Field(
        default=None, description="The first and last year of mean recruitment. Null: all years."
    )
    limit_share: PositiveFloat = Field(default=0.4, description="The LRP, as a share of the reference SSB.")
    upper_share: PositiveFloat = Field(default=0.8, description="The USR, as a share of the reference SSB.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        _rising(self, "recruitment_years")
        if self.limit_share >= self.upper_share:
            raise ValueError("limit_share must be below upper_share")
        return self


class MissingCatchSettings(Settings):
    """The catch that is taken outside the TAC."""

    canada: NonNegativeFloat = Field(
        default=2000.0, description="Canada's unreported tonnes in the fit's last year."
    )
    canada_trend: NonNegativeFloat = Field(default=0.83, description="What multiplies that mean each year.")
    canada_cv: NonNegativeFloat = Field(default=0.125, description="The CV of Canada's unreported catch.")
    us_ssb_shares: tuple[Share, Share] = Field(
        default=(0.05, 0.3), description="The least and most of 1 January SSB that the US catch can be."
    )
    us_maximum: NonNegativeFloat = Field(default=20000.0, description="The largest US catch in tonnes.")
    us_share: tuple[Share, Share] = Field(
        default=(0.25, 0.5), description="The range of this stock's share of the US catch."
    )
    us_share_sd: NonNegativeFloat = Field(default=0.08, description="The SD of that share's yearly step.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        _rising(self, "us_ssb_shares", "us_share")
        return self


class ControlRule(Settings):
    """F as a function of 1 January SSB: flat below the LRP and above the USR, and a line between."""

    below_lrp: NonNegativeFloat = Field(
        default=0.0, description="F at or below the LRP, as a multiple of `f40`."
    )
    above_usr: NonNegativeFloat = Field(
        default=1.0, description="F at or above the USR, as a multiple of `f40`."
    )


class ProjectionSettings(Settings):
    """Projections and the advice drawn from them."""

    draws: int = Field(default=2000, ge=20, le=20_000, description="The number of simulated futures.")
    years: int = Field(default=3, ge=2, le=50, description="The years of the decision table.")
    tacs: list[NonNegativeFloat] = Field(
        default=[0.0, 2000.0, 4000.0, 6000.0, 8000.0, 10000.0],
        min_length=1,
        description="The TACs to compare, in t.",
    )
    f_multiples: list[NonNegativeFloat] = Field(
        default=[0.25, 0.5, 1.0], description="Constant values of F to compare, as multiples of `f40`."
    )
    control_rule: ControlRule | None = Field(
        default_factory=ControlRule, description="A harvest control rule to compare. Null: none."
    )
    recruitment: list[Recruitment] = Field(
        default=["beverton_holt", "recent_mean"],
        min_length=1,
        description="The assumptions on future recruitment.",
    )
    recent_years: int = Field(
        default=10,
        ge=3,
        description="The last years that give `recent_mean` and the noise of future biology.",
    )
    recent_autocorrelation: float = Field(
        default=0.9, gt=-1, lt=1, description="The autocorrelation of `recent_mean` recruitment."
    )
    missing_catch: MissingCatchSettings | None = Field(
        default_factory=MissingCatchSettings,
        description="Catch outside the TAC, which needs landings to the last year. Null: none.",
    )
    maximum_f: PositiveFloat = Field(default=2.5, description="The cap on fully selected F.")
    extinct_below: NonNegativeFloat = Field(
        default=1000.0,
        description="The 1 January SSB, in tonnes, under which a simulated stock counts as extinct.",
    )
    risk: float = Field(
        default=0.5,
        gt=0,
        lt=1,
        description="The accepted probability that SSB is not above the LRP in the decision table's last "
        "year. The largest TAC that meets it is reported.",
    )
    rebuilding_probability: float = Field(
        default=0.75,
        gt=0,
        lt=1,
        description="The probability of SSB above the LRP at which a stock counts as rebuilt.",
    )
    rebuilding_years: int = Field(
        default=20, ge=2, le=100, description="How many years rebuilding is looked for."
    )

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        for name in ("tacs", "f_multiples", "recruitment"):
            if len(set(getattr(self, name))) < len(getattr(self, name)):
                raise ValueError(f"{name} lists a value twice")
        return self


class DiagnosticsSettings(Settings):
    """The refits that test the assessment."""

    peels: int = Field(
        default=7, ge=0, description="The number of retrospective peels, of one calendar year each."
    )
    natural_mortality: list[PositiveFloat] = Field(
        default=[0.15, 0.18, 0.21, 0.24, 0.27, 0.3, 0.33, 0.36],
        description="The values of M to profile. A table of M is scaled to have each as its mean.",
    )
    upper_bound_factors: list[NonNegativeFloat] = Field(
        default=[0.0, 0.5, 2.0],
        description="Sensitivities that multiply the gap from the lower catch bound to the upper.",
    )
    self_tests: int = Field(
        default=16, ge=0, description="How many data sets are simulated from the fit and refitted."
    )
    starts: int = Field(
        default=6, ge=1, description="The starts of each refit, the first being the base optimum."
    )
    residuals: bool = Field(default=True, description="Whether to compute one-step-ahead residuals.")
    ssb_definitions: bool = Field(
        default=True, description="Whether to redo the advice under each definition of SSB."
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
        description="Whether the base projections draw from the posterior and not the joint normal.",
    )
