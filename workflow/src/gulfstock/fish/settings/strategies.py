"""The rules and operating models of a strategy evaluation."""

from typing import Annotated, Generic, Literal, Self, TypeVar, get_args

from pydantic import Field, NonNegativeFloat, PositiveFloat, field_validator, model_validator

from gulfstock.fish.settings.stages import FutureSettings
from gulfstock.settings import DISTINCT, Probability, Settings, Share, own_stems

#: Draws come in blocks of this many, each with a random stream of its own. A job takes whole blocks.
BLOCK = 100

_LIMITS = ("min_tac", "max_tac", "max_decrease", "max_increase")
_CONTROL = ("f", "f_multiple", "below_lrp", "allowance", *_LIMITS)
#: The settings that each kind of rule takes, with those that it needs first.
_KINDS = {
    "no_fishing": ((), ()),
    "constant_catch": (("tac",), ()),
    "constant_f": ((), ("f", "f_multiple")),
    "index_trend": ((), ("index", "window", "lag", *_LIMITS)),
    "index_target": (
        ("tac", "target_tac", "reference_years", "target_years"),
        ("index", "window", "lag", "below", *_LIMITS),
    ),
    "assessment": ((), ("lag", "starts", *_CONTROL)),
    "truth": ((), _CONTROL),
}
Years = Annotated[list[int], Field(min_length=1), DISTINCT]


class RuleSettings(Settings):
    """One harvest rule."""

    kind: Literal[*_KINDS] = Field(description=f"One of {', '.join(_KINDS)}: see strategies.md.")  # type: ignore[valid-type]
    tac: NonNegativeFloat | None = Field(
        default=None, description="The constant TAC, or that of `index_target` at its reference index."
    )
    target_tac: NonNegativeFloat | None = Field(
        default=None, description="The TAC at the target index and above."
    )
    reference_years: Years | None = Field(
        default=None, description="Their geometric mean is the reference index."
    )
    target_years: Years | None = Field(default=None, description="Their geometric mean is the target index.")
    below: Literal["floor", "zero", "ramp"] = Field(
        default="floor",
        description="Below the reference index the TAC stays at `tac`, is zero, or falls as the index cubed.",
    )
    index: str | None = Field(
        default=None, description="The survey or index to read. Null: the first still running."
    )
    window: int = Field(default=3, ge=1, le=20, description="How many values of the index are averaged.")
    lag: int = Field(
        default=1,
        ge=0,
        le=5,
        description="The data end this many years before the TAC's. With 0, that year's surveys are in too.",
    )
    f: NonNegativeFloat | None = Field(default=None, description="The F to fish at. Null: see `f_multiple`.")
    f_multiple: NonNegativeFloat = Field(default=1.0, description="That F, as a multiple of F40% or `f_spr`.")
    below_lrp: Share = Field(
        default=0.0,
        description="The share of that F at or below the LRP. It rises in a line to 1 at the USR.",
    )
    allowance: NonNegativeFloat = Field(
        default=0.0, description="What is set aside for catch outside the TAC."
    )
    starts: int = Field(
        default=1, ge=1, le=50, description="The starts of each refit, for a rough likelihood."
    )
    min_tac: NonNegativeFloat = Field(default=0.0, description="A floor on the TAC.")
    max_tac: PositiveFloat | None = Field(default=None, description="A ceiling on the TAC.")
    max_decrease: Share = Field(
        default=1.0, description="The largest share by which the TAC falls in a year."
    )
    max_increase: NonNegativeFloat | None = Field(
        default=None, description="The largest share by which it rises, unless it was zero."
    )
    draws: int | None = Field(default=None, ge=2, description="Run only the first so many draws. Null: all.")

    @model_validator(mode="after")
    def _of_its_kind(self) -> Self:
        needed, optional = _KINDS[self.kind]
        if lacking := [key for key in needed if getattr(self, key) is None]:
            raise ValueError(f"a rule of kind {self.kind} needs {', '.join(lacking)}")
        for key, field in type(self).model_fields.items():
            if key not in ("kind", "draws", *needed, *optional) and getattr(self, key) != field.default:
                raise ValueError(f"a rule of kind {self.kind} has no use for {key}")
        if self.f is not None and self.f_multiple != 1:
            raise ValueError("give f or f_multiple, not both")
        if self.max_tac and self.max_tac < self.min_tac:
            raise ValueError("min_tac must not exceed max_tac")
        return self

    def knowing_the_truth(self) -> Self:
        return self.model_copy(update={"kind": "truth", "lag": 1, "starts": 1})


