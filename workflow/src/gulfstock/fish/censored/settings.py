"""The settings of each stage. Those that describe a stock have no default, or a neutral one."""

from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, field_validator, model_validator

from gulfstock.settings import DISTINCT, RISING, Probability, Settings, Share

AgeGroups = list[Annotated[list[int], Field(min_length=1)]]
SsbDefinition = Literal["paper", "january", "after_m", "after_m_and_f"]
Recruitment = Literal["beverton_holt", "recent_mean"]


class DataSettings(Settings):
    """Which years are fitted, and how the tables become the model's data."""

    first_year: int | None = Field(
        default=None, description="The fit's first year. Null: that of `catch_at_age`."
    )
    last_year: int | None = Field(
        default=None, description="The fit's last year. Null: that of `catch_at_age`."
    )
    natural_mortality: float | None = Field(
        gt=0,
        le=5,
        description="M per year, unless `inputs.natural_mortality` gives it by year and age.",
    )
    smoothing: float | None = Field(
        default=None,
        gt=0,
        description="The penalty (SciPy's `lam`, with x in years) of the cubic spline that smooths weight, "
        "maturity and fecundity over years. 3.16 is close to R's `spar = 0.5`. Null: no smoothing.",
    )
    smoothed: Annotated[list[Literal["weight", "catch_weight", "maturity", "fecundity"]], DISTINCT] = Field(
        default=["weight", "catch_weight", "maturity", "fecundity"], description="What that spline smooths."
    )
    smoothed_from: int | None = Field(
        default=None,
        description="The spline's first year. It goes back to earlier ones in a line. Null: all.",
    )


class FitSettings(Settings):
    """The model's structure and the search for its optimum."""

    ssb_definition: SsbDefinition = Field(
        default="after_m",
        description="`paper` mixes three definitions of SSB as the published advice does. `january`, "
        "`after_m` (at spawning, after M) or `after_m_and_f` uses one in the fit, the LRP and the advice.",
    )
    spawning_time: Share = Field(description="The share of the year that has passed at spawning.")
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
    mean_f_ages: Annotated[tuple[int, int] | None, RISING] = Field(
        default=None, description="The first and last age of mean F (`fbar`). Null: the fully selected ages."
    )
    catch_bound_sd: float = Field(
        default=0.01, ge=0.001, description="How soft the catch bounds are, as an SD of log catch."
    )
    zero_catch_at_age: PositiveFloat | None = Field(
        default=None,
        description="The thousands of fish that replace a zero in a sampled year's catch at age. "
        "Null: half the smallest share of a year's catch that the table has.",
    )
    fixed: dict[str, float] = Field(
        default_factory=dict, description="Parameters to hold at a value, such as `log_sd_survival: -1.5`."
    )
    starts: int = Field(default=18, ge=1, description="The number of starts. A fit is the best of them.")


class ReferenceSettings(Settings):
    """Per-recruit analysis and reference points: the keys of `reference`."""

    spawners_share: float = Field(
        default=0.4, gt=0, lt=1, description="The share of unfished spawners per recruit that defines `f40`."
    )
    biology_years: int = Field(
        default=15, ge=1, description="The last years over which biology and M are averaged."
    )
    recruitment_years: Annotated[tuple[int, int] | None, RISING] = Field(
        default=None,
        description="The first and last year of mean recruitment, moved back in a peel. Null: all years.",
    )
    limit_share: PositiveFloat = Field(default=0.4, description="The LRP, as a share of the reference SSB.")
    upper_share: PositiveFloat = Field(default=0.8, description="The USR, as a share of the reference SSB.")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.limit_share >= self.upper_share:
            raise ValueError("limit_share must be below upper_share")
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
    tacs: Annotated[list[NonNegativeFloat], DISTINCT] = Field(
        min_length=1, description="The TACs to compare, in t."
    )
    f_multiples: Annotated[list[NonNegativeFloat], DISTINCT] = Field(
        default=[0.25, 0.5, 1.0], description="Constant values of F to compare, as multiples of `f40`."
    )
    control_rule: ControlRule | None = Field(
        default_factory=ControlRule, description="A harvest control rule to compare. Null: none."
    )
    recruitment: Annotated[list[Recruitment], DISTINCT] = Field(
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
        default=0.0, gt=-1, lt=1, description="The autocorrelation of `recent_mean` recruitment."
    )
    maximum_f: PositiveFloat = Field(default=2.5, description="The cap on fully selected F.")
    extinct_below: NonNegativeFloat = Field(
        default=0.0,
        description="The 1 January SSB, in tonnes, under which a simulated stock counts as extinct.",
    )
    risk: Probability = Field(
        default=0.5,
        description="The accepted probability that SSB is not above the LRP in the decision table's last "
        "year. The largest TAC that meets it is reported.",
    )
    rebuilding_probability: Probability = Field(
        default=0.75, description="The probability of SSB above the LRP at which a stock counts as rebuilt."
    )
    rebuilding_years: int = Field(
        default=20, ge=2, le=100, description="How many years rebuilding is looked for."
    )


class DiagnosticsSettings(Settings):
    """The refits that test the assessment."""

    peels: int = Field(
        default=7, ge=0, description="The number of retrospective peels, of one calendar year each."
    )
    natural_mortality: list[PositiveFloat] = Field(
        default=[],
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


class PredationSettings(Settings):
    """How predators' consumption enters the assessment. No data inform these: they are assumptions."""

    enabled: bool = Field(
        default=True, description="Fit the variant whenever `consumption` is among the systems."
    )
    residual_mortality: float | None = Field(
        default=None,
        gt=0,
        le=5,
        description="Natural mortality from all causes but the predators counted, per year. "
        "Null: the base case's M.",
    )
    selectivity: list[Share] = Field(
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
