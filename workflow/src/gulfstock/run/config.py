"""The typed config: its top level, reading it from a file, and saying what is wrong with it."""

import codecs
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import yaml
from pydantic import BaseModel, Field, ValidationError, create_model, field_validator

from gulfstock.errors import InputError
from gulfstock.io.names import correction
from gulfstock.io.paths import BUNDLE
from gulfstock.report.advisory.settings import AdvisorySettings
from gulfstock.run.systems import BUNDLED_SYSTEMS, SYSTEMS
from gulfstock.settings import Settings, SystemSettings

MAX_CONFIG_BYTES = 1_000_000
MAX_CONFIG_VALUES = 100_000

_NAME = re.compile(r"\w(?:[\w .-]{0,78}\w)?")


def safe_name(name: str) -> str:
    """Return the name of an assessment or archive if it can only be one folder in `results/`."""
    name = unicodedata.normalize("NFC", name)  # macOS may store an accent apart from its letter
    if not _NAME.fullmatch(name) or ".." in name:
        raise ValueError(
            "a name is one folder in results/: up to 80 letters, digits, spaces, '_', '-' and '.', "
            "with a letter or digit at each end"
        )
    return name


class Config(Settings):
    """One assessment. `Sections` adds a key for each system."""

    assessment: str = Field(default="example", description="Its name: results go to `results/<assessment>/`.")
    seed: int = Field(
        default=1, ge=0, lt=2**63, description="With a job's name, fixes that job's random stream."
    )
    systems: list[Literal[*SYSTEMS]] = Field(  # type: ignore[valid-type]
        default=BUNDLED_SYSTEMS, min_length=1, description=f"The systems to run, of {', '.join(SYSTEMS)}."
    )

    show_unsound: bool = Field(
        default=False,
        description="Show advice that rests on an unconverged fit, stamped. For trial runs and tests.",
    )
    advisory: AdvisorySettings = Field(default_factory=AdvisorySettings, description=AdvisorySettings.__doc__)

    @field_validator("assessment", mode="before")
    @classmethod
    def _one_folder(cls, name: Any) -> str:
        if name is None or isinstance(name, bool | list | dict):
            raise ValueError("must be a name")
        if str(name).lower() == "archive":
            raise ValueError("results/archive/ holds the archives: choose another name")
        return safe_name(str(name))

    @field_validator("systems")
    @classmethod
    def _in_order(cls, systems: list[str]) -> list[str]:
        return [system for system in SYSTEMS if system in systems]

    @field_validator("advisory", *SYSTEMS, mode="before", check_fields=False)
    @classmethod
    def _empty_section(cls, section: Any) -> Any:
        return {} if section is None else section

    def section(self, system: str) -> SystemSettings:
        return getattr(self, system)


_SECTIONS: dict[str, Any] = {
    system: (section, Field(default_factory=section, description=section.__doc__))
    for system, section in SYSTEMS.items()
}
Sections = create_model("Config", __base__=Config, __doc__="One assessment.", **_SECTIONS)


def default_file() -> Path:
    """The config that is used when none is named: this folder's own, or else the bundled example."""
    own = (Path("config/config.yaml"), Path("config.yaml"))
    return next((path for path in own if path.is_file()), BUNDLE / "config/config.yaml")


def load_config(source: str | Path | Mapping[str, Any] | None = None) -> Config:
    """Read and check a config. Raises `InputError` with every fault.

    Args:
        source: A YAML file or a mapping, which overrides the defaults key by key.

    Returns:
        Every setting, as frozen attributes named like the keys: `config.mackerel.fit.starts`.
    """
    if source is None or isinstance(source, Mapping):
        return validate(source or {}, "config")
    return validate(read_yaml(Path(source)), str(source))


def validate(given: Mapping[str, Any], place: str) -> Config:
    try:
        return Sections.model_validate(given)
    except ValidationError as error:
        raise InputError(f"{place}: {_explain(fault)}" for fault in error.errors()) from None


def _explain(fault: Any) -> str:
    *parents, last = fault["loc"] or ("",)
    key = ".".join(map(str, fault["loc"]))
    if fault["type"] == "extra_forbidden":
        return f"unknown key '{key}'. {correction(last, sorted(set(_keys_at(Sections, parents))))}"
    if fault["type"] == "literal_error":
        choices = re.findall(r"'([^']*)'", fault["ctx"]["expected"])
        return f"{key}: {fault['input']!r} is not known. {correction(fault['input'], choices)}"
    rule = fault["msg"].removeprefix("Value error, ")
    if isinstance(fault["input"], Mapping):
        return f"{key}: {rule}"
    if re.fullmatch(r"-?\d+([, ]\d+)+", str(fault["input"])):
        rule += " (in a config file, write numbers with a decimal point and no thousands mark)"
    return f"{key}: value {fault['input']!r:.80}: {rule}"


def _keys_at(annotation: Any, path: Sequence[Any]) -> Iterator[str]:
    """The keys that are allowed at ``path`` below a type."""
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if not path:
            yield from annotation.model_fields
        elif path[0] in annotation.model_fields:
            yield from _keys_at(annotation.model_fields[path[0]].annotation, path[1:])
        else:  # Pydantic puts the member of a union in the path
            yield from _keys_at(annotation, path[1:])
    else:
        container = get_origin(annotation) in (dict, list, tuple)
        for inner in get_args(annotation):
            yield from _keys_at(inner, path[1:] if container else path)


class _Loader(yaml.SafeLoader):
    """Refuses a key that is given twice, where YAML would keep the last in silence."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"'{key.value}' is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def _decode(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    if b"\0" in raw[:2]:
        return raw.decode("utf-16-be" if raw[0] == 0 else "utf-16-le")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp1252")


def _too_many_values(value: Any) -> bool:
    """Count values as aliases would expand them, and stop at the limit."""
    waiting = [value]
    for _ in range(MAX_CONFIG_VALUES):
        if not waiting:
            return False
        item = waiting.pop()
        waiting += item.values() if isinstance(item, dict) else item if isinstance(item, list) else ()
    return True


def read_yaml(path: Path) -> dict[str, Any]:
    """Read a config file as an editor may have saved it."""
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_CONFIG_BYTES + 1)
        if len(raw) > MAX_CONFIG_BYTES:
            raise InputError(f"{path}: a config file may hold at most {MAX_CONFIG_BYTES:,} bytes")
        text = re.sub(r"[ \t]+(?=\r|$)", "", _decode(raw).replace("\xa0", " "), flags=re.MULTILINE)
        given = yaml.load(text, _Loader)
    except OSError as error:
        raise InputError(f"{path}: the config file cannot be read ({error.strerror})") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        hint = ". Indent with spaces, not tabs" if "\\t" in str(error.problem) else ""
        raise InputError(f"{path}{line}: not valid YAML: {error.problem}{hint}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InputError(f"{path}: not a YAML text file ({str(error).splitlines()[0]})") from None
    if not isinstance(given, dict | None):
        raise InputError(f"{path}: a config file holds lines of `key: value`")
    if _too_many_values(given):
        raise InputError(f"{path}: a config file may hold at most {MAX_CONFIG_VALUES:,} values")
    return given or {}
