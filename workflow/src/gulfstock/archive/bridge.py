"""The bridge between two assessments: what went in differently, and how the results moved."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import GulfstockError
from gulfstock.io import store
from gulfstock.io.files import read_json
from gulfstock.io.summary import frame
from gulfstock.notices import labels
from gulfstock.run.ledger import Ledger, differences
from gulfstock.run.state import require_readable

KEY = ["system", "quantity", "scenario", "year"]

#: The quantities of `summary.csv` that are advice. The rest are estimates.
ADVICE = (
    *("harvest_limit", "harvest_limit_range", "pbr", "zone_probability", "p_above_lrp", "ssb_over_lrp"),
    *("largest_tac", "years_to_rebuild", "forecast_catch", "forecast_fbar", "forecast_ssb"),
)

#: A relative change below this is rounding.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Bridge:
    """How a later assessment differs from an earlier one."""

    inputs: list[str]
    settings: list[str]
    code: list[str]
    warnings: list[str]
    #: Every row of either summary, with `before`, `after`, `change`, `percent` and `moved`.
    rows: pd.DataFrame


def bridge(before: Path, after: Path) -> Bridge:
    """Compare two folders, each an archive or an assessment's results."""
    old, new = _provenance(before), _provenance(after)
    summaries = [store.read(folder / "summary.nc") for folder in (before, after)]
    warned = [set(labels(summary, "warnings")) for summary in summaries]
    return Bridge(
        inputs=list(_input_changes(before, after, old["inputs"], new["inputs"])),
        settings=_setting_changes(old, new),
        code=[*_shown(old["versions"], new["versions"]), *_code_changes(before, after)],
        warnings=[f"gone: {text}" for text in sorted(warned[0] - warned[1])]
        + [f"new: {text}" for text in sorted(warned[1] - warned[0])],
        rows=_movements(*map(frame, summaries)),
    )


def _provenance(folder: Path) -> dict[str, Any]:
    require_readable(folder)
    if not (found := read_json(folder / "provenance.json")):
        raise GulfstockError(f"{folder} is neither an archive nor a finished assessment: no provenance.json.")
    return found


def _shown(old: Any, new: Any) -> list[str]:
    return [f"{key}: {was} -> {now}" for key, was, now in differences(old, new)]


def _setting_changes(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    shared = [system for system in old["systems"] if system in new["systems"]]

    def settings(side: dict[str, Any]) -> dict[str, Any]:
        return {"seed": side["seed"], "systems": side["systems"], **{s: side["settings"][s] for s in shared}}

    return _shown(settings(old), settings(new))


def _code_changes(before: Path, after: Path) -> list[str]:
    old, new = (
        {record["job"]: record["code"] for record in Ledger(side).records()} for side in (before, after)
    )
    names = {name for job in old.keys() & new.keys() for name, _, _ in differences(old[job], new[job])}
    return [f"edited: {', '.join(sorted(names))}"] if names else []


def _input_changes(before: Path, after: Path, old: list[Any], new: list[Any]) -> Iterator[str]:
    was, now = ({(row["system"], row["table"]): row for row in side} for side in (old, new))
    for key in sorted(was.keys() | now.keys()):
        name = ".".join(key)
        if key not in was or key not in now:
            yield f"{name}: {'added' if key in now else 'no longer used'}"
            continue
        if was[key]["sha256"] != now[key]["sha256"]:
            tables = (store.read(side / "inputs" / key[0] / f"{key[1]}.nc") for side in (before, after))
            yield f"{name}: {'; '.join(table_changes(*tables)) or 'changed'}"
        if was[key]["stand_in"] != now[key]["stand_in"]:
            yield f"{name}: stand-in '{was[key]['stand_in']}' -> '{now[key]['stand_in']}'"


def _few(values: Any) -> str:
    values = list(values)
    return ", ".join(map(str, values[:8])) + (f" and {len(values) - 8} more" if values[8:] else "")


def table_changes(old: xr.Dataset, new: xr.Dataset) -> Iterator[str]:
    """The years, ages or groups that were added or dropped, and the values that were revised."""
    for dim in map(str, old.sizes):
        if dim in old.indexes and dim in new.indexes:
            for word, these, those in (("added", new, old), ("dropped", old, new)):
                if len(extra := these.indexes[dim].difference(those.indexes[dim])):
                    yield f"{dim} {_few(extra)} {word}"
        elif old.sizes[dim] != new.sizes.get(dim):
            yield f"{old.sizes[dim]} -> {new.sizes.get(dim, 0)} along {dim}"
    for name in old.data_vars.keys() & new.data_vars.keys():
        try:
            was, now = xr.align(old[name], new[name], join="inner")
        except ValueError:  # rows without labels, whose number changed
            continue
        revised = (was != now) & ~(was.isnull() & now.isnull())
        if count := int(revised.sum()):
            where = ""
            if "year" in revised.indexes:
                others = [dim for dim in revised.dims if dim != "year"]
                where = f" in {_few(revised.year.values[revised.any(others).values])}"
            yield f"{count} value{'s' * (count > 1)} of {name} revised{where}"


def _movements(old: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    sides = [
        side[[*KEY, "unit", "estimate"]].rename(columns={"estimate": name})
        for side, name in ((old, "before"), (new, "after"))
    ]
    rows = pd.merge(*sides, on=[*KEY, "unit"], how="outer", indicator="found_in")
    rows["found_in"] = rows.found_in.cat.rename_categories({"left_only": "before", "right_only": "after"})
    rows["change"] = rows.after - rows.before
    rows["percent"] = 100 * rows.change / rows.before.abs().replace(0, np.nan)
    same = np.isclose(rows.after, rows.before, rtol=ROUNDING, atol=0, equal_nan=True)
    return rows.assign(moved=~same | (rows.found_in != "both"))
