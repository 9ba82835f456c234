"""The `consumption` section of the config, and how a predator is declared in it."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import Field, ValidationInfo, field_validator, model_validator

from gulfstock.io.paths import RESOURCES
from gulfstock.notices import Notice, note
from gulfstock.settings import WHOLE, CaseSettings, Probability, Settings, Share

#: Names that become parts of file names, dimensions and columns.
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=60)]
Label = int | str
Pair = tuple[float, float]

DISTRIBUTIONS = (
    "fixed",
    "normal",
    "lognormal",
    "uniform",
    "pert",
    "gamma",
    "multivariate_normal",
    "gompertz",
)


class MultivariateNormal(Settings):
    """Correlated values: Kleiber's two coefficients, or one value for each label of a level."""

    mean: list[float] = Field(min_length=1, description="The means.")
    covariance: list[list[float]] = Field(description="The covariance matrix, row by row.")
    across: str | None = Field(
        default=None, description="The level whose labels the means stand for, in order."
    )


class Gompertz(Settings):
    """Mass at age, γ1 exp(-γ2 exp(-γ3 age)), with normal coefficients (Table S6)."""

    asymptote: Pair = Field(description="Mean and SD of γ1, in the parameter's unit.")
    displacement: Pair = Field(description="Mean and SD of γ2.")
    rate: Pair = Field(description="Mean and SD of γ3, per year.")


class Source(Settings):
    """A distribution or a table. With both, the distribution serves until the table is given a file."""

    where: dict[str, list[Label]] = Field(
        default={}, description="The labels of each level that this applies to."
    )
    fixed: float | Pair | None = Field(default=None, description="A known value, or Kleiber's `[α, β]`.")
    normal: Pair | None = Field(default=None, description="`[mean, sd]`.")
    lognormal: Pair | None = Field(default=None, description="`[log_mean, log_sd]`.")
    uniform: Pair | None = Field(default=None, description="`[min, max]`.")
    pert: tuple[float, float, float] | None = Field(default=None, description="`[min, mode, max]`.")
    gamma: Pair | None = Field(default=None, description="`[shape, rate]`.")
    multivariate_normal: MultivariateNormal | None = Field(default=None, description="Correlated values.")
    gompertz: Gompertz | None = Field(default=None, description="A growth curve over the level `age`.")
    table: Name | None = Field(
        default=None, description="A table of `inputs`. Its columns choose the distribution."
    )
    stand_in: str = Field(
        default="",
        description="The label that results carry when the distribution is used, or the code of a notice.",
    )

    @model_validator(mode="after")
    def _one_distribution(self) -> Self:
        given = [name for name in DISTRIBUTIONS if getattr(self, name) is not None]
        if len(given) > 1:
            raise ValueError(f"give one distribution, not {' and '.join(given)}")
        return self

    def family(self) -> str | None:
        return next((name for name in DISTRIBUTIONS if getattr(self, name) is not None), None)


class Parameter(Source):
    """One term of the consumption equation."""

    unit: str | None = Field(
        default=None, description="The unit of its values, if not the parameter's default."
    )
    shared: list[str] | Literal["all"] = Field(
        default=[], description="Which of `year` and the levels share one draw. The others are drawn afresh."
    )
    months: list[int] | None = Field(
        default=None, min_length=1, description="The months to pick from at random, in a table by month."
    )
    cases: dict[str, Source | None] = Field(
        default={},
        description="Named exceptions, each with its own `where`. A later one overrides an earlier one.",
    )

    def sources(self) -> dict[str, Source]:
        """The parameter's own source, named "", and then its cases."""
        return {"": self, **{name: case for name, case in self.cases.items() if case}}


class StableStructure(Settings):
    """The sex and age structure of a stationary population, whose last age is a plus group."""

    survival: dict[str, Share] = Field(description="Yearly survival after the first age, for each sex.")
    young: Probability = Field(description="The share of the population in the first age.")


