"""Reading a parameter's table. Its columns choose the distribution, or show that it holds raw samples."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.consumption.model.distributions import FAMILIES, TABULATED
from gulfstock.consumption.model.levels import spelling, spellings
from gulfstock.consumption.model.quantities import QUANTITIES
from gulfstock.consumption.settings import Label
from gulfstock.errors import InputError
from gulfstock.io.cells import Grid
from gulfstock.io.grid import read_grids
from gulfstock.io.header import SEARCHED_ROWS, find_header
from gulfstock.io.table import Column, Rule, Schema, faults, read_table, to_dataset

_Z95 = 1.959964

#: Other ways to write a distribution: their columns, and the family's arguments from them.
_RESTATED: dict[tuple[str, ...], Any] = {
    ("mean", "cv"): lambda t: {"mean": t["mean"], "sd": t["cv"] * t["mean"].abs()},
    ("median", "log_sd"): lambda t: {"log_mean": np.log(t["median"]), "log_sd": t["log_sd"]},
    ("lower", "median", "upper"): lambda t: {
        "log_mean": np.log(t["median"]),
        "log_sd": np.log(t["upper"] / t["lower"]) / (2 * _Z95),
    },
}
#: The layouts, in the order tried: one that lacks a column of another comes after it.
_LAYOUTS = [*(FAMILIES[name].arguments for name in reversed(TABULATED[1:])), *_RESTATED, ("value",)]
_IN_RANGE = ("value", "mean", "median", "min", "max")

_STRATA = [
    Column("stratum", "text", optional=True),
    Column("stratum_weight", above=0, optional=True),
]
_SAMPLES = {
    "diet_share": [
        Column("sample", "text", optional=True),
        Column("prey_weight", min=0),
        Column("total_weight", min=0),
    ],
    "stomach_weight": [Column("tow", "text", aliases=["set", "trait"]), Column("stomach_weight", min=0)],
}


@dataclass(frozen=True)
class Use:
    """What a table is for, which decides the columns that it may have."""

    predator: str
    parameter: str
    unit: str | None = None
    by_month: bool = False
    levels: Mapping[str, Sequence[Label]] = field(default_factory=dict)
    aliases: Mapping[str, Label] = field(default_factory=dict)

    def keys(self, yearly: bool) -> list[Column]:
        whole = {
            name: bool(of) and all(isinstance(one, int) for one in of) for name, of in self.levels.items()
        }
        return [
            Column("year", "integer", min=1800, max=2200, optional=not yearly),
            *([Column("month", "integer", min=1, max=12, optional=True)] if self.by_month else []),
            *(Column(name, "integer" if whole[name] else "text", optional=True) for name in self.levels),
        ]

    def column(self, name: str) -> Column:
        quantity = QUANTITIES[self.parameter]
        unit = self.unit or next(iter(quantity.units))
        limits: dict[str, Any] = {}
        if name in _IN_RANGE and unit in quantity.units:
            limits = {"min": quantity.low / quantity.units[unit], "max": quantity.high / quantity.units[unit]}
        if name in ("lower", "median"):
            limits |= {"min": None, "above": 0}
        elif name == "cv":
            limits = {"min": 0}
        central = name in ("value", "mean", "median")
        aliases = (
            [self.parameter, "value", "estimate", f"{name}_value"] if central else ["se"] * (name == "sd")
        )
        units = unit if name in (*_IN_RANGE, "sd", "mode", "lower", "upper") else "1"
        return Column(name, aliases=aliases, missing=True, units=units, **limits)


def _rules(layout: tuple[str, ...]) -> list[Rule]:
    family = next((one for one in FAMILIES.values() if one.arguments == layout), None)
    rules = [Rule(name, test, text) for (name, text), test in (family.rules if family else {}).items()]
    if "lower" in layout:
        outside = "must lie between lower and upper"
        rules.append(
            Rule("median", lambda t: (t["median"] < t["lower"]) | (t["median"] > t["upper"]), outside)
        )
    lone = "must not be missing while its row has other values"
    return rules + [Rule(name, partial(_blank_alone, name, layout), lone) for name in layout]


def _blank_alone(name: str, layout: tuple[str, ...], table: pd.DataFrame) -> pd.Series:
    return table[name].isna() & table[list(layout)].notna().any(axis=1)


def _schemas(use: Use) -> Iterator[Schema]:
    for yearly in (True, False):
        if use.parameter in _SAMPLES:
            excess = Rule(
                "prey_weight", lambda t: t.prey_weight > t.total_weight, "must not exceed total_weight"
            )
            yield Schema([*use.keys(yearly), *_STRATA, *_SAMPLES[use.parameter]], rules=[excess])
        keys = [*use.keys(yearly), Column("draw", "integer", aliases=["iteration"], optional=True)]
        for layout in _LAYOUTS:
            yield Schema([*keys, *map(use.column, layout)], [key.name for key in keys], rules=_rules(layout))


def _suits(grid: Grid, schema: Schema) -> bool:
    header = find_header(grid.cells[:SEARCHED_ROWS].tolist(), schema)
    return bool(header.positions) and not header.lacks(schema)


def _read_file(path: Path, use: Use) -> tuple[pd.DataFrame, Schema]:
    grids = read_grids(path)
    schema = next((schema for schema in _schemas(use) if any(_suits(grid, schema) for grid in grids)), None)
    if schema is None:
        layouts = "; ".join(", ".join(layout) for layout in _LAYOUTS)
        raise InputError(f"{path}: no row is a header with one of these sets of columns: {layouts}")
    frame = read_table(grids[0] if len(grids) == 1 else path, schema)
    if "stratum_weight" in frame:
        stratum = [frame[name] for name in ("year", *use.levels, "stratum") if name in frame]
        first = frame["stratum_weight"].groupby(stratum or np.zeros(len(frame))).transform("first")
        if found := faults(
            frame, frame["stratum_weight"] != first, "stratum_weight", "varies in its stratum"
        ):
            raise InputError(found)
    layout = tuple(column.name for column in schema.columns if column.name not in schema.key)
    if layout in _RESTATED:
        frame = frame.drop(columns=list(layout)).assign(**_RESTATED[layout](frame))
    return frame, schema


def _labels_in_name(path: Path, use: Use) -> dict[str, Label]:
    """The label of each level that a file's name holds, the longest if there are several."""
    name, found = f"_{spelling(path.stem)}_", {}
    for level, labels in use.levels.items():
        known = spellings([label for label in labels if isinstance(label, str)], use.aliases)
        if held := [text for text in known if f"_{text}_" in name]:
            found[level] = known[max(held, key=len)]
    return found


