"""The config's reference page and JSON schema, generated from its types by `make docs`."""

import json
import sys
from collections.abc import Iterator, Mapping
from typing import Any, get_args, get_origin

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from gulfstock.io.files import write_json, write_text
from gulfstock.run.config import Sections
from gulfstock.run.systems import SYSTEMS, declaration

INTRODUCTION = """\
# Config reference

`make docs` generates this page and `config/schema.json` from the config's types.

A config file overrides these defaults key by key: a mapping is merged, and a list is replaced. An unknown
key is an error. A dotted key here is a nested one in YAML, and `<name>` stands for a name of your choice.
"""
HEADING = "| key | default | meaning |\n| --- | --- | --- |"
LONGEST_DEFAULT = 110


def _models(annotation: Any, key: str) -> Iterator[tuple[type[BaseModel], str]]:
    """The settings classes within a type, each with the key under which its fields stand."""
    origin = get_origin(annotation)
    if origin is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation, key
    mapping = isinstance(origin, type) and issubclass(origin, Mapping)
    for inner in get_args(annotation):
        yield from _models(inner, f"{key}.<name>" if mapping else f"{key}[]" if origin is list else key)


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", "\\|")


def _default(value: Any) -> str:
    text = json.dumps(to_jsonable_python(value, exclude_none=True), ensure_ascii=False).replace('"', "")
    if len(text) > LONGEST_DEFAULT and isinstance(value, Mapping):
        return "entries for " + ", ".join(f"`{name}`" for name in value)
    return f"`{text}`"


def _rows(model: type[BaseModel], defaults: Any, prefix: str, seen: dict[type, str]) -> Iterator[str]:
    for name, field in model.model_fields.items():
        key, meaning = f"{prefix}.{name}".lstrip("."), field.description or ""
        if key in SYSTEMS:
            continue
        if defaults is not None:
            value = getattr(defaults, name)
        else:
            value = field.get_default(call_default_factory=True, validated_data={})
        nested = list(_models(field.annotation, key))
        meaning += "".join(f" Keys as in `{seen[inner]}`." for inner, _ in nested if inner in seen)
        new = [(inner, under) for inner, under in nested if inner not in seen]
        listed_below = isinstance(value, BaseModel) and new
        default = (
            "required"
            if field.is_required() and defaults is None
            else ""
            if listed_below
            else _default(value)
        )
        yield f"| `{key}` | {_cell(default)} | {_cell(meaning)} |"
        for inner, under in new:
            seen[inner] = under
            yield from _rows(inner, value if isinstance(value, inner) else None, under, seen)


def page() -> str:
    config = Sections()
    lines = [INTRODUCTION, HEADING, *_rows(Sections, config, "", {})]
    for system in SYSTEMS:
        section = config.section(system)
        tables = ", ".join(f"`{name}`" for name in declaration(system).tables(section))
        listed = f"Tables under `inputs` ([columns and units]({system}.md)): {tables}."
        lines += [
            "",
            f"## {system}",
            "",
            listed if tables else f"See [its manual]({system}.md) for the files.",
        ]
        lines += ["", HEADING, *_rows(type(section), section, system, {})]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    write_text(sys.argv[1], page())
    write_json(sys.argv[2], Sections.model_json_schema())
