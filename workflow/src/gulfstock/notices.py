"""Notices: what a reader should know about a result, as a code, a severity and values.

No notice is worded in the code. The code `fish.held` is the entry `held` of
`gulfstock/fish/text/notices.<language>.yaml`, and the values fill its placeholders.

A result keeps its notices, and those of all that it rests on, in its `notices` attribute. The `warnings`
and `stand_ins` attributes hold the same in English, for people and for other programs.
"""

import json
import math
import string
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from functools import cache, partial, reduce
from itertools import groupby
from pathlib import Path
from typing import Any

import yaml

#: Reads every value as text, so that `no` and `2020` stay as written.
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Severity(StrEnum):
    """How much a notice bears on the result."""

    NOTE = "note"
    STAND_IN = "stand_in"  #: it rests on a simulated, approximate or reconstructed input
    WARNING = "warning"
    UNSOUND = "unsound"  #: it rests on a fit that failed or did not converge


#: The attributes and columns that hold notices in English, with the severities in each.
LABELS = {"stand_ins": (Severity.STAND_IN,), "warnings": (Severity.WARNING, Severity.UNSOUND)}


@dataclass(frozen=True)
class Notice:
    """A value is text, a number, another notice, or a list of those. `str(notice)` is its English."""

    code: str
    severity: Severity = Severity.NOTE
    values: dict[str, Any] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "severity", Severity(self.severity))
        object.__setattr__(self, "values", {name: _plain(value) for name, value in self.values.items()})

    def __str__(self) -> str:
        return _ENGLISH.word(self)


def _plain(value: Any) -> Any:
    """A value as JSON holds it."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Mapping):
        return Notice(**value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _notice(severity: Severity, code: str, /, **values: Any) -> Notice:
    return Notice(code, severity, values)


#: Each makes a notice of its severity from a code and values: `warning("fish.held", names=held)`.
note, stand_in, warning, unsound = (partial(_notice, severity) for severity in Severity)


def verbatim(text: str, severity: Severity = Severity.NOTE) -> Notice:
    """Words that are not ours to translate, such as a user's label."""
    return Notice("verbatim", severity, {"text": text})


def chained(code: str, clauses: Iterable[Notice]) -> Notice:
    """Several notices as one, joined by the entry `and`, `either` or `both`."""
    return reduce(lambda first, second: note(code, first=first, second=second), clauses)


def runs(numbers: Iterable[int], dash: str = "-") -> list[str]:
    """Rising whole numbers, with each run as its ends: `1968-1970` and `1975`."""
    found = [
        [number for _, number in run] for _, run in groupby(enumerate(numbers), lambda at: at[1] - at[0])
    ]
    return [f"{run[0]}{dash}{run[-1]}" if len(run) > 1 else str(run[0]) for run in found]


def spans(numbers: Iterable[int]) -> str:
    """`runs` as one text: `1968-1970, 1975`."""
    return ", ".join(runs(numbers))


@cache
def _catalogue(package: str, language: str) -> dict[str, str]:
    path = Path(__file__).parent.joinpath(*package.split("."), "text", f"notices.{language}.yaml")
    return yaml.load(path.read_text(encoding="utf-8"), LOADER)["notices"] if path.is_file() else {}


def template(code: str, language: str = "en") -> str | None:
    """The catalogue's entry for a code, or None if it has none."""
    package, _, key = code.rpartition(".")
    known = code.replace(".", "_").isidentifier()  # a code may come from a file, and is about to name one
    return _catalogue(package, language).get(key) if known else None


@dataclass(frozen=True)
class Wording(string.Formatter):
    """Words notices in one language. `{years:spans}` gives the runs of a list."""

    language: str = "en"
    #: The language's spacing and apostrophes, its marks in numbers, its name for a value, and its lists.
    typeset: Callable[[str], str] = str
    marks: Mapping[int, str] = field(default_factory=dict)
    name: Callable[[str], str] = str
    join: Callable[[list[str]], str] = ", ".join

    def word(self, notice: Notice) -> str:
        if notice.code == "verbatim":
            return notice.values["text"]
        if (entry := template(notice.code, self.language)) is None:
            raise KeyError(f"no catalogue in `{self.language}` words the notice {notice.code}")
        return self.vformat(self.typeset(entry), (), notice.values)

    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec == "spans":
            return spans(value)
        if isinstance(value, list):
            return self.join([self.format_field(item, format_spec) for item in value])
        if isinstance(value, Notice):
            return self.word(value)
        return (
            self.name(value) if isinstance(value, str) else format(value, format_spec).translate(self.marks)
        )


_ENGLISH = Wording()


def labels(result: Any, attribute: str) -> list[str]:
    """The English labels in an attribute of a result, such as `warnings`."""
    return [label for label in str(result.attrs.get(attribute) or "").split("; ") if label]


def to_json(found: Iterable[Notice]) -> str:
    """Notices as they are stored, each with the English that it had when it was written."""
    return json.dumps([asdict(notice) | {"text": str(notice)} for notice in found], ensure_ascii=False)


def _stored(text: str) -> list[tuple[Notice, str]]:
    """Each notice with its English as written, which stands in if its code has since been dropped."""
    found = []
    for entry in json.loads(text or "[]"):
        english = entry.pop("text")
        try:
            str(notice := Notice(**entry))
        except KeyError:
            notice = verbatim(english, entry["severity"])
        found.append((notice, english))
    return found


def from_json(text: str) -> list[Notice]:
    """The inverse of `to_json`."""
    return [notice for notice, _ in _stored(text)]


def notices_of(result: Any, *severities: Severity) -> list[Notice]:
    """A result's notices, with those of all that it rests on.

    Args:
        result: A Dataset or a DataTree. A label that you add to its `warnings` or `stand_ins` attribute
            counts as a notice.
        severities: Keeps only these. By default all are kept.

    Returns:
        The notices, each with its `code`, `severity` and `values`.
    """
    stored = _stored(result.attrs.get("notices", ""))
    known = {piece for _, english in stored for piece in english.split("; ")}
    found = [notice for notice, _ in stored]
    for attribute, (severity, *_) in LABELS.items():
        found += [verbatim(label, severity) for label in labels(result, attribute) if label not in known]
    return [notice for notice in found if notice.severity in severities or not severities]


def gathered(*sources: Any) -> list[Notice]:
    """The notices among ``sources`` and those of the results among them, in order and each once."""
    found: dict[tuple[Severity, str], Notice] = {}
    for source in sources:
        for notice in [source] if isinstance(source, Notice) else notices_of(source):
            found.setdefault((notice.severity, str(notice)), notice)
    return list(found.values())


def noticed(*sources: Any) -> dict[str, str]:
    """The attributes of a result that rests on these results, and has these notices of its own."""
    found = gathered(*sources)
    texts = {name: [str(one) for one in found if one.severity in LABELS[name]] for name in LABELS}
    return {
        "stand_ins": "; ".join(sorted(texts["stand_ins"])),
        "warnings": "; ".join(texts["warnings"]),
        "notices": to_json(found),
    }
