"""The manager's screen, and the same in plain text for the end of a run."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document.outline import Chapter, unique

MOST_WARNINGS = 3
CLOSEST_TICKS = 25  # per cent of a gauge's width


@dataclass
class Card:
    """One system on the manager's screen.

    It names the warnings and stand-ins that its own sentences rest on. `others` counts the warnings left
    for the chapter, and `other_stand_ins` says that only side analyses use stand-ins.
    """

    chapter: Chapter
    zone: str | None
    status: list[dict[str, Any]]
    advice: list[dict[str, Any]]
    warnings: list[str]
    stand_ins: list[str]
    others: int
    other_stand_ins: bool

    @property
    def unconverged(self) -> bool:
        """Whether the status or the advice rests on a fit that did not converge."""
        return any(line["unsound"] for line in self.status + self.advice)


def card(chapter: Chapter) -> Card:
    status, advice, cautions = (
        [line for line in chapter.headline if line["kind"] == kind]
        for kind in ("status", "advice", "warning")
    )
    inherited = [text for line in status + advice for text in line["warnings"]]
    own = [line["text"] for line in cautions]
    stand_ins = unique(text for line in status + advice for text in line["stand_ins"])
    everything = chapter.cautions.get("warnings", [])
    gravest_first = partial(sorted, key=lambda text: text not in chapter.unsound)
    ranked = gravest_first(unique(inherited if status else everything))
    warnings = gravest_first(unique(own + ranked[: max(MOST_WARNINGS - len(own), 2)]))
    other_stand_ins = "stand_ins" in chapter.cautions and not stand_ins
    zone = next((line["zone"] for line in status if line["zone"]), None)
    return Card(
        chapter, zone, status, advice, warnings, stand_ins, len(everything) - len(warnings), other_stand_ins
    )


def positions(gauge: Mapping[str, float] | None) -> dict[str, Any] | None:
    """Where a gauge's values lie, in per cent of its width; None if they cannot be drawn."""
    if not gauge or not all(math.isfinite(gauge[key]) for key in ("estimate", "limit", "upper_reference")):
        return None
    end = max(1.4 * gauge["upper_reference"], 1.4 * gauge["limit"], 1.15 * gauge["estimate"])
    if gauge["upper"] > end:
        end = max(end, min(1.03 * gauge["upper"], 2 * gauge["estimate"]))
    if end <= 0:
        return None
    known = {key: value if not math.isnan(value) else gauge["estimate"] for key, value in gauge.items()}
    places: dict[str, Any] = {
        key: round(min(max(100 * value / end, 0), 100), 1) for key, value in known.items()
    }
    return places | {"crowded": places["limit"] < CLOSEST_TICKS}


def sentence(text: str) -> str:
    """A clause with a capital and a full stop, unless it opens with a name from the settings."""
    first = text.split(" ", 1)[0]
    opening = (
        text[0].upper() if first.replace("’", "").replace("-", "").isalpha() and first.islower() else text[:1]
    )
    return opening + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def plain_text(chapters: Sequence[Chapter], words: Catalogue) -> str:
    """The headline numbers and warnings, for a terminal."""
    lines = []
    for shown in map(card, chapters):
        zone = f" ({words.fill('labels', shown.zone).lower()})" if shown.zone else ""
        texts = [line["text"] for line in shown.status + shown.advice]
        texts += [words.fill("stamps", "warnings", items=text) for text in shown.warnings]
        if shown.stand_ins:
            texts.append(words.stamp("stand_ins", shown.stand_ins))
        texts += [
            words.fill("labels", "not_run", stages=text) for text in shown.chapter.cautions.get("skipped", [])
        ]
        if shown.others:
            texts.append(words.fill("labels", "others_in_report", count=shown.others))
        if shown.other_stand_ins:
            texts.append(words.fill("labels", "other_stand_ins"))
        lines.append(shown.chapter.title + zone)
        for text in texts:
            printable = "".join(letter if letter.isprintable() else " " for letter in text)
            lines += textwrap.wrap(printable, 100, initial_indent="  ", subsequent_indent="    ")
    return "\n".join(lines) + "\n"
