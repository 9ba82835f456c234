"""The sheets of an xlsx workbook, as their saved values."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid, as_text, make_grid
from gulfstock.io.limits import MAX_BYTES, check_bytes, check_shape

# openpyxl's streaming reader shows neither of these, and both would pass for missing values.
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FAR_ROW = re.compile(rb'<row r="(\d{7,18})')
_MAX_ROW_BYTES = 5_000_000
_MAX_SHARED_BYTES = 20_000_000  # styles and shared text are held whole, at many times their size


def _check_sheet(file: str, xml: bytes) -> None:
    """openpyxl builds a row whole, and counts up to a row's number, so look at both beforehand."""
    check_shape(file, max([xml.count(b"<row"), *map(int, _FAR_ROW.findall(xml))]), 1)
    start = 0
    while start + _MAX_ROW_BYTES < len(xml):
        end = xml.rfind(b"row", start, start + _MAX_ROW_BYTES)
        if end < 0:
            raise InputError(f"{file}: a row is larger than the limit of {_MAX_ROW_BYTES // 1_000_000} MB")
        start = end + 1


def _check_archive(file: str, archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    check_bytes(file, sum(part.file_size for part in parts), MAX_BYTES, "the unpacked workbook")
    shared = sum(
        p.file_size for p in parts if p.filename.endswith(".xml") and "worksheets/" not in p.filename
    )
    check_bytes(file, shared, _MAX_SHARED_BYTES, "the workbook's shared text and styles")
    if "[Content_Types].xml" not in archive.namelist():
        raise InputError(f"{file}: is a zip archive or an OpenDocument file; save the table as xlsx or CSV")
    for part in parts:
        if "worksheets/" in part.filename:
            _check_sheet(file, archive.read(part))


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # the size that a sheet declares is often wrong
    for values in sheet.iter_rows(values_only=True):
        row = [as_text(value) for value in values]
        while row and not row[-1]:
            row.pop()
        yield row


def _read_sheet(file: str, sheet: Any, xml: bytes) -> Grid:
    formulas = [coordinate_to_tuple(cell.decode()) for cell in _UNCALCULATED.findall(xml)]
    width = max((column for _, column in formulas), default=0)
    rows = (row + [""] * (width - len(row)) for row in _rows(sheet))
    grid = make_grid(file, rows, sheet.title)
    for row, column in formulas:
        grid.cells[row - 1, column - 1] = "=…"
    for merged in _MERGED.findall(xml):
        left, top, right, bottom = range_boundaries(merged.decode())
        if left == right and top <= len(grid.cells) and left <= grid.cells.shape[1]:
            grid.cells[top:bottom, left - 1] = grid.cells[top - 1, left - 1]
    return grid


def read_workbook(file: str, data: bytes) -> list[Grid]:
    """A grid for each visible sheet. A cell merged down a column counts in each of its rows."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            _check_archive(file, archive)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            grids: list[Grid] = []
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    grids.append(_read_sheet(file, sheet, archive.read(sheet._worksheet_path)))
                    check_shape(file, 0, 0, others=sum(grid.cells.size for grid in grids))
            return grids
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of zip, XML and its own checks through
        raise InputError(f"{file}: is not a readable xlsx workbook ({str(error)[:120]})") from None
