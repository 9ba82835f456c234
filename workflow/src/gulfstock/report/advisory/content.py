"""What one stock's advisory report says: its chapter's headline and briefs, within the limits on words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document import overview
from gulfstock.report.document.outline import Chapter, unique

#: Science Advice has at most this many words, and Sources of Uncertainty fewer.
MOST_WORDS = 500
#: Kept for the section's headings and blanks, and for the sentence that counts what is left out.
_RESERVE = 60
BULLETS = ("status", "trends", "ecosystem", "advice")


@dataclass
class Content:
    """``lenders`` are the chapters of other systems that have something to say of this stock."""

    chapter: Chapter
    lenders: Sequence[Chapter]
    words: Catalogue

    def items(self, topic: str, bullets: bool = False) -> list[dict[str, Any]]:
        """A topic's items, each under its herd's name if it has one.

        A run of sentences becomes one paragraph. Among ``bullets``, only those about one herd do.
        """
        found = [
            item for one in (self.chapter, *self.lenders) for item in one.brief if item["topic"] == topic
        ]
        if topic == "ecosystem":  # these may rest on other data than the advice does, or on another system
            found = [item | {"text": " ".join([item["text"], *self.stamps(item)])} for item in found]
        joined = []
        for (about, short), run in groupby(found, lambda item: (item["about"], item["kind"] == "sentence")):
            items = list(run)
            if short and (about or not bullets):
                items = [items[0] | {"text": " ".join(item["text"] for item in items)}]
            for item in items:
                named = [key for key in ("text", "caption", "label") if about and key in item]
                joined.append(item | {key: f"{about}. {item[key]}" for key in named})
        return joined

    def texts(self, topic: str) -> list[str]:
        """A topic's bullets."""
        return unique(item["text"] for item in self.items(topic, bullets=True))

    def stamps(self, item: dict[str, Any]) -> list[str]:
        flags = [flag for flag in ("stand_ins", "warnings") if item.get(flag)]
        return [overview.sentence(self.words.stamp(flag, item[flag])) for flag in flags]

    def science_advice(self) -> dict[str, list[str]]:
        """The bullets by heading. If there are too many, cautions, status and advice are kept first."""
        card = overview.card(self.chapter)
        status, advice = ([line["text"] for line in lines] for lines in (card.status, card.advice))
        if card.zoned:
            status.insert(0, self.words.fill("zones", card.zoned["zone"], chance=card.zoned["chance"]))
        cautions = [self.words.fill("caution", text=overview.sentence(text)) for text in card.warnings]
        cautions += self.stamps({"stand_ins": card.stand_ins})
        bullets = {topic: self.texts(topic) for topic in BULLETS}
        bullets |= {"status": status + bullets["status"], "advice": advice + bullets["advice"] + cautions}
        ranked = unique(
            [*cautions, *status, *advice, *(text for texts in bullets.values() for text in texts)]
        )
        kept = _within_limit(ranked)
        found = {topic: [text for text in texts if text in kept] for topic, texts in bullets.items()}
        if len(kept) < len(ranked):
            found["advice"].append(self.words.fill("left_out", count=len(ranked) - len(kept)))
        return found

    def uncertainty(self) -> list[str]:
        """The warnings and stand-ins behind the advice, then its ranges, then the rest of the chapter's."""
        card, cautions = overview.card(self.chapter), self.chapter.cautions
        lent = [item for one in self.lenders for item in one.brief if item["kind"] == "sentence"]
        side = unique(
            [*cautions.get("stand_ins", []), *(text for item in lent for text in item["stand_ins"])]
        )
        ranked = list(map(overview.sentence, card.warnings + card.unlisted))
        if card.stand_ins:
            ranked.append(self.words.fill("stand_ins", items=self.words.join(card.stand_ins)))
        ranked += self.texts("uncertainty")
        ranked += [
            overview.sentence(self.words.fill("side_warning", text=text)) for text in card.side_warnings
        ]
        if side := [text for text in side if text not in card.stand_ins]:
            ranked.append(self.words.fill("side_stand_ins", items=self.words.join(side)))
        ranked += [self.words.fill("not_run", text=text) for text in cautions.get("skipped", [])]
        kept = _within_limit(ranked)
        return kept + [self.words.fill("left_out", count=len(ranked) - len(kept))] * (len(kept) < len(ranked))


def _within_limit(ranked: Iterable[str]) -> list[str]:
    """As many whole texts as fit, taken in order. Words are counted as Word counts them, or more."""
    kept, room = [], MOST_WORDS - _RESERVE
    for text in ranked:
        if len(text.split()) <= room:
            kept.append(text)
            room -= len(text.split())
    return kept
