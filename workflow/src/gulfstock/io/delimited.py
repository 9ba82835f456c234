"""Text files: their encoding, their delimiter and their cells."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid, make_grid
from gulfstock.io.limits import MAX_LINE, check_bytes, check_shape
from gulfstock.io.values import looks_numeric

#: Scores the first rows of a file as split by one delimiter; the highest score wins.
Judge = Callable[[list[list[str]]], float]

_DELIMITERS = "\t;|, "
_SAMPLE_LINES = 120
_END = "\uffff"
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|([^ \t\r\n]+)')
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Read what is not UTF-8 as Windows' Latin-1, so that a file pasted together from both reads too."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("gulfstock.latin", _as_windows)


def _encoding(file: str, data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if b"\0" not in head:
        return "utf-8-sig"
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    raise InputError(f"{file}: is not a table in text, xlsx or R format")


def _blocks(file: str, data: bytes) -> Iterator[list[str]]:
    encoding = _encoding(file, data)
    errors = "gulfstock.latin" if encoding == "utf-8-sig" else "strict"
    stream = io.TextIOWrapper(io.BytesIO(data), encoding, errors)
    try:
        while text := stream.read(50_000) + (rest := stream.readline(MAX_LINE + 1)):
            check_bytes(file, len(rest), MAX_LINE, "a line")
            if "\0" in text:
                raise InputError(f"{file}: holds null bytes, so it is damaged or is not a table")
            for invisible in "\ufeff\u200b\x1a":
                text = text.replace(invisible, "")
            yield io.StringIO(text).readlines()
    except UnicodeError:
        raise InputError(f"{file}: is damaged or cut short, as it is not valid {encoding.upper()}") from None


def text_lines(file: str, data: bytes) -> Iterator[str]:
    """The lines of a file in UTF-8, UTF-16, UTF-32 or Latin-1, with any line ending."""
    return chain.from_iterable(_blocks(file, data))


def _split(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    if delimiter == " ":
        return ([quoted.replace('""', '"') or bare for quoted, bare in _WORD.findall(line)] for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _choose_delimiter(sample: list[str], judge: Judge | None) -> str:
    """The delimiter that the judge likes best, then the one that sets most numbers apart."""

    def score(delimiter: str) -> tuple[float, float]:
        try:
            rows = [row[:200] for row in _split(sample, delimiter)]
        except csv.Error:
            return -1, -1
        numbers = sum(looks_numeric(cell) for row in rows if len(row) > 1 for cell in row[:20])
        splits = sum(len(row) > 1 for row in rows)
        # Spaces also come inside numbers and names, so they count for less.
        return judge(rows) if judge else 0, (numbers + splits) * (0.3 if delimiter == " " else 1)

    present = [delimiter for delimiter in _DELIMITERS if any(delimiter in line for line in sample)]
    return max(present if len(present) > 1 and judge is None else [*present, ","], key=score)


def _rows(file: str, lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    """The rows of the file. An added last line shows whether a quotation mark swallowed the end."""
    count = 0
    try:
        for row in _split(chain(lines, [_END]), delimiter):
            if row and row[-1].endswith(_END):
                if row == [_END]:
                    return
                break
            count += 1
            yield row
    except csv.Error:
        pass
    raise InputError(f"{file}, row {count + 1}: a quotation mark is never closed, or a cell is far too long")


def _has_row_names(sample: list[str], delimiter: str) -> bool:
    """Whether this is R's `write.table`, whose header has no cell above the quoted row names."""
    if len(sample) < 2 or not all(line.startswith('"') for line in sample) or delimiter == ",":
        return False
    header, *body = _split(sample, delimiter)
    return all(len(row) == len(header) + 1 for row in body)


def read_delimited(file: str, data: bytes, judge: Judge | None = None) -> Grid:
    length = max(data.count(b"\n"), data.count(b"\r"))
    check_shape(file, length, 1)
    lines = text_lines(file, data)
    sample = list(islice(lines, _SAMPLE_LINES))
    delimiter = _choose_delimiter([line[:5_000] for line in sample], judge)
    if _has_row_names([line[:100_000] for line in sample], delimiter):
        sample[0] = f'""{delimiter}{sample[0]}'
    return make_grid(file, _rows(file, chain(sample, lines), delimiter), "", delimiter, length)
