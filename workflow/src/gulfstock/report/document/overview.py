"""The manager's screen, and the same in plain text for the end of a run."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document.outline import Chapter, unique

MOST_WARNINGS = 6
CLOSEST_TICKS = 25  # per cent of a gauge's width


@dataclass
class Card:
    """One system on the manager's screen.

    It names the warnings and stand-ins that its own sentences rest on. Only a flood of them leaves some
    `unlisted`. `side_warnings` and `other_stand_ins` are of side analyses alone, and are left to the chapter.
    """

    chapter: Chapter
    status: list[dict[str, Any]]
    advice: list[dict[str, Any]]
    warnings: list[str]
    unlisted: list[str]
    stand_ins: list[str]
    side_warnings: list[str]
    other_stand_ins: bool

    @property
    def zoned(self) -> dict[str, Any] | None:
        """The line of status whose zone is the system's. A system of several herds has none."""
        lines = [line for line in self.status if line["zone"]]
        return lines[0] if len(lines) == 1 else None

    def asides(self, words: Catalogue) -> list[str]:
        """What is left to the chapter, in sentences."""
        left = {"unlisted": len(self.unlisted), "side_warnings": len(self.side_warnings)}
        if self.other_stand_ins:
            count = left.pop("side_warnings")
            left["side_both" if count else "other_stand_ins"] = count or 1
        return [words.fill("labels", key, count=count) for key, count in left.items() if count]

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
    bearing = unique(own + (inherited if status else everything))
    bearing.sort(key=lambda text: text not in chapter.unsound)
    side = [text for text in everything if text not in bearing]
    other_stand_ins = "stand_ins" in chapter.cautions and not stand_ins
    listed, unlisted = bearing[:MOST_WARNINGS], bearing[MOST_WARNINGS:]
    return Card(chapter, status, advice, listed, unlisted, stand_ins, side, other_stand_ins)


def zone_name(line: Mapping[str, Any], words: Catalogue) -> str:
    """A line's zone, with its probability."""
    name = words.fill("labels", line["zone"])
    return name if line["chance"] is None else words.fill("labels", "zone", zone=name, chance=line["chance"])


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
        zone = f" ({zone_name(shown.zoned, words).lower()})" if shown.zoned else ""
        texts = [line["text"] for line in shown.status + shown.advice]
        texts += [words.fill("stamps", "warnings", items=text) for text in shown.warnings]
        if shown.stand_ins:
            texts.append(words.stamp("stand_ins", shown.stand_ins))
        texts += [
            words.fill("labels", "not_run", stages=text) for text in shown.chapter.cautions.get("skipped", [])
        ]
        texts += shown.asides(words)
        lines.append(shown.chapter.title + zone)
        for text in texts:
            printable = "".join(letter if letter.isprintable() else " " for letter in text)
            lines += textwrap.wrap(printable, 100, initial_indent="  ", subsequent_indent="    ")
    return "\n".join(lines) + "\n"
