"""The words of the report: one YAML catalogue for each part and language."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import Any

import yaml

from gulfstock.report.numbers import numbers

PACKAGE = Path(__file__).parents[1]
COMMON = Path(__file__).parent / "text"
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # all text: `no` and `2020` stay as written
PLACEHOLDER = re.compile(r"\{(\w+)[^{}]*\}")
UNBREAKABLE = re.compile(r" (?=[:%»])|(?<=«) |(?<=\}) (?=k?t\b)")
UNSPACED = re.compile(r"\s(?=[;?!])")  # as in Canada
STAMP_ROOM = 165  # characters


@cache
def load(path: Path) -> dict[str, Any]:
    """One catalogue file, French with its own spacing and apostrophes."""
    entries = yaml.load(path.read_text(encoding="utf-8"), Loader=LOADER) or {}
    return _typeset(entries) if path.name.endswith(".fr.yaml") else entries


def _typeset(entry: Any) -> Any:
    if isinstance(entry, dict):
        return {key: _typeset(value) for key, value in entry.items()}
    return UNBREAKABLE.sub("\N{NO-BREAK SPACE}", UNSPACED.sub("", entry)).replace("'", "’")


@cache
def shipped(language: str) -> list[Path]:
    """Every catalogue of the package in one language."""
    return sorted(PACKAGE.rglob(f"text/*.{language}.yaml"))


def unconverged(warning: str) -> bool:
    """Whether a warning, in either language, is of a failure to converge."""
    return "converg" in warning


def gravest_first(warnings: Iterable[str]) -> list[str]:
    """Failures to converge, ahead of the rest."""
    return sorted(warnings, key=unconverged, reverse=True)


class Catalogue:
    """The words of `folder/<name>.<language>.yaml`, with the common ones behind them."""

    def __init__(self, folder: Path, name: str, language: str) -> None:
        self.language = language
        self.path = folder / f"{name}.{language}.yaml"
        self.own = load(self.path)
        self.common = load(COMMON / f"common.{language}.yaml")
        self.numbers = numbers(language)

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
            return self.numbers.vformat(template.strip(), (), values)
        except KeyError as error:
            raise KeyError(f"{self.path.name}: {'.'.join(keys)} needs a value for {error}") from None

    def name(self, key: object) -> str:
        """The name of something that comes from data; one that no catalogue knows stays as it is."""
        return self.find("names", str(key)) or str(key)

    def term(self, system: str, key: str) -> str:
        """The name that any of a system's catalogues gives to one of its tables or stages."""
        own = (load(path) for path in shipped(self.language) if path.name.startswith(system))
        return next((found for entries in own if (found := entries.get("names", {}).get(key))), key)

    def join(self, clauses: Iterable[str]) -> str:
        """Clauses in a row, between semicolons."""
        return "; ".join(clauses)

    def stamp(self, flag: str, texts: Sequence[str]) -> str:
        """`stand_ins` or `warnings` in about two lines: the gravest by name, and the rest counted."""
        texts = gravest_first(texts)
        lengths = accumulate(len(text) + 2 for text in texts)
        named = max(1, sum(length <= STAMP_ROOM for length in lengths))
        rest = [self.fill("stamps", "more", count=len(texts) - named)] if named < len(texts) else []
        return self.fill("stamps", flag, items=self.join(texts[:named] + rest))

    def message(self, english: str) -> str:
        """A stand-in label, warning, note or reason in this language; unknown ones stay in English."""
        if self.language == "en":
            return english
        for pattern, template in _translations(self.path, self.language):
            if found := pattern.fullmatch(english.strip()):
                parts = {key: self._fragment(text, english) for key, text in found.groupdict().items()}
                return PLACEHOLDER.sub(lambda field, parts=parts: parts[field[1]], template)  # type: ignore[misc]
        return english

    def _fragment(self, text: str, whole: str) -> str:
        if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})*(\.\d+)?%?|[-+]?\d+(\.\d+)?%?", text):
            return text.translate(self.numbers.marks)
        return self.find("names", text) or (text if text == whole.strip() else self.message(text))


@cache
def _translations(first: Path, language: str) -> list[tuple[re.Pattern[str], str]]:
    """Patterns of English messages with their translations, the most specific first.

    All catalogues are searched, since a label follows its data from one system into another.
    """
    pairs = []
    for path in dict.fromkeys([first, *shipped(language)]):
        english = load(path.with_name(path.name.replace(f".{language}.", ".en."))).get("messages", {})
        local = load(path).get("messages", {})
        pairs += [(english[key].strip(), local[key].strip()) for key in english if key in local]
    pairs.sort(key=lambda pair: -len(PLACEHOLDER.sub("", pair[0])))
    return [(_pattern(english), local) for english, local in pairs]


def _pattern(template: str) -> re.Pattern[str]:
    pieces = PLACEHOLDER.split(template)
    pattern = re.escape(pieces[0])
    for field, literal in zip(pieces[1::2], pieces[2::2], strict=True):
        pattern += f"(?P={field})" if f"(?P<{field}>" in pattern else f"(?P<{field}>.*?)"
        pattern += re.escape(literal)
    return re.compile(pattern, re.DOTALL)
