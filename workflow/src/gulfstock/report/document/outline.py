"""The report's content in one language: a chapter for each system, with its exhibits numbered."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gulfstock.notices import Notice
from gulfstock.report.catalogue import Catalogue

SECTIONS = ("data", "fit", "diagnostics", "projections", "comparison")
Record = Mapping[str, Any]


@dataclass
class Section:
    """One stage of a system. Each part's blocks come with its title, empty for the system's own."""

    key: str
    title: str
    parts: list[tuple[str, list[dict[str, Any]]]]


@dataclass
class Chapter:
    """All that the report says of one system. `cautions` are of the whole system, by kind."""

    system: str
    #: The system's name, unless it has several chapters.
    key: str
    title: str
    headline: list[dict[str, Any]]
    cautions: dict[str, list[str]]
    skipped: list[str]
    #: The warnings that come from a fit that failed or did not converge.
    unsound: set[str]
    #: Its parts' names for values from data, such as its tables.
    names: dict[str, str]
    #: What its parts give to the advisory report.
    brief: list[dict[str, Any]]
    sections: list[Section] = field(default_factory=list)

    def blocks(self) -> list[dict[str, Any]]:
        return [block for section in self.sections for _, blocks in section.parts for block in blocks]


def report_words(language: str, names: Mapping[str, str] | None = None) -> Catalogue:
    """The catalogue of the document itself, with a chapter's ``names``."""
    return Catalogue(Path(__file__).parent / "text", "report", language, names)


def unique(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def worded(row: Record, key: str, words: Catalogue) -> str:
    """A notice of a row of the provenance."""
    return words.notice(Notice(**row["notices"][key]))


def rows_of(rows: Iterable[Record], system: str, chapter: str) -> list[Record]:
    """The rows of the provenance that belong to a chapter, or to its whole system."""
    return [row for row in rows if row["system"] == system and row.get("chapter", "") in ("", chapter)]


def outline(records: Sequence[Record], provenance: Record, words: Catalogue) -> list[Chapter]:
    """The chapters, stocks with a status first. Each record is that of a part, with its `system`.

    A system has one chapter, unless its records each name a `chapter`.
    """
    chapters = []
    for system in provenance["systems"]:
        parts = [record for record in records if record["system"] == system]
        for key in unique(record.get("chapter") or system for record in parts) or [system]:
            own = [record for record in parts if (record.get("chapter") or system) == key]
            own.sort(key=lambda record: record["part"] != key)
            chapters.append(
                _chapter(system, key, {r["part"]: r[words.language] for r in own}, provenance, words)
            )
    chapters.sort(key=lambda chapter: not any(line.get("zone") for line in chapter.headline))
    count: Counter[str] = Counter()
    for block in (block for chapter in chapters for block in chapter.blocks()):
        if block["kind"] == "figure" or block.get("grid"):
            count[block["kind"]] += 1
            block["number"] = count[block["kind"]]
    return chapters


def _chapter(
    system: str, own: str, parts: dict[str, Record], provenance: Record, words: Catalogue
) -> Chapter:
    main = parts.get(own, {})
    headline = list({line["text"]: line for part in parts.values() for line in part["headline"]}.values())
    names = {key: name for part in reversed(parts.values()) for key, name in part["names"].items()}
    words = report_words(words.language, names)
    inputs, skipped, notes = (rows_of(provenance[key], system, own) for key in ("inputs", "skipped", "notes"))
    # A stage may be the name of a group, and is here within a sentence.
    within = {names.get(key, key): form for key, form in main.get("in_sentence", {}).items()}
    stages = [within.get(name, name) for name in (words.name(worded(row, "stage", words)) for row in skipped)]
    cautions = {
        "warnings": [line["text"] for line in headline if line["kind"] == "warning"]
        + [text for part in parts.values() for text in part["warnings"]],
        "stand_ins": [text for part in parts.values() for text in part["stand_ins"]]
        + [worded(row, "stand_in", words) for row in inputs if row["stand_in"]],
        "skipped": [
            words.fill("labels", "skip", stage=stage, reason=worded(row, "reason", words))
            for stage, row in zip(stages, skipped, strict=True)
        ],
        "notes": [worded(row, "text", words) for row in notes] + _mixed_origins(inputs, words),
    }
    chapter = Chapter(
        system,
        own,
        main.get("title") or words.name(system),
        headline,
        {kind: unique(texts) for kind, texts in cautions.items() if texts},
        stages,
        {text for part in parts.values() for text in part["unsound"]},
        names,
        [item for part in parts.values() for item in part["brief"]],
    )
    for key in SECTIONS:
        found = [
            ("" if name == own else part["title"], blocks)
            for name, part in parts.items()
            if (blocks := [dict(block) for block in part["blocks"] if block["section"] == key])
        ]
        if found:
            title = main.get("sections", {}).get(key) or words.fill("stages", key)
            chapter.sections.append(Section(key, title, found))
    return chapter


def _mixed_origins(inputs: Sequence[Record], words: Catalogue) -> list[str]:
    """Say which tables are bundled ones, where the user has supplied others."""
    bundled = [row["table"] for row in inputs if row["origin"] == "bundled"]
    if bundled and any(row["origin"] == "user" for row in inputs):
        return [words.fill("labels", "bundled_tables", tables=bundled)]
    return []