class Assumptions(Settings):
    """What any operating model may assume of the future."""

    m_factor: PositiveFloat = Field(default=1.0, description="Multiplies future M. No assessment is told.")
    weight_factor: PositiveFloat = Field(default=1.0, description="Multiplies future weights.")


class OperatingSettings(Assumptions, FutureSettings):
    """One operating model of a fish stock."""

    run: str | None = Field(
        default=None, description="The entry of `runs` that is the truth. Null: the base run."
    )
    autocorrelation: float = Field(default=0.0, gt=-1, lt=1, description="That of log recruitment.")
    outside_catch: NonNegativeFloat = Field(default=0.0, description="The yearly catch outside the TAC.")
    overcatch: NonNegativeFloat = Field(default=0.0, description="More of it, as a share of the TAC.")


Operating = TypeVar("Operating", bound=Assumptions)


class Evaluation(Settings, Generic[Operating]):
    """The evaluation of any stock, given the settings of its kind of operating model."""

    rules: dict[str, RuleSettings] = Field(
        min_length=1,
        description="The rules by name. Each that refits gets a twin, NAME_truth, that knows the truth.",
    )
    draws: int = Field(default=1000, ge=2, le=100_000, description="The futures of each model.")
    years: int = Field(default=10, ge=2, le=100, description="The years that follow the fit's last.")
    last_tac: NonNegativeFloat | None = Field(
        default=None, description="The TAC of the fit's last year. Null: its fitted catch."
    )
    rebuilding_probability: Probability = Field(
        default=0.75,
        description="The objective for SSB above the LRP in the last year. It also defines rebuilt.",
    )
    decline_risk: Probability = Field(default=0.5, description="The accepted probability of decline.")
    draws_per_job: int = Field(
        default=2000,
        ge=BLOCK,
        multiple_of=BLOCK,
        description=f"The draws of one job. A rule that refits takes {BLOCK}. No result depends on it.",
    )
    models: dict[str, Operating] = Field(
        default_factory=dict,
        description="The operating models by name. Empty: one, `base`, with the defaults.",
    )

    @field_validator("models")
    @classmethod
    def _named_models(cls, models: dict[str, Operating]) -> dict[str, Operating]:
        own_stems(models)
        return models

    @model_validator(mode="after")
    def _named_rules(self) -> Self:
        own_stems([*self.rules, *self.twins.values()])
        return self

    @property
    def twins(self) -> dict[str, str]:
        return {name: f"{name}_truth" for name, rule in self.rules.items() if rule.kind == "assessment"}

    @property
    def all_rules(self) -> dict[str, RuleSettings]:
        return self.rules | {twin: self.rules[name].knowing_the_truth() for name, twin in self.twins.items()}

    @property
    def all_models(self) -> dict[str, Operating]:
        _, operating = get_args(type(self).model_fields["models"].annotation)
        return self.models or {"base": operating()}

    def slices(self, rule: RuleSettings) -> list[range]:
        """The draws of each of a rule's jobs."""
        count, size = (
            min(rule.draws or self.draws, self.draws),
            BLOCK if rule.kind == "assessment" else self.draws_per_job,
        )
        return [range(start, min(start + size, count)) for start in range(0, count, size)]


class StrategySettings(Evaluation[OperatingSettings]):
    """A fish stock's strategy evaluation."""
