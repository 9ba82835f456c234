"""A bridge between two assessments, as text for the terminal."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from gulfstock.archive.bridge import ADVICE, Bridge

#: How many scenarios of one estimate are shown. Advice is always shown whole.
SCENARIOS = 6


def text(bridge: Bridge) -> str:
    advice = bridge.rows.quantity.isin(ADVICE)
    sections = {
        "Inputs": bridge.inputs,
        "Settings": bridge.settings,
        "Code and versions": bridge.code,
        "Warnings": bridge.warnings,
        "Estimates": list(_movements(bridge.rows[~advice], SCENARIOS)),
        "Advice": list(_movements(bridge.rows[advice], None)),
    }
    return "\n\n".join("\n  ".join([title, *(lines or ["no change"])]) for title, lines in sections.items())


def _movements(rows: pd.DataFrame, most: int | None) -> Iterator[str]:
    for (system, quantity), of_quantity in rows.groupby(["system", "quantity"], sort=False):
        moved = [series for _, series in of_quantity.groupby("scenario", sort=False) if series.moved.any()]
        if most:
            moved.sort(
                key=lambda series: (series.scenario.iloc[0] != "", -series.percent.abs().fillna(0).max())
            )
        for series in moved[:most]:
            scenario = series.scenario.iloc[0]
            yield f"{system} {quantity}{f' ({scenario})' if scenario else ''}: {_series(series)}"
        if most and moved[most:]:
            yield f"{system} {quantity}: {len(moved) - most} more scenarios moved less (--csv lists them)"


def _series(series: pd.DataFrame) -> str:
    """The last year that both have, the year that moved most, and a newly added last year."""
    series = series.sort_values("year")
    shared = series[series.found_in == "both"]
    shown = [*shared.index[-1:], *shared.percent.abs().dropna().loc[lambda size: size > 0].nlargest(1).index]
    return "; ".join(_row(series.loc[label]) for label in dict.fromkeys([*shown, series.index[-1]]))


def _row(row: Any) -> str:
    year = "" if pd.isna(row.year) else f"{row.year}: "
    before = "absent" if row.found_in == "after" else _number(row.before)
    after = "absent" if row.found_in == "before" else _number(row.after)
    percent = "" if pd.isna(row.percent) else f" ({row.percent:+.1f}%)"
    return f"{year}{before} -> {after}{percent}"


def _number(value: float) -> str:
    if pd.isna(value):
        return "none"
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
