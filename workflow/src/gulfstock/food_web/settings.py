"""The `food_web` section of the config."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from gulfstock.notices import Notice, note, verbatim
from gulfstock.settings import Alone, CaseSettings, Settings, dug

Positive = Annotated[float, Field(gt=0)]
Vulnerability = Annotated[float, Field(ge=1)]


class ReconstructionSettings(Settings):
    """How the thesis's model is pieced together. It has no effect on a model of your own."""

    area_km2: float = Field(default=64075, gt=0, description="The area of the southern Gulf.")
    biomass: dict[str, Positive | None] = Field(
        default={"Grey seal males": 0.025},
        description="Biomasses (t/km2) that replace those of `groups`, where the thesis rounds too coarsely.",
    )
    fishing_rate: dict[str, Annotated[float, Field(ge=0)] | None] = Field(
        default={"Large cod": 0.0189},
        description="Fishing mortality a year, by group. Other groups are not fished.",
    )
    split_group: str = Field(
        default="Grey seals", description="The group of the 1980s model that the thesis splits."
    )
    split_into: dict[str, str | None] = Field(
        default={"males": "Grey seal males", "females": "Grey seal females"},
        description="The group that each column of `grey_seal_diets` describes.",
    )


class BalancingSettings(Settings):
    """The smallest change to the diets that balances a model."""

    rebalance: bool | None = Field(
        default=None,
        description="Whether to change diets until no EE is above `max_ee`. By default only the bundled "
        "diets that the reconstruction borrows are changed, and never your own.",
    )
    max_ee: float = Field(default=1.0, gt=0, le=1, description="The highest EE that rebalancing leaves.")
    fixed_diets: list[str] = Field(
        default=[], description="Predators whose diets rebalancing must not change."
    )


class EcosimSettings(Settings):
    """Vulnerabilities and the integrator."""

    vulnerability: float = Field(
        default=2.0, ge=1, description="The vulnerability of every link not set otherwise."
    )
    by_predator: dict[str, Vulnerability] = Field(
        default={}, description="The vulnerability of all a predator's prey."
    )
    by_link: dict[str, dict[str, Vulnerability]] = Field(
        default={}, description="Vulnerabilities of single links, as `{predator: {prey: v}}`."
    )
    tolerance: float = Field(
        default=1e-6, ge=1e-10, le=1e-2, description="The relative error in biomass that one step may make."
    )


class ScenarioSettings(Settings):
    """Removal and diet scenarios."""

    first_year: int = Field(
        default=1995, ge=1, le=9999, description="The year that the Ecopath model describes."
    )
    last_year: int = Field(default=2045, ge=1, le=9999, description="Runs end at the start of this year.")
    removed_group: str = Field(
        default="Grey seal males",
        description="The group that is removed, and whose diet varies. Empty: none.",
    )
    focal_group: str = Field(
        default="Large cod",
        description="The group whose response is the headline. Empty: that of largest catch.",
    )
    removal_year: int = Field(default=2010, description="The first year of removals.")
    removal_percent: list[Annotated[int, Field(ge=0, le=1000)]] = Field(
        default=[0, 25, 50, 75],
        description="Yearly removals as a percentage of current biomass, so that 25 is a rate of 0.25. "
        "The run with none is always made.",
    )

    @model_validator(mode="after")
    def _years(self) -> Self:
        if not 0 < self.last_year - self.first_year <= 1000:
            raise ValueError("last_year must be 1 to 1,000 years after first_year")
        return self

    def dated(self, first: int, last: int) -> Self:
        """If years count from 1, the same run from ``first``, and long enough to cover ``last``."""
        if self.first_year != 1:
            return self
        shift = first - 1
        end = min(max(self.last_year + shift, last + 1), first + 1000)
        return self.model_copy(
            update={"first_year": first, "last_year": end, "removal_year": self.removal_year + shift}
        )

    def why_no_removal(self, groups: list[str]) -> Notice | None:
        """Why removals cannot be run on a model of these groups, if they cannot."""
        if not self.removed_group:
            return note("food_web.no_removed_group")
        if self.removed_group not in groups:
            return note("food_web.no_group", group=verbatim(self.removed_group))
        if not self.first_year <= self.removal_year < self.last_year:
            return note("food_web.no_year", year=self.removal_year)
        return None if any(self.removal_percent) else note("food_web.no_percent")


class SeriesSettings(Settings):
    """Which series drive the runs, and which the vulnerabilities are fitted to."""

    last_year: int | None = Field(
        default=None,
        description="The last year of observations to fit, and of RAM Legacy's fishing rates. By default "
        "all are used, up to `scenarios.last_year`.",
    )
    from_model: bool = Field(
        default=True,
        description="Whether to use the time series, effort and forcing that come with an EwE model.",
    )
    primary_production: dict[str, str | None] = Field(
        default={},
        description="The name of the EwE forcing function that multiplies each producer's production. Null "
        "takes off those that the model's file applies.",
    )
    stocks: dict[str, list[str] | None] = Field(
        default={
            "Large cod": ["COD4TVn"],
            "Large Amer. plaice": ["AMPL4T"],
            "Large demersals": ["WHAKE4T"],
            "Plank. small pelagics": ["HERR4TFA", "HERR4TSP"],
            "Flounders": ["WINFLOUN4T", "WITFLOUN4RST"],
            "Green. halibut": ["GHAL4RST"],
            "Shrimp": ["PANDAL4RST"],
            "Large crustacea": ["SNOWCRABSGSL"],
        },
        description="The stocks of `inputs.ram_legacy` that are summed for each group. Null drops a group.",
    )


