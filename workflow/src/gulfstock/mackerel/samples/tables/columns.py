"""What the tables of samples share: how they give a date, and how they are stored."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, faults
from gulfstock.mackerel.samples.model.frames import Descriptions


def optional(name: str, kind: str = "number", **limits: object) -> Column:
    """A column that may be absent or have blanks."""
    return Column(name, kind, optional=True, missing=True, **limits)  # type: ignore[arg-type]


DATE_COLUMNS = (
    Column("year", "integer", optional=True, min=1800, max=2200),
    optional("date", "date"),
    optional("day_of_year", aliases=("doy", "julian_day", "jour_julien", "jour_de_l_annee"), min=1, max=366),
    optional(
        "quarter", "text", aliases=("trimestre",), choices={f"{n}": (f"Q{n}", f"T{n}") for n in range(1, 5)}
    ),
    optional("month", "integer", aliases=("mois",), min=1, max=12),
    optional("day", "integer", aliases=("jour",), min=1, max=31),
)


def column(frame: pd.DataFrame, name: str) -> pd.Series:
    """A column of numbers, all missing if the table lacks it."""
    return frame[name].astype(float) if name in frame else pd.Series(np.nan, frame.index)


def calendar(frame: pd.DataFrame, path: Path) -> tuple[pd.DataFrame, list[str]]:
    """The year, quarter, month and day of the year that each row gives, by whichever columns, and faults."""
    if "year" not in frame and "date" not in frame:
        raise InputError(f"{path}: needs a column `year` or `date`.")
    date = frame["date"] if "date" in frame else pd.Series(pd.NaT, frame.index, "M8[s]")
    year = column(frame, "year").fillna(date.dt.year)
    found = (
        faults(
            frame, year.isna() | (date.notna() & (date.dt.year != year)), "date", "must be in the row's year"
        )
        if "date" in frame
        else []
    )
    year = year.fillna(1970).astype(int)
    first = (year.to_numpy() - 1970).astype("M8[Y]")
    month, day = column(frame, "month"), column(frame, "day")
    start = (first.astype("M8[M]") + (month.fillna(1).to_numpy(int) - 1)).astype("M8[D]")
    of_year = (start - first).astype(int) + day.where(month.notna())
    of_year = column(frame, "day_of_year").fillna(date.dt.day_of_year).fillna(of_year)
    reached = (first.astype("M8[D]") + (of_year.fillna(1).to_numpy(int) - 1)).astype("M8[M]")
    of_day = ((reached - first).astype(int) + 1).clip(max=12)
    if "day" in frame:
        found += faults(
            frame, day.notna() & month.notna() & (of_day != month), "day", "is not a day of that month"
        )
    month = month.fillna(pd.Series(of_day, frame.index).where(of_year.notna()))
    quarter = (
        pd.to_numeric(frame["quarter"], errors="coerce") if "quarter" in frame else column(frame, "quarter")
    )
    of_month = (month + 2) // 3
    if "quarter" in frame:
        found += faults(
            frame, (quarter - of_month).abs() > 0, "quarter", "is not the quarter of the row's date"
        )
    quarter = quarter.fillna(of_month)
    return pd.DataFrame({"year": year, "quarter": quarter, "month": month, "day": of_year}), found


def stored(frame: pd.DataFrame, descriptions: Descriptions) -> xr.Dataset:
    """The described columns that the frame has, sorted so that the order of a file's rows does not matter."""
    kept: Mapping = {name: text for name, text in descriptions.items() if name in frame}
    frame = frame.sort_values(list(kept))
    values = {name: frame[name].to_numpy(None if text[0] else str) for name, text in kept.items()}
    return xr.Dataset({name: quantity("row", values[name], *text) for name, text in kept.items()})
