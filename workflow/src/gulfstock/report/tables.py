"""Tables: the values that are saved, and the text that the page shows."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd

from gulfstock.notices import Notice
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.numbers import MISSING, plain

NO_INTERVAL = (math.nan, math.nan)


class Comparison(NamedTuple):
    """One of our values and the paper's, shown with `spec`.

    `agrees` says whether a stated tolerance is met, where there is one. The difference is shown in per
    cent of the paper's value, or, without `relative`, in the quantity's own unit.
    """

    label: str
    ours: Any
    paper: Any
    spec: str = ""
    our_interval: tuple[Any, Any] = NO_INTERVAL
    paper_interval: tuple[Any, Any] = NO_INTERVAL
    agrees: bool | None = None
    relative: bool = True


def flagged(frame: pd.DataFrame, stand_ins: str, warnings: str) -> pd.DataFrame:
    """The frame with its stand-ins on every row, unless it has its own, and any warnings."""
    if "stand_ins" not in frame:
        frame = frame.assign(stand_ins=stand_ins)
    if warnings and "warnings" not in frame:
        frame = frame.assign(warnings=warnings)
    return frame


def portable(frame: pd.DataFrame) -> dict[str, Any]:
    """The frame as JSON values, for the workbook."""
    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return {"columns": [str(column) for column in frame.columns], "data": rows}


def display(
    frame: pd.DataFrame,
    words: Catalogue,
    headers: Mapping[str, str],
    formats: Mapping[Any, str] | str,
    values: Mapping[str, Any],
) -> dict[str, Any]:
    """Headers and cells as text, and which columns hold numbers."""
    frame = frame.drop(columns=["stand_ins", "warnings"], errors="ignore")
    known = [headers, words.own.get("labels", {}), words.own.get("names", {}), words.common["labels"]]
    titles, columns, numeric = [], [], []
    for name, column in frame.items():
        template = next((entries[str(name)] for entries in known if str(name) in entries), None)
        if template:
            titles.append(words.numbers.vformat(template, (), values))
        else:
            titles.append(words.name(name) if isinstance(name, str) else words.numbers.format_field(name))
        if isinstance(formats, str):
            spec = formats if column.dtype.kind == "f" else ""
        else:
            spec = formats.get(name, "")
        if not spec and name == "year":
            spec = "d"
        columns.append([_cell(cell, spec, words) for cell in column.tolist()])
        numeric.append(column.dtype.kind in "iuf" or all(text[:1] in "0123456789+−–" for text in columns[-1]))
    return {"headers": titles, "rows": list(zip(*columns, strict=True)), "numeric": numeric}


def comparison(rows: Sequence[Comparison]) -> pd.DataFrame:
    """The saved form of a comparison."""
    frame = pd.DataFrame(
        [
            (row.label, *map(_real, (row.ours, *row.our_interval, row.paper, *row.paper_interval)))
            for row in rows
        ],
        columns=["quantity", "ours", "our_lower", "our_upper", "paper", "paper_lower", "paper_upper"],
    )
    frame["difference"] = frame.ours - frame.paper
    frame["relative_difference"] = frame.difference / frame.paper.abs().where(frame.paper != 0)
    frame["agrees"] = [None if row.agrees is None else bool(row.agrees) for row in rows]
    return frame


def display_comparison(rows: Sequence[Comparison], words: Catalogue) -> dict[str, Any]:
    """A comparison as text; `marked` lists the rows that miss their tolerance."""
    number = words.numbers.format_field

    def with_interval(value: Any, interval: tuple[Any, Any], spec: str) -> str:
        if math.isnan(_real(interval[0])):
            return number(value, spec)
        estimate, lower, upper = (number(item, spec) for item in (value, *interval))
        return words.fill("labels", "with_interval", estimate=estimate, lower=lower, upper=upper)

    names = ["quantity", "ours", "paper", "difference"]
    judged = any(row.agrees is not None for row in rows)
    cells = []
    for row, saved in zip(rows, comparison(rows).itertuples(), strict=True):
        if row.relative and saved.paper != 0:
            difference = number(saved.relative_difference, "+.1%")
        elif row.spec.endswith("%"):
            points = number(100 * saved.difference, f"+{row.spec.strip('+%')}f")
            difference = words.fill("labels", "percentage_points", difference=points)
        else:
            difference = number(saved.difference, "+" + (row.spec.lstrip("+") or ".2s"))
        ours = with_interval(row.ours, row.our_interval, row.spec)
        paper = with_interval(row.paper, row.paper_interval, row.spec)
        cells.append([row.label, ours, paper, difference] + [_cell(row.agrees, "", words)] * judged)
    return {
        "headers": [words.fill("labels", name) for name in names + ["agrees"] * judged],
        "rows": cells,
        "numeric": [False, True, True, True] + [False] * judged,
        "marked": [index for index, row in enumerate(rows) if row.agrees is not None and not row.agrees],
    }


def _real(value: Any) -> float:
    return math.nan if value is None else float(value)


def _cell(value: Any, spec: str, words: Catalogue) -> str:
    if pd.isna(value):
        return MISSING
    if isinstance(value, pd.Timestamp):
        return value.date().isoformat()
    value = plain(value)
    if isinstance(value, bool):
        return words.fill("labels", "yes" if value else "no")
    if isinstance(value, str | Notice):
        return words.name(value) if isinstance(value, str) else words.notice(value)
    return words.numbers.format_field(value, spec)
