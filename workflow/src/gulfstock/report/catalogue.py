"""The words of the report: one YAML catalogue for each part and language."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from typing import Any

import yaml

from gulfstock.io.paths import PACKAGE
from gulfstock.notices import LOADER, Notice, Wording
from gulfstock.report.numbers import numbers
from gulfstock.settings import merge

COMMON = Path(__file__).parent / "text"
UNBREAKABLE = re.compile(r" (?=[:%»])|(?<=«) |(?<=\}) (?=k?t\b)")
UNSPACED = re.compile(r"\s(?=[;?!])")  # as in Canada
STAMP_ROOM = 165  # characters


@cache
def _entries(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=LOADER) or {}


@cache
def load(path: Path) -> dict[str, Any]:
    """One catalogue file, over any that it `extends` or `includes`. French gets its own typography."""
    entries = dict(_entries(path))
    language = path.suffixes[-2][1:]
    below = entries.pop("extends", None) or entries.pop("includes", None)
    general = load(find_catalogue(below, language)) if below else {}
    return merge(general, _typeset(entries) if language == "fr" else entries)


def _typeset(entry: Any) -> Any:
    if isinstance(entry, dict):
        return {key: _typeset(value) for key, value in entry.items()}
    return UNBREAKABLE.sub("\N{NO-BREAK SPACE}", UNSPACED.sub("", entry)).replace("'", "’")


@cache
def shipped(language: str) -> list[Path]:
    """Every catalogue of the package in one language."""
    return sorted(PACKAGE.rglob(f"text/*.{language}.yaml"))


def find_catalogue(name: str, language: str) -> Path:
    """The package's catalogue of this name."""
    for path in shipped(language):
        if path.name == f"{name}.{language}.yaml":
            return path
    raise FileNotFoundError(f"There is no catalogue text/{name}.{language}.yaml.")


@cache
def _names_in_notices(language: str) -> dict[str, str]:
    """The `names` of every catalogue of notices, since a notice follows its data into other systems."""
    found = [load(path) for path in shipped(language) if path.name == f"notices.{language}.yaml"]
    return {key: name for entries in found for key, name in entries.get("names", {}).items()}


class Catalogue:
    """The words of `<name>.<language>.yaml`, in ``folder`` or else the package, then the common ones.

    An own ``stock`` takes `<name>_own` in their place, where `{stock}` is its name, or else their engine's.
    """

    def __init__(
        self,
        folder: Path,
        name: str,
        language: str,
        names: Mapping[str, str] | None = None,
        stock: str | None = None,
    ) -> None:
        self.language = language
        self.path = folder / f"{name}.{language}.yaml"
        self.path = self.path if self.path.exists() else find_catalogue(name, language)
        self.stock = stock
        if stock and (reworded := self.path.with_name(f"{name}_own.{language}.yaml")).exists():
            self.path = reworded
        elif stock and (engine := _entries(self.path).get("extends")):
            self.path = find_catalogue(engine, language)
        self.own = merge(load(self.path), {"names": names or {}})
        self.common = load(COMMON / f"common.{language}.yaml")
        self.numbers = numbers(language)
        local = Wording(
            language, _typeset, self.numbers.marks, self._name_in_notice, partial(self.numbers.format, "{}")
        )
        self._wording = Wording() if language == "en" else local

    def find(self, *keys: str) -> Any:
        """The entry under a path of keys, or None."""
        for entry in (self.own, self.common):
            node: Any = entry
            for key in keys:
                node = node.get(key) if isinstance(node, dict) else None
            if node is not None:
                return node
        return None

    def fill(self, /, *keys: str, **values: Any) -> str:
        """The entry under a path of keys, with its placeholders filled."""
        template = self.find(*keys)
        if not isinstance(template, str):
            raise KeyError(f"{self.path.name} has no text for {'.'.join(keys)}")
        try:
            return self.numbers.vformat(template.strip(), (), {"stock": self.stock, **values})
        except KeyError as error:
            raise KeyError(f"{self.path.name}: {'.'.join(keys)} needs a value for {error}") from None

    def name(self, key: object) -> str:
        """The name of something that comes from data; one that no catalogue knows stays as it is."""
        return self.find("names", str(key)) or str(key)

    def _name_in_notice(self, key: str) -> str:
        return _names_in_notices(self.language).get(key) or self.name(key)

    def notice(self, notice: Notice) -> str:
        """A notice in this language."""
        return self._wording.word(notice)

    def join(self, clauses: Iterable[str]) -> str:
        """Clauses in a row, between semicolons."""
        return "; ".join(clauses)

    def stamp(self, flag: str, texts: Sequence[str]) -> str:
        """`stand_ins` or `warnings` in about two lines: the first by name, and the rest counted."""
        lengths = accumulate(len(text) + 2 for text in texts)
        named = max(1, sum(length <= STAMP_ROOM for length in lengths))
        rest = [self.fill("stamps", "more", count=len(texts) - named)] if named < len(texts) else []
        return self.fill("stamps", flag, items=self.join([*texts[:named], *rest]))
