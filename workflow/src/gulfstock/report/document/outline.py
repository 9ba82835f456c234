"""The report's content in one language: a chapter for each system, with its exhibits numbered."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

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
    title: str
    headline: list[dict[str, Any]]
    cautions: dict[str, list[str]]
    skipped: list[str]
    sections: list[Section] = field(default_factory=list)

    def blocks(self) -> list[dict[str, Any]]:
        return [block for section in self.sections for _, blocks in section.parts for block in blocks]


def report_words(language: str) -> Catalogue:
    """The catalogue of the document itself."""
    return Catalogue(Path(__file__).parent / "text", "report", language)


def unique(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def outline(records: Sequence[Record], provenance: Record, words: Catalogue) -> list[Chapter]:
    """The chapters: stocks with a status first. A part belongs to the system that its name starts with."""
    chapters = []
    for system in provenance["systems"]:
        own = [record for record in records if f"{record['part']}_".startswith(f"{system}_")]
        own.sort(key=lambda record: record["part"] != system)
        chapters.append(_chapter(system, {r["part"]: r[words.language] for r in own}, provenance, words))
    chapters.sort(key=lambda chapter: not any(line.get("zone") for line in chapter.headline))
    count: Counter[str] = Counter()
    for block in (block for chapter in chapters for block in chapter.blocks()):
        if block["kind"] == "figure" or block.get("grid"):
            count[block["kind"]] += 1
            block["number"] = count[block["kind"]]
    return chapters


def _chapter(system: str, parts: dict[str, Record], provenance: Record, words: Catalogue) -> Chapter:
    main = parts.get(system, {})
    headline = [line for part in parts.values() for line in part["headline"]]
    inputs, skipped, notes = (
        [row for row in provenance[key] if row["system"] == system] for key in ("inputs", "skipped", "notes")
    )
    stages = [words.term(system, row["stage"]) for row in skipped]
    cautions = {
        "warnings": [line["text"] for line in headline if line["kind"] == "warning"]
        + [text for part in parts.values() for text in part["warnings"]],
        "stand_ins": [text for part in parts.values() for text in part["stand_ins"]]
        + [words.message(row["stand_in"]) for row in inputs if row["stand_in"]],
        "skipped": [
            words.fill("labels", "skip", stage=stage, reason=words.message(row["reason"]))
            for stage, row in zip(stages, skipped, strict=True)
        ],
        "notes": [words.message(row["text"]) for row in notes] + _mixed_origins(inputs, words),
    }
    chapter = Chapter(
        system,
        main.get("title") or words.name(system),
        headline,
        {kind: unique(texts) for kind, texts in cautions.items() if texts},
        stages,
    )
    for key in SECTIONS:
        found = [
            ("" if name == system else part["title"], blocks)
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
