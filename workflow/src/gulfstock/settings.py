"""The base of every config section."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

#: Keys that choose what a mapping describes. A mapping of another kind replaces its default whole.
_KIND_KEYS = ("distribution", "family", "kind")


def _rising(pair: Any) -> Any:
    if pair is not None and pair[0] > pair[1]:
        raise ValueError("must give its lower value first")
    return pair


def _distinct(values: list[Any]) -> list[Any]:
    if len(set(values)) < len(values):
        raise ValueError("lists a value twice")
    return values


#: To annotate a pair that must be in order, and a list that must not repeat itself.
RISING, DISTINCT = AfterValidator(_rising), AfterValidator(_distinct)
Share = Annotated[float, Field(ge=0, le=1)]
Probability = Annotated[float, Field(gt=0, lt=1)]


def merge(default: Any, override: Any) -> Any:
    """Override nested mappings key by key. Anything else, lists included, is replaced."""
    if not isinstance(override, Mapping):
        return override
    if isinstance(default, BaseModel):
        default = {name: getattr(default, name) for name in default.model_fields_set}
    if not isinstance(default, Mapping):
        return override
    if any(key in default and key in override and default[key] != override[key] for key in _KIND_KEYS):
        return override
    return {**default, **{key: merge(default.get(key), value) for key, value in override.items()}}


class Settings(BaseModel):
    """Settings that are frozen, refuse unknown keys, and override their defaults key by key."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        """A case gives an engine's setting a default by declaring it again. Its meaning and limits stay."""
        inherited = {name: one for base in cls.__bases__ for name, one in base.model_fields.items()}  # type: ignore[attr-defined]
        for name, field in cls.model_fields.items():
            if name in inherited and field.description is None:
                field.description, field.metadata = inherited[name].description, inherited[name].metadata

    @model_validator(mode="before")
    @classmethod
    def _over_defaults(cls, given: Any) -> Any:
        if not isinstance(given, Mapping):
            return given
        merged = dict(given)
        for name, field in cls.model_fields.items():
            if isinstance(given.get(name), Mapping):
                default = field.get_default(call_default_factory=True, validated_data={})
                merged[name] = merge(default, given[name])
        return merged


class SystemSettings(Settings):
    """What every system's section holds."""

    inputs: dict[str, str | list[str] | None] = Field(
        default_factory=dict,
        description="The file of each table: a path, `bundled:NAME`, `retrieve:NAME`, or null for none. "
        "A table not named is the bundled one.",
    )
    stand_ins: dict[str, str] = Field(
        default_factory=dict,
        description="A label for each of your tables that is simulated, approximate or reconstructed. "
        "Every result that rests on the table carries it.",
    )
