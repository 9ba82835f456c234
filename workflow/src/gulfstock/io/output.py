"""Write tables for people to open in a spreadsheet, where no text may run as a formula."""

import io
import math
import re
from collections.abc import Mapping
from functools import cache, partial
from html import escape
from itertools import count
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd

from gulfstock.io.files import atomic

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?([eE][+-]?\d+)?")
#: The characters that XML, and so a workbook or a Word document, cannot hold.
NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767  # characters in a cell
_NO_ROWS = re.compile(rb"<sheetData\s*(?:/>|></sheetData>)")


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
    title, copy = base[:31], 1
    while title.lower() in map(str.lower, taken):
        copy += 1
        title = f"{base[:26]} ({copy})"
    return title


def _cell(value: Any, quoted: int) -> str:
    """A cell's XML, less its start and its place. ``quoted`` is the style that keeps edited text as text."""
    if isinstance(value, str):
        text = escape(NOT_XML.sub(" ", value[:_LONGEST_TEXT]), quote=False).replace("\r", "&#13;")
        style = f' s="{quoted}"' if _FORMULA.match(value) else ""
        return text and f'{style} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    if pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return f' t="b"><v>{int(value)}</v></c>'
    if isinstance(value, int | float | np.number) and math.isfinite(value):
        return f"><v>{value:.16g}</v></c>"
    return _cell(str(value), quoted)


def _rows(frame: pd.DataFrame, quoted: int) -> bytes:
    from openpyxl.utils import get_column_letter

    text = cache(partial(_cell, quoted=quoted))  # a column's few texts come again and again

    def cell(value: Any) -> str:
        return text(value) if isinstance(value, str) else _cell(value, quoted)

    columns = (
        [
            content and f'<c r="{letter}{row}"{content}'
            for row, content in enumerate(map(cell, [name, *values.tolist()]), 1)
        ]
        for letter, (name, values) in zip(map(get_column_letter, count(1)), frame.items(), strict=False)
    )
    rows = enumerate(zip(*columns, strict=True), 1)
    return "".join(f'<row r="{row}">{"".join(cells)}</row>' for row, cells in rows).encode()


def write_workbook(sheets: Mapping[str, pd.DataFrame], path: Path | str) -> None:
    """Write an xlsx workbook with a sheet for each frame, whole or not at all.

    openpyxl makes all of it but the rows, over which it would take ten times as long.
    """
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book, empty, quoted = Workbook(write_only=True), io.BytesIO(), 0
    for name in sheets:
        sheet = book.create_sheet(_sheet_name(name, book.sheetnames))
        sheet.freeze_panes = "A2"
        text = WriteOnlyCell(sheet)
        text.quotePrefix = True
        quoted = text.style_id
    book.save(empty)
    frames = {sheet.path[1:]: frame for sheet, frame in zip(book, sheets.values(), strict=False)}
    with (
        atomic(Path(path)) as temporary,
        ZipFile(empty) as parts,
        ZipFile(temporary, "w", ZIP_DEFLATED) as full,
    ):
        for name in parts.namelist():
            content = parts.read(name)
            if name in frames:
                before, after = _NO_ROWS.split(content)
                content = b"%b<sheetData>%b</sheetData>%b" % (before, _rows(frames[name], quoted), after)
            full.writestr(name, content)
