"""Write tables for people to open in a spreadsheet, where no text may run as a formula."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from gulfstock.io.files import atomic

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?([eE][+-]?\d+)?")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def _as_text(value: Any) -> Any:
    is_formula = isinstance(value, str) and _FORMULA.match(value) and not _NUMBER.fullmatch(value)
    return f"'{value}" if is_formula else value


def csv_text(frame: pd.DataFrame) -> str:
    """The frame as CSV, without its index. Text that starts like a formula gets a leading apostrophe."""
    safe = frame.copy()
    for position, dtype in enumerate(frame.dtypes):
        if not pd.api.types.is_numeric_dtype(dtype):
            safe.isetitem(position, frame.iloc[:, position].map(_as_text))
    return safe.rename(columns=_as_text).to_csv(index=False, lineterminator="\n")


def write_csv(frame: pd.DataFrame, path: Path | str) -> None:
    """Write `csv_text` in UTF-8, whole or not at all."""
    with atomic(Path(path)) as temporary:
        temporary.write_text(csv_text(frame), encoding="utf-8", newline="")


def _sheet_name(name: str, taken: list[str]) -> str:
    """A name that spreadsheets accept: at most 31 characters, some signs barred, and not yet taken."""
    base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name).strip("' ") or "table"
    title, count = base[:31], 1
    while title.lower() in map(str.lower, taken):
        count += 1
        title = f"{base[:26]} ({count})"
    return title


def write_workbook(sheets: Mapping[str, pd.DataFrame], path: Path | str) -> None:
    """Write an xlsx workbook with a sheet for each frame, whole or not at all."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    def cell(sheet: Any, value: Any) -> Any:
        if pd.isna(value):
            return None
        if isinstance(value, float) and abs(value) == float("inf"):
            value = str(value)
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, _CONTROL.sub(" ", value))
        text.data_type = "s"
        if _FORMULA.match(value):
            text.quotePrefix = True  # stays text when the cell is edited
        return text

    book = Workbook(write_only=True)
    for name, frame in sheets.items():
        sheet = book.create_sheet(_sheet_name(name, book.sheetnames))
        sheet.freeze_panes = "A2"
        for row in (frame.columns, *frame.itertuples(index=False, name=None)):
            sheet.append([cell(sheet, value) for value in row])
    with atomic(Path(path)) as temporary:
        book.save(temporary)
