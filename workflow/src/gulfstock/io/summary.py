"""The rows of `summary.csv`: each system writes its part, and one job joins them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.io.store import Result, quantity
from gulfstock.notices import Severity, gathered, note, noticed, notices_of

COLUMNS = ("system", "quantity", "scenario", "year", "estimate", "lower", "upper", "unit", "stand_ins")

_NUMBERS = {
    "year": "year",
    "estimate": "estimate",
    "lower": "lower end of the 95% interval",
    "upper": "upper end of the 95% interval",
}


@dataclass(frozen=True)
class Row:
    """One estimate with its 95% interval. NaN is written as an empty cell."""

    quantity: str
    estimate: float
    lower: float = math.nan
    upper: float = math.nan
    unit: str = ""
    scenario: str = ""
    year: int | None = None


def rows(system: str, entries: Iterable[Row], sources: Iterable[Result] = ()) -> xr.Dataset:
    """A part of the summary. Its rows carry the stand-ins and warnings of ``sources``."""
    inherited = noticed(*sorted(gathered(*sources), key=str))
    cells = [{"system": system, **vars(entry), **inherited} for entry in entries]
    part = xr.Dataset(attrs=inherited)
    for column in (*COLUMNS, "warnings"):
        values = [cell[column] for cell in cells]
        if column in _NUMBERS:
            numbers = np.array([math.nan if value is None else float(value) for value in values])
            part[column] = quantity(
                "row", numbers, "year" if column == "year" else "see unit", _NUMBERS[column]
            )
        else:
            part[column] = quantity("row", np.array(values, dtype=str), "", column.replace("_", " "))
    return part


def advice_rows(system: str, entries: Iterable[Row], source: Result, show_unsound: bool) -> xr.Dataset:
    """Rows that are advice. Those of an unsound fit say so in `stand_ins`, and are empty unless shown.

    So an empty estimate without that label means that no harvest or TAC meets the objective.
    """
    if not notices_of(source, Severity.UNSOUND):
        return rows(system, entries, [source])
    shown = show_unsound and not source.attrs.get("failure")
    empty: dict[str, Any] = {} if shown else dict.fromkeys(["estimate", "lower", "upper"], math.nan)
    part = rows(system, (replace(entry, **empty) for entry in entries), [source])
    label = "; ".join(
        filter(None, [str(note("not_advice" if shown else "withheld")), part.attrs["stand_ins"]])
    )
    return part.assign(stand_ins=part["stand_ins"].copy(data=np.full(part.sizes["row"], label)))


def on_trial(stand_ins: str) -> bool:
    """Whether a stored row with this cell is one that `advice_rows` showed from an unsound fit."""
    return stand_ins.startswith("not advice")  # a row has no other mark of it, so this is part of the format


def join(parts: Iterable[xr.Dataset]) -> xr.Dataset:
    """Put parts end to end. Each row keeps its own stand-ins and warnings. A part that failed has no rows."""
    parts = list(parts)
    whole = xr.concat([part for part in parts if "row" in part.dims] or [rows("", [])], "row")
    return whole.drop_attrs(deep=False).assign_attrs(noticed(*parts))


def frame(summary: xr.Dataset) -> pd.DataFrame:
    """The summary as the table of `summary.csv`."""
    return pd.DataFrame({column: summary[column].values for column in COLUMNS}).astype({"year": "Int64"})
