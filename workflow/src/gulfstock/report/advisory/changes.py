"""What has changed in one stock's assessment since an earlier one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from gulfstock.io.summary import on_trial
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document.outline import Chapter, Record, rows_of
from gulfstock.report.numbers import MISSING
from gulfstock.settings import dug

MOST_SETTINGS = 8


@dataclass(frozen=True)
class Assessed:
    """An assessment's `provenance.json` and `summary.csv`, under its name."""

    name: str
    provenance: Record
    summary: pd.DataFrame


def inputs_of(chapter: Chapter, provenance: Record) -> list[Record]:
    return rows_of(provenance["inputs"], chapter.system, chapter.key)


def table_name(table: str, words: Catalogue) -> str:
    """A catalogue whose own name for this word is another thing's has it under `table_<name>`."""
    return words.find("names", f"table_{table}") or words.name(table)


def _leaves(settings: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(settings, Mapping):
        for name, value in settings.items():
            yield from _leaves(value, f"{key}.{name}" if key else name)
    else:
        yield key, settings


def sentences(
    chapter: Chapter, place: Sequence[str], before: Assessed, now: Assessed, words: Catalogue
) -> Iterator[str]:
    """The tables and the settings that differ. ``place`` is that of the stock's settings in its system's."""
    was, current = (
        {row["table"]: row["sha256"] for row in inputs_of(chapter, side.provenance)} for side in (before, now)
    )
    if not was:
        yield words.fill("changes", "absent", name=before.name)
        return
    yield words.fill("changes", "since", name=before.name)
    tables = {
        "revised": [name for name in current if was.get(name, current[name]) != current[name]],
        "added": [name for name in current if name not in was],
        "dropped": [name for name in was if name not in current],
    }
    for kind, names in tables.items():
        if names:
            yield words.fill("changes", kind, tables=[table_name(name, words) for name in names])
    if not any(tables.values()):
        yield words.fill("changes", "same_data")
    old, new = (
        dict(_leaves(dug(side.provenance["settings"], [chapter.system, *place]))) for side in (before, now)
    )
    keys = [key for key in new if old.get(key, new[key]) != new[key]]
    if rest := keys[MOST_SETTINGS:]:
        keys[MOST_SETTINGS:] = [words.fill("changes", "more", count=len(rest))]
    if keys:
        yield words.fill("changes", "settings", keys=keys)
    # These are the user's new rules or runs, and also whatever a later gulfstock has gained.
    if alone := len(old.keys() ^ new.keys()):
        yield words.fill("changes", "settings_of_one", count=alone)
    elif not keys:
        yield words.fill("changes", "same_settings")


def grid(
    system: str, key: str, followed: Sequence[Record], before: Assessed, now: Assessed, words: Catalogue
) -> dict[str, Any] | None:
    """Each followed quantity then and now. One that is by year is taken in the last year of both.

    ``key`` is the stock's scenario, if its system has several stocks.
    """
    rows = []
    for item in followed:
        old, new = (
            side.summary.query(
                "system == @system and quantity == @quantity and scenario == @scenario",
                local_dict={
                    "system": system,
                    "quantity": item["quantity"],
                    "scenario": item["scenario"] or key,
                },
            )
            for side in (before, now)
        )
        both = old.merge(new, on=["year", "unit"], suffixes=("_old", "")).sort_values("year")
        if both.empty:
            continue
        last = both.iloc[-1]
        # Advice that was shown on trial, from a fit that had not converged, is no basis for a comparison.
        was = float("nan") if on_trial(str(last["stand_ins_old"])) else last["estimate_old"]
        change = last["estimate"] / was - 1 if was else float("nan")
        year = MISSING if pd.isna(last["year"]) else str(int(last["year"]))
        numbers = [(was, ".3s"), (last["estimate"], ".3s"), (change, "+.0%")]
        rows.append([item["label"], year, *(words.numbers.format_field(*number) for number in numbers)])
    headers = [words.fill("labels", key) for key in ("quantity", "year", "before", "ours", "difference")]
    return {"headers": headers, "rows": rows, "numeric": [False, *[True] * 4]} if rows else None
