"""Open any table file as grids of text cells. The content decides the format, never the file's name."""

import bz2
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import Any

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid
from gulfstock.io.delimited import Judge, read_delimited, text_lines
from gulfstock.io.limits import MAX_BYTES, check_bytes, read_bytes
from gulfstock.io.lowestoft import MAX_LOWESTOFT_BYTES, is_lowestoft, read_lowestoft
from gulfstock.io.names import fold

__all__ = ["Grid", "preamble", "read_grids"]

_COMPRESSIONS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_R_DATA = re.compile(rb"RD[XA][23]\r?\n|X\n\0\0\0[\2\3]|A\r?\n[23]\r?\n\d{6}\r?\n")


def _unpacked(file: str, data: bytes) -> bytes:
    for magic, unpack in _COMPRESSIONS.items():
        if data.startswith(magic):
            try:
                with unpack(io.BytesIO(data)) as stream:
                    data = stream.read(MAX_BYTES + 1)
            except (OSError, EOFError, lzma.LZMAError, zlib.error):
                raise InputError(f"{file}: is damaged or cut short, and cannot be unpacked") from None
            check_bytes(file, len(data), what="the unpacked file")
            break
    return data


def read_grids(path: Path | str, judge: Judge | None = None) -> list[Grid]:
    """One grid for a text file, or one for each sheet, R table or Lowestoft survey."""
    file = str(path)
    data = _unpacked(file, read_bytes(Path(path)))
    if data.startswith(b"PK\3\4"):
        from gulfstock.io.workbook import read_workbook

        return read_workbook(file, data)
    if _R_DATA.match(data):
        from gulfstock.io.r_data import read_r_data

        return read_r_data(file, data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{file}: is an old xls workbook, or has a password; save it as plain xlsx or CSV")
    if data.startswith(b"version https://git-lfs"):
        raise InputError(f"{file}: is a Git LFS pointer; run `git lfs pull` to get the table itself")
    if is_lowestoft(islice(text_lines(file, data), 12)):
        check_bytes(file, len(data), MAX_LOWESTOFT_BYTES, "the Lowestoft file")
        return read_lowestoft(file, text_lines(file, data))
    return [read_delimited(file, data, judge)]


def preamble(path: Path | str) -> dict[str, str]:
    """The "key: value" lines at the top of a file, by folded key."""
    entries: dict[str, str] = {}
    for grid in read_grids(path)[:1]:
        for row in grid.cells[:50].tolist():
            key, colon, value = (grid.delimiter or " ").join(filter(None, row)).partition(":")
            if colon:
                entries.setdefault(fold(key), value.strip(grid.delimiter + " "))
    return entries