class FitSettings(Settings):
    """The stepwise search for vulnerabilities."""

    by: Literal["predator", "link"] = Field(
        default="predator", description="What one fitted vulnerability covers."
    )
    starts: int = Field(
        default=4, ge=1, le=1000, description="Independent searches, each a job. The best is kept."
    )
    max_parameters: int = Field(
        default=20, ge=1, description="The most vulnerabilities that a search may free."
    )
    patience: int = Field(
        default=3, ge=1, description="A search stops after this many steps with no better AICc."
    )


class VariationSettings(Settings):
    """Coefficients of variation for inputs that have no pedigree. The defaults are assumptions."""

    biomass: float = Field(default=0.3, ge=0, le=3, description="CV of each biomass (an assumption).")
    pb: float = Field(default=0.2, ge=0, le=3, description="CV of each P/B (an assumption).")
    qb: float = Field(default=0.2, ge=0, le=3, description="CV of each Q/B (an assumption).")
    diet: float = Field(
        default=0.3, ge=0, le=3, description="CV of each diet share before scaling (an assumption)."
    )
    catch: float = Field(default=0.1, ge=0, le=3, description="CV of each group's catch (an assumption).")
    vulnerability: float = Field(
        default=0.5, ge=0, le=3, description="CV of each predator's v - 1 (an assumption)."
    )


class EnsembleSettings(Settings):
    """Balanced models drawn from the uncertainty of the inputs."""

    members: int = Field(default=500, ge=0, le=5000, description="Models to draw. 0 turns the ensemble off.")
    members_per_job: int = Field(default=250, ge=1, description="Models that one job draws and runs.")
    sweeps: int = Field(
        default=60, ge=1, description="Times that each input of each member is proposed afresh."
    )
    cv: VariationSettings = Field(default_factory=VariationSettings, description="CVs by kind of input.")


class FoodWebSettings(CaseSettings):
    """Ecopath and Ecosim."""

    IDLE = ("reconstruction",)

    area_km2: float | None = Field(
        default=None,
        gt=0,
        description="The area of your own model, to report biomass in tonnes rather than t/km2.",
    )
    fitted_herd: str | None = Field(
        default=None,
        description="A herd of `grey_seal`, such as `gulf`, whose fitted path the removed group follows "
        "wherever it is forced. Null takes the path that `grey_seal_removals` implies.",
    )
    reconstruction: ReconstructionSettings = Field(
        default_factory=ReconstructionSettings, description="The thesis's model."
    )
    balancing: BalancingSettings = Field(default_factory=BalancingSettings, description="Rebalancing.")
    ecosim: EcosimSettings = Field(default_factory=EcosimSettings, description="The dynamics.")
    scenarios: ScenarioSettings = Field(default_factory=ScenarioSettings, description="The scenarios.")
    series: SeriesSettings = Field(default_factory=SeriesSettings, description="The series to fit.")
    fit: FitSettings = Field(
        default_factory=FitSettings, description="The fit, which runs if there are series."
    )
    ensemble: EnsembleSettings = Field(default_factory=EnsembleSettings, description="The ensemble.")

    @property
    def names_a_model(self) -> bool:
        """Whether `inputs` has a model of the user's own."""
        return bool(self.inputs.get("model") or self.inputs.get("diet"))

    def evident(self) -> tuple[str, Notice]:
        return (
            ("own", note("food_web.own_model"))
            if self.names_a_model
            else ("gulf", note("food_web.bundled_model"))
        )

    @classmethod
    def neutral(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Years count from 1, a run lasts 50, and removals start at once."""
        first = year if isinstance(year := dug(given, "scenarios.first_year"), int) else 1
        years = {"first_year": first, "last_year": first + 50, "removal_year": first}
        return {"scenarios": years | {"removed_group": "", "focal_group": ""}, "series": {"stocks": Alone()}}

    def needs(self) -> dict[str, str]:
        needed = {"inputs.model or inputs.diet": "its model, whole or as groups and diet"}
        dated = (
            "inputs.series",
            "inputs.ram_legacy",
            "inputs.grey_seal_removals",
            "scenarios.last_year",
            "scenarios.removal_year",
        )
        if self.gives(*dated):
            needed["scenarios.first_year"] = "the year that its model describes, since other years are given"
        if self.gives("inputs.ram_legacy"):
            needed["series.stocks"] = "the stocks that make each group"
        return needed
