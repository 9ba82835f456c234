"""The model's options, by name and by lists of ages."""

from typing import Annotated, Any, Literal

from pydantic import Field, SerializationInfo, SerializerFunctionWrapHandler, model_serializer

from gulfstock.settings import DISTINCT, RISING, WHOLE, Settings, Share

Ages = Annotated[list[int], Field(min_length=1)]
#: Lists of ages, each with a parameter of its own. Given by label, a parameter is shared between fleets.
Groups = list[Ages] | dict[str, Ages]
Measure = Literal["ssb", "catch", "fishable_biomass", "total_biomass", "total_numbers", "eggs"]
Recruitment = Literal["random_walk", "ricker", "beverton_holt", "periods"]


class _Overrides(Settings):
    """Settings that are laid over others. Unless the context is `WHOLE`, a dump has only those given."""

    @model_serializer(mode="wrap")
    def _given(self, dump: SerializerFunctionWrapHandler, info: SerializationInfo) -> Any:
        return {
            key: value
            for key, value in dump(self).items()
            if key in self.model_fields_set or info.context == WHOLE
        }


class FleetSettings(_Overrides):
    """One catch fleet, survey or index. An index has the one age -1."""

    f_states: list[Ages] | None = Field(
        default=None,
        description="Catch: the ages that share a random walk of F. Other ages are not fished. "
        "Null: one for each age that is ever caught, but the last two share one.",
    )
    f_sd: Groups | None = Field(
        default=None, description="Catch: the ages that share an SD of the steps of log F. Null: all."
    )
    f_correlation: Literal["independent", "equal", "distance"] = Field(
        default="distance", description="Catch: how the steps of its F states are correlated."
    )
    selectivity: Groups = Field(
        default=[],
        description="Catch: the ages that bear an estimated, constant share of their state's F. "
        "With one state, F is separable.",
    )
    observed_as: Literal["numbers", "composition"] = Field(
        default="numbers",
        description="Catch: fit the numbers at age, or only their continuation-ratio logits, with the "
        "total from `catch_bounds`.",
    )
    measures: Measure = Field(default="ssb", description="Index: what it is in proportion to.")
    q: Groups | None = Field(
        default=None,
        description="Survey or index: the ages that share a catchability. Other ages have a q of 1. "
        "Null: one for each age, but the last two share one.",
    )
    power: Groups = Field(
        default=[], description="Survey: the ages that share an estimated power of abundance."
    )
    plus_group: bool | None = Field(
        default=None,
        description="Whether its last age includes the older ones. Null: only a catch's does.",
    )
    sd: Groups | None = Field(
        default=None, description="The ages that share an SD of log observations. Null: all."
    )
    variance_link: Groups = Field(
        default=[], description="The ages that share a link between the prediction and its variance."
    )
    errors: Literal["independent", "distance", "unstructured"] = Field(
        default="independent", description="How a year's errors are correlated between ages."
    )
    distances: Groups | None = Field(
        default=None,
        description="With `errors: distance`, the ages that share a distance to the next age. Null: all.",
    )
    weights: Literal["relative", "variances"] = Field(
        default="relative", description="Whether an observation's weight divides its variance, or is it."
    )


class Scaling(Settings):
    """An estimated factor by which the true catch exceeds the reported one."""

    years: Annotated[list[int], DISTINCT] = Field(min_length=1, description="The years that it applies to.")
    ages: Ages | None = Field(default=None, description="The ages that it applies to. Null: all.")
    label: str | None = Field(default=None, description="Entries with one label share their factor.")


class ModelSettings(_Overrides):
    """The model of one stock. What is set here overrides its `model.cfg`."""

    first_year: int | None = Field(default=None, description="Leave out the years before this.")
    last_year: int | None = Field(default=None, description="Leave out the years after this.")
    without: list[str] = Field(default=[], description="The surveys and indices to leave out.")
    plus_group: bool = Field(default=True, description="Whether the last age keeps its survivors.")
    mean_f_ages: Annotated[tuple[int, int] | None, RISING] = Field(
        default=None,
        description="The first and last age of mean F. Null: those that give the middle half of the catch.",
    )
    recruitment: Recruitment = Field(default="random_walk", description="What recruits vary about.")
    recruitment_breaks: Annotated[list[int], DISTINCT] = Field(
        default=[], description="With `periods`, the last year of each period but the last."
    )
    recruitment_lag: int | None = Field(
        default=None, ge=0, le=30, description="The years from SSB to its recruits. Null: the first age."
    )
    numbers_sd: list[Ages] | None = Field(
        default=None,
        description="The ages that share an SD of recruitment or survival. Null: the first, and the rest.",
    )
    first_year_sd: float | None = Field(
        default=None,
        gt=0,
        description="The SD of a prior on the log ratio of neighbouring ages in the first year. "
        "Null: none, unless the numbers cannot be had without one.",
    )
    fleets: dict[str, FleetSettings] = Field(
        default_factory=dict, description="Each fleet's settings, by its name."
    )
    catch_scaling: list[Scaling] = Field(default=[], description="Factors on the catch to estimate.")
    catch_bound_sd: float = Field(
        default=0.01, ge=0.001, description="How soft any catch bounds are, as an SD of log catch."
    )
    predation_selectivity: list[Share] = Field(
        default=[1.0],
        min_length=1,
        description="With `consumption`, the predators' selectivity from the youngest age. "
        "The last value holds for older ages.",
    )
    fixed: dict[str, float] = Field(default_factory=dict, description="Parameters to hold at a value.")
    starts: int = Field(
        default=1, ge=1, le=100, description="The fit is the best of these. More are tried if all fail."
    )
