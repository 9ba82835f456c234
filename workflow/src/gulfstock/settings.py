"""The base of every config section."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar, Literal, Self, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    PrivateAttr,
    ValidationInfo,
    model_validator,
)

from gulfstock.notices import Notice, note

#: Keys that choose what a mapping describes. A mapping of another kind replaces its default whole.
_KIND_KEYS = ("distribution", "family", "kind")


#: The context of validating settings that are already complete, so that no default is added to them.
WHOLE = "whole"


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


def file_stem(key: str) -> str:
    """What a key of the user's choice is called in the names of files and jobs."""
    return re.sub(r"[.-]", "_", key.lower())


def own_stems(keys: Iterable[str]) -> None:
    """Raise ValueError unless each key can name files of its own."""
    taken: dict[str, str] = {}
    for key in keys:
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,39}", key):
            raise ValueError(f"'{key:.50}' must be up to 40 plain letters, digits, '_', '-' and '.'")
        if (stem := file_stem(key)) in taken:
            raise ValueError(f"'{key}' would share its files with '{taken[stem]}': choose another key")
        taken[stem] = key


class Alone(dict[str, Any]):
    """A mapping that takes the place of its default, where another would be laid over it."""


def merge(default: Any, override: Any) -> Any:
    """Override nested mappings key by key. Anything else, lists included, is replaced."""
    if not isinstance(override, Mapping):
        return override
    if isinstance(override, Alone):
        return override
    if isinstance(default, BaseModel):
        default = {name: getattr(default, name) for name in default.model_fields_set}
    if not isinstance(default, Mapping):
        return override
    if any(key in default and key in override and default[key] != override[key] for key in _KIND_KEYS):
        return override
    merged = {**default, **{key: merge(default.get(key), value) for key, value in override.items()}}
    return Alone(merged) if isinstance(default, Alone) else merged


class Settings(BaseModel):
    """Settings that are frozen, refuse unknown keys, and override their defaults key by key."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        """A case gives an engine's setting a default by declaring it again. Its meaning and limits stay."""
        bases = [base for base in cls.__bases__ if issubclass(base, BaseModel)]
        inherited = {name: one for base in bases for name, one in base.model_fields.items()}
        for name, own in cls.model_fields.items():
            if name in inherited and own.description is None:
                own.description, own.metadata = inherited[name].description, inherited[name].metadata

    @classmethod
    def _completed(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return dict(given)

    @model_validator(mode="before")
    @classmethod
    def _over_defaults(cls, given: Any, info: ValidationInfo) -> Any:
        if not isinstance(given, Mapping) or info.context == WHOLE:
            return given
        merged = cls._completed(given)
        for name, own in cls.model_fields.items():
            if isinstance(merged.get(name), Mapping):
                default = own.get_default(call_default_factory=True, validated_data={})
                merged[name] = merge(default, merged[name])
        return merged


@dataclass(frozen=True)
class Advised:
    """A stock that has an advisory report."""

    #: Its chapter of the web report, and those of other systems that speak of it.
    chapter: str
    lenders: tuple[str, ...] = ()
    #: The keys that lead to its settings, within its system's.
    place: tuple[str, ...] = ()

    @staticmethod
    def files(name: str) -> dict[str, str]:
        """A report's files within the results, by language."""
        return {"en": f"advice/{name}.docx", "fr": f"advice/{name}.fr.docx"}


class SystemSettings(Settings):
    """What every system's section holds."""

    inputs: dict[str, str | list[str] | None] = Field(
        default_factory=dict,
        description="The file of each table: a path, `bundled:NAME`, `retrieve:NAME`, or null for none. "
        "A table not named is the bundled one, unless the stock is your own.",
    )
    stand_ins: dict[str, str] = Field(
        default_factory=dict,
        description="A label for each of your tables that is simulated, approximate or reconstructed. "
        "Every result that rests on the table carries it.",
    )

    def paths(self) -> dict[str, Any]:
        """The keys that name files, in the form of Pydantic's `exclude`."""
        return {"inputs": True}

    def advised(self, system: str) -> dict[str, Advised]:
        """Its stocks that have an advisory report, by the report's name."""
        return {}


@dataclass(frozen=True)
class _Given:
    """What a config said, before any default. It plays no part in comparing settings."""

    values: Mapping[str, Any] = field(default_factory=dict, compare=False)


class CaseSettings(SystemSettings):
    """The section of a system whose defaults describe the Gulf. None of them reaches an own stock."""

    #: The table, and its variable, by which a stock is known for the Gulf's.
    CORE: ClassVar[tuple[str, str]]
    #: The keys that mean nothing for an own stock unless it gives them, and are left out of its report.
    IDLE: ClassVar[tuple[str, ...]] = ()

    stock: Literal["gulf", "own"] | None = Field(
        default=None,
        description="With `own`, no bundled table or Gulf value is a default: see own_stock.md. "
        "Null decides from the tables, and `gulfstock check` says how.",
    )
    name: str | None = Field(
        default=None,
        min_length=1,
        max_length=80,
        description="An own stock's name in the report. Null: the assessment's.",
    )
    _given: _Given = PrivateAttr(default_factory=_Given)

    @classmethod
    def neutral(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """What replaces the Gulf's defaults for an own stock."""
        return {}

    def needs(self) -> dict[str, str]:
        """The keys that have no neutral default, each with what it is. `a or b` needs either."""
        return {}

    def evident(self) -> tuple[str, Notice] | None:
        """Whose stock it is and why, if that can be told without reading the core table."""
        table = self.CORE[0]
        if table not in self.inputs:
            return "gulf", note("bundled_core", table=table)
        return None if self.inputs[table] else ("own", note("no_core", table=table))

    @property
    def own(self) -> bool:
        return self.stock == "own"

    def gives(self, *keys: str) -> bool:
        """Whether the config itself has a value for any of these dotted keys."""
        return any(dug(self._given.values, key) is not None for key in keys)

    def stated(self, stock: str) -> dict[str, Any]:
        """The section as the config gave it, but with `stock` stated."""
        return {**self._given.values, "stock": stock}

    @classmethod
    def _completed(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return merge(cls.neutral(given), given) if given.get("stock") == "own" else dict(given)

    @model_validator(mode="wrap")
    @classmethod
    def _remembered(cls, given: Any, validate: Callable[[Any], Self]) -> Self:
        settings = validate(given)
        if isinstance(given, Mapping):
            settings._given = _Given(given)
        return settings


def dug(values: Any, key: str | Iterable[str]) -> Any:
    """The value under a dotted key or a path of keys, or None."""
    for part in filter(None, key.split(".") if isinstance(key, str) else key):
        values = values.get(part) if isinstance(values, Mapping) else getattr(values, part, None)
    return values


Kind = TypeVar("Kind", bound=Settings)
#: The attribute in which `load_tables` hands a config's section on, so that Python fits as the workflow does.
CARRIED = "config"


def carried(*sources: Any) -> dict[str, str]:
    """That attribute, for a result that is made from these."""
    return next(({CARRIED: one.attrs[CARRIED]} for one in sources if CARRIED in one.attrs), {})


def settings_for(kind: type[Kind], given: Kind | None, key: str, *sources: Any) -> Kind:
    """What ``given`` sets, over the settings under ``key`` of the config that the sources carry, if any."""
    if (section := dug(json.loads(carried(*sources).get(CARRIED, "null")), key)) is None:
        return given or kind()
    values = merge(section, given.model_dump(exclude_unset=True) if given else {})
    return kind.model_validate({name: values[name] for name in kind.model_fields}, context=WHOLE)