class FittedHerds(Settings):
    """How the herds that this assessment fits take the place of a table of abundance."""

    table: Name = Field(description="The table that they replace, unless `inputs` names a file of your own.")
    split: dict[str, dict[Label, Share]] = Field(
        default={}, description="For each level but `herd` and `age`, the share assumed for each label."
    )

    @field_validator("split")
    @classmethod
    def _whole(cls, split: dict[str, dict[Label, float]]) -> dict[str, dict[Label, float]]:
        for level, shares in split.items():
            if abs(sum(shares.values()) - 1) > 1e-3:
                raise ValueError(f"the shares of {level} must add up to 1")
        return split


class Predator(Settings):
    """One predator, or a group that is reported as one: the keys of `consumption.predators.<name>`."""

    levels: dict[Name, list[Label] | None] = Field(
        default={}, description="The labels of each level. An empty list takes them from the tables."
    )
    parameters: dict[str, Parameter | None] = Field(description="The terms of its consumption.")
    split: dict[str, dict[Label, Annotated[float, Field(ge=0)]] | None] = Field(
        default={},
        description="For a level that the abundance table lacks, each label's multiple of the table.",
    )
    stable_structure: StableStructure | None = Field(
        default=None, description="Splits an abundance table that lacks both `sex` and `age`."
    )
    fitted: FittedHerds | None = Field(
        default=None, description="Takes its abundance from the herds of `grey_seal`, when that is listed."
    )
    aliases: dict[str, Label] = Field(
        default={}, description="Other spellings of labels, in tables and file names."
    )
    fill_gaps: bool = Field(default=True, description="Fill the years between a series' first and last.")
    in_total: bool = Field(default=True, description="Count it in the total.")

    def declared_levels(self) -> dict[str, list[Label]]:
        return {name: labels for name, labels in self.levels.items() if labels is not None}

    def declared_parameters(self) -> dict[str, Parameter]:
        return {name: parameter for name, parameter in self.parameters.items() if parameter}

    def tables(self) -> list[str]:
        """The names of the tables that it can use."""
        parameters = self.declared_parameters().values()
        return sorted({one.table for each in parameters for one in each.sources().values() if one.table})


_ORIGIN_KEYS = {*DISTRIBUTIONS, "table"}


@cache
def bundled_predators() -> dict[str, Any]:
    """The declarations of the paper's predators, as written."""
    return yaml.safe_load((RESOURCES / "consumption" / "predators.yaml").read_text(encoding="utf-8"))


def _override(bundled: Any, given: Any) -> Any:
    """Merge key by key, except that a new distribution or table takes the place of the bundled ones."""
    if not (isinstance(bundled, Mapping) and isinstance(given, Mapping)):
        return given
    if named := {key for key in _ORIGIN_KEYS if given.get(key) is not None}:
        replaced = {*_ORIGIN_KEYS, "stand_in"} - named
        bundled = {key: value for key, value in bundled.items() if key not in replaced}
    merged = {
        key: value if key == "where" else _override(bundled.get(key), value) for key, value in given.items()
    }
    return {**bundled, **merged}


class ConsumptionSettings(CaseSettings):
    """Consumption of mackerel, or of your own stock, by its predators."""

    draws: int = Field(default=1000, ge=20, le=100_000, description="Monte Carlo draws of each predator.")
    predators: dict[Name, Predator | None] = Field(
        default_factory=dict,
        validate_default=True,
        description="Changes and additions to `resources/consumption/predators.yaml`. Null turns one off.",
    )

    @field_validator("predators", mode="before")
    @classmethod
    def _over_bundled(cls, given: Any, info: ValidationInfo) -> Any:
        if info.context == WHOLE or not isinstance(given, Mapping):
            return given
        if info.data.get("stock") == "own":
            return {
                name: one for name, one in given.items() if one is not None or name not in bundled_predators()
            }
        return _override(bundled_predators(), given)

    def evident(self) -> tuple[str, Notice]:
        if kept := [name for name in bundled_predators() if self.predators.get(name)]:
            return "gulf", note("consumption.bundled_predators", names=kept)
        return "own", note("consumption.own_predators")

    def needs(self) -> dict[str, str]:
        return {"predators": "its predators"}

    @field_validator("predators")
    @classmethod
    def _not_total(cls, predators: dict[str, Predator | None]) -> dict[str, Predator | None]:
        if "total" in predators:
            raise ValueError("`total` names the sum of the predators, and cannot name one of them")
        return predators
