"""One stock's advisory report in one language, section by section."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gulfstock.report.advisory import changes, panels
from gulfstock.report.advisory.changes import Assessed, inputs_of, table_name
from gulfstock.report.advisory.content import Content
from gulfstock.report.advisory.settings import AdvisorySettings, Bilingual, StockParticulars
from gulfstock.report.advisory.word import Blank, Word
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document import overview
from gulfstock.report.document.outline import Chapter, unique, worded
from gulfstock.settings import Advised


@dataclass(frozen=True)
class Occasion:
    """What the reports of one assessment share. ``templates`` are by language."""

    results: Path
    now: Assessed
    settings: AdvisorySettings
    templates: Mapping[str, Path | None]
    before: Assessed | None


def advisory_words(language: str, names: Mapping[str, str]) -> Catalogue:
    """The catalogue of the document itself, with a chapter's ``names``."""
    return Catalogue(Path(__file__).parent / "text", "advisory", language, names)


def write(occasion: Occasion, name: str, stock: Advised, chapters: Mapping[str, Sequence[Chapter]]) -> None:
    """Write `advice/<name>.docx` and `.fr.docx`, from the web report's ``chapters`` in each language."""
    for language, file in Advised.files(name).items():
        by_key = {chapter.key: chapter for chapter in chapters[language]}
        chapter, lenders = by_key[stock.chapter], [by_key[key] for key in stock.lenders if key in by_key]
        words = advisory_words(language, chapter.names)
        report = _Report(occasion, name, stock, Content(chapter, lenders, words))
        report.whole().save(occasion.results / file)


class _Report:
    def __init__(self, occasion: Occasion, name: str, stock: Advised, content: Content) -> None:
        self.occasion, self.name, self.stock, self.content = occasion, name, stock, content
        self.words, self.chapter = content.words, content.chapter
        self.particulars = occasion.settings.stocks.get(name, StockParticulars())
        self.inputs = inputs_of(self.chapter, occasion.now.provenance)
        title = self.words.fill("title", name=self.chapter.title)
        self.word = Word(title, self.words, occasion.templates[self.words.language])

    def whole(self) -> Word:
        settings = self.occasion.settings
        self.word.paragraph(
            self.words.fill("series"), " ", self.given(settings.region, "region"), style="Subtitle"
        )
        if (card := overview.card(self.chapter)).unconverged:
            wholly = all(line["unsound"] for line in card.status + card.advice)
            banner = self.word.paragraph(self.words.fill("unsound" if wholly else "partly_unsound"))
            banner.runs[0].bold = True
        self.context()
        self.science_advice()
        self.basis()
        self.assessment()
        self.heading("uncertainty", 1)
        for text in [*self.content.uncertainty(), self.blank("uncertainty")]:
            self.word.bullet(text)
        self.heading("participants", 1)
        for person in settings.participants or [self.blank("participants")]:
            self.word.bullet(person)
        self.sources()
        return self.word

    def heading(self, key: str, level: int = 2) -> None:
        self.word.heading(self.words.fill("headings", key), level)

    def blank(self, key: str, **values: Any) -> Blank:
        return Blank(self.words.fill("blanks", key, name=self.name, **values))

    def given(self, text: Bilingual | None, key: str) -> str:
        return getattr(text, self.words.language, None) or self.blank(key)

    def show(self, items: Iterable[dict[str, Any]]) -> None:
        for item in items:
            notes = [f" {overview.sentence(note)}" for note in item.get("notes", ())]
            if "text" in item:
                self.word.paragraph(item["text"])
            elif item["kind"] == "table":
                self.word.table(item["grid"], item["caption"], *notes)
            else:  # its notes are in the picture
                picture = (self.occasion.results / item["image"]).read_bytes()
                self.word.figure(picture, item["alt"], item["caption"])

    def subsection(self, topic: str, blank: bool = False) -> None:
        """Nothing, if the stock has nothing under it and the author is asked for nothing."""
        if (items := self.content.items(topic)) or blank:
            self.heading(topic)
            self.show(items)
        if blank:
            self.word.paragraph(self.blank(topic))

    def context(self) -> None:
        self.heading("context", 1)
        context = self.given(self.particulars.context, "context")
        for text in [context] if isinstance(context, Blank) else re.split(r"\n\s*\n", context.strip()):
            self.word.paragraph(text if isinstance(text, Blank) else " ".join(text.splitlines()))
        self.word.paragraph(
            self.words.fill("meeting"), " ", self.given(self.occasion.settings.meeting, "meeting")
        )

    def science_advice(self) -> None:
        self.heading("science_advice", 1)
        for topic, texts in self.content.science_advice().items():
            self.heading(topic)
            for text in texts or [self.words.fill("nothing", topic)]:
                self.word.bullet(text)

    def basis(self) -> None:
        self.heading("basis", 1)
        self.subsection("approach")
        self.subsection("reference_points")
        self.heading("data")
        self.show(self.content.items("data"))
        rows = [
            [
                overview.sentence(table_name(row["table"], self.words)).removesuffix("."),
                self.words.fill("origins", row["origin"]),
                worded(row, "stand_in", self.words) if row["stand_in"] else "",
            ]
            for row in self.inputs
        ]
        width = 3 if any(row[2] for row in rows) else 2
        headers = [self.words.fill("labels", key) for key in ("input", "origin", "stand_in")]
        grid = {"headers": headers[:width], "rows": [row[:width] for row in rows], "numeric": [False] * width}
        self.word.table(grid, self.words.fill("captions", "inputs"))
        if before := self.occasion.before:
            self.heading("changes")
            sides = before, self.occasion.now, self.words
            self.word.paragraph(" ".join(changes.sentences(self.chapter, self.stock.place, *sides)))
            key = self.stock.place[-1] if self.stock.place else ""
            if moved := changes.grid(self.chapter.system, key, self.content.items("changes"), *sides):
                self.word.table(moved, self.words.fill("captions", "changes", name=before.name))

    def assessment(self) -> None:
        self.heading("assessment", 1)
        tac = self.particulars.tac
        for item in self.content.items("panels"):
            picture = panels.picture(item["panels"], tac, self.words, self.content.stamps(item))
            self.word.figure(picture, item["alt"], item["caption"], *[] if tac else [" ", self.blank("tac")])
        self.subsection("history")
        self.subsection("catches", blank=True)
        self.subsection("environment")
        self.subsection("options")

    def sources(self) -> None:
        self.heading("sources", 1)
        for text in sorted(self.content.texts("sources")):
            self.word.paragraph(text)
        for credit in unique(row["credit"] for row in self.inputs if row["credit"]):
            tables = [table_name(row["table"], self.words) for row in self.inputs if row["credit"] == credit]
            self.word.paragraph(self.words.fill("credit", tables=tables, credit=credit))
        if own := [table_name(row["table"], self.words) for row in self.inputs if row["origin"] == "user"]:
            self.word.paragraph(self.blank("sources", tables=own))
        made = self.occasion.now.provenance
        version = made["versions"]["gulfstock"]
        self.word.paragraph(
            self.words.fill("made", version=version, name=made["assessment"], seed=str(made["seed"]))
        )
