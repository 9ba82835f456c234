"""Settings of the stages that turn samples into the assessment's tables."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from gulfstock.settings import Settings

Table = Literal[
    "egg_index",
    "catch_at_age",
    "catch_weight_at_age",
    "weight_at_age",
    "maturity_at_age",
    "fecundity_at_age",
    "fraction_female",
]


class EggSurveySettings(Settings):
    """From plankton tows to total egg production."""

    area_m2: float | None = Field(
        default=6.945e10, gt=0, description="Area of the survey. With null, that of the stations' hull."
    )
    trim_hull: bool = Field(
        default=True,
        description="Where the stations' hull is larger than `area_m2`, leave the parts farthest from any "
        "station, land among them, out of the mean.",
    )
    passes: Literal["first", "mean", "pooled"] = Field(
        default="first",
        description="How a year's passes combine: the `first` alone, the `mean` of their totals, or "
        "`pooled`, which weights each by its day's share of spawning.",
    )
    variogram: Literal["spherical", "exponential"] = Field(
        default="spherical", description="The variogram model, fitted with a nugget to each pass."
    )
    incubation_intercept: float = Field(
        default=7.76, description="Log hours that an egg spends in the counted stages at 1 °C."
    )
    incubation_slope: float = Field(default=-1.61, description="Its slope on log temperature.")
    min_share_of_peak: float = Field(
        default=0.5,
        ge=0,
        lt=1,
        description="A survey is flagged as mistimed when spawning on its median day is under this share "
        "of the season's peak.",
    )
    assumed_midpoint_se: float = Field(
        default=2.0, ge=0, description="Standard error, in days, of a given curve's midpoint that has none."
    )
    assumed_slope_cv: float = Field(
        default=0.15, ge=0, description="Coefficient of variation of a given curve's slope that has none."
    )


class SpawnerSettings(Settings):
    """Which sampled fish describe reproduction."""

    months: tuple[Annotated[int, Field(ge=1, le=12)], ...] = Field(
        default=(6, 7), min_length=1, description="Months of the spawning season."
    )
    divisions: tuple[str, ...] | None = Field(
        default=("4T",),
        description="Divisions of the spawning ground, for spawning curves and fecundity. Null for all.",
    )
    mature_stage: int = Field(default=3, ge=1, description="The first maturity stage that counts as mature.")
    ripe_stage: int = Field(default=5, ge=1, description="The maturity stage of females about to spawn.")


class BiologySettings(Settings):
    """Length at maturity and fecundity."""

    minimum_size_mm: float = Field(default=268, gt=0, description="The legal size that L50 is set against.")
    min_fish: int = Field(
        default=10, ge=1, description="Mature fish, and immature fish, that a cohort needs for an L50."
    )
    recent_cohorts: int = Field(default=2, ge=0, description="Cohorts too young for an L50.")
    fecundity_intercept: float = Field(default=12.4, description="Log eggs of a ripe female: the intercept.")
    fecundity_per_year: float = Field(default=0.0139, description="Log eggs gained per year of age.")
    fecundity_per_gram: float = Field(default=0.00826, description="Log eggs gained per gram of gonad.")


class CatchSettings(Settings):
    """From port samples and landings to catch at age."""

    length_class_mm: float = Field(default=5, ge=1, description="Width of the keys' length classes.")
    min_measured: int = Field(default=100, ge=1, description="A stratum with fewer lengths borrows more.")
    min_aged: int = Field(default=30, ge=1, description="A stratum with fewer aged fish borrows more.")
    adjacent_divisions: tuple[tuple[str, ...], ...] = Field(
        default=(
            ("2J", "3K"),
            ("3K", "3L"),
            ("3L", "3P"),
            ("3P", "4R", "4V"),
            ("4R", "4S", "4T"),
            ("4T", "4V"),
            ("4V", "4W"),
            ("4W", "4X"),
            ("4X", "5Y", "5Z"),
            ("2J3KL", "4RST", "4V3P"),
            ("4V3P", "4WX5YZ"),
        ),
        description="Groups of divisions that lie next to one another.",
    )
    similar_gears: tuple[tuple[str, ...], ...] = Field(
        default=(("seine", "trap", "weir"), ("handline", "jigger")),
        description="Groups of gears with like selectivity.",
    )
    bootstraps: int = Field(default=200, ge=20, le=10_000, description="Bootstrap replicates of each year.")


class SamplesSettings(Settings):
    """Tables built from samples."""

    update: tuple[Table, ...] = Field(
        default=(),
        description="Tables that keep their other years and take the sampled ones from the samples. When "
        "this is empty, your samples replace every table that they can build and that you do not supply.",
    )
    ages: tuple[Annotated[int, Field(ge=0)], Annotated[int, Field(le=200)]] | None = Field(
        default=None,
        description="First age and plus group of the tables built. With null, those of the other tables, "
        "or else 1 and 10.",
    )
    egg_survey: EggSurveySettings = Field(default_factory=EggSurveySettings, description="The egg index.")
    spawners: SpawnerSettings = Field(
        default_factory=SpawnerSettings, description="The fish that describe reproduction."
    )
    biology: BiologySettings = Field(default_factory=BiologySettings, description="L50 and fecundity.")
    catch: CatchSettings = Field(default_factory=CatchSettings, description="Catch and weight at age.")

    @field_validator("ages")
    @classmethod
    def _rising(cls, ages: tuple[int, int] | None) -> tuple[int, int] | None:
        if ages and ages[0] >= ages[1]:
            raise ValueError("the plus group must be older than the first age")
        return ages
