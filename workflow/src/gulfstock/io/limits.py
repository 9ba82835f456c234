"""How large an input may be. Each limit is checked before the memory it guards is taken."""

from pathlib import Path

from gulfstock.errors import InputError

MAX_BYTES = 100_000_000
MAX_ROWS = 2_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 20_000_000
MAX_LINE = 1_000_000


def check_bytes(name: str, size: int, limit: int = MAX_BYTES, what: str = "the file") -> None:
    if size > limit:
        raise InputError(f"{name}: {what} is larger than the limit of {limit // 1_000_000} MB")


def check_shape(name: str, rows: int, columns: int, others: int = 0) -> None:
    """Refuse a table of this shape, in a file whose other tables hold `others` cells."""
    for count, limit, what in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (rows * columns + others, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise InputError(f"{name}: the table has more than the limit of {limit:,} {what}")


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    try:
        if not path.is_file():
            problem = "is a folder or a device, not a file" if path.exists() else "no such file"
            raise InputError(f"{path}: {problem}")
        check_bytes(str(path), path.stat().st_size, limit)
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None