def _read_files(paths: Sequence[Path], use: Use) -> xr.Dataset:
    frames, found = [], []
    for path in paths:
        try:
            frame, schema = _read_file(path, use)
        except InputError as error:
            found += error.faults
            continue
        named = _labels_in_name(path, use) if len(paths) > 1 else {}
        frames.append(frame.assign(**{level: label for level, label in named.items() if level not in frame}))
    if found:
        raise InputError(found)
    for path, frame in zip(paths, frames, strict=True):
        if odd := set(frame) ^ set(frames[0]):
            raise InputError(
                f"{path} and {paths[0]} differ in {', '.join(sorted(odd))}. Listed files need the same "
                "columns, and each level as a column or as a label in the file's name"
            )
    whole = pd.concat(frames, keys=range(len(frames)))
    key = [name for name in schema.key if name in whole]
    if schema.key and (again := whole.duplicated(key).to_numpy() if key else np.arange(len(whole)) > 0).any():
        place = ", ".join(f"{name} {whole[name][again].iloc[0]}" for name in key) or "the value"
        raise InputError(f"{paths[whole.index[again][0][0]]}: {place} is given twice. Is a level missing?")
    table = to_dataset(whole.sort_values(key or list(whole)).reset_index(drop=True), schema)
    return table.squeeze("row", drop=True) if schema.key and not key else table


def read(paths: Sequence[Path], use: Use) -> xr.Dataset:
    """One table from one or more files. Of several, each may take a level's label from its name."""
    try:
        return _read_files(paths, use)
    except InputError as error:
        place = f"predator {use.predator}, parameter {use.parameter}"
        raise InputError(f"{place}: {fault}" for fault in error.faults) from None
