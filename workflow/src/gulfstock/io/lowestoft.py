"""ICES Lowestoft (VPA suite) files: a title, four lines of codes, then numbers by year and age."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid, as_text, make_grid
from gulfstock.io.limits import check_shape
from gulfstock.io.values import decimal_marks, is_missing, looks_numeric, parse_number

MAX_LOWESTOFT_BYTES = 5_000_000

_WHOLE = re.compile(r"-?\d{1,9}")
_MINUS_ONE = re.compile(r"-1([.,]0*)?")
_PLAIN = re.compile(r"-?\d{1,30}(\.\d*)?([eE][+-]?\d\d?)?", re.ASCII)
_BY_YEAR_AND_AGE, _BY_AGE, _ONE_VALUE, _BY_YEAR, _SEVERAL_BY_YEAR = 1, 2, 3, 5, 6
#: How far down a file its years may stand.
_HEADER_LINES = 5


class Line(NamedTuple):
    number: int
    words: list[str]
    text: str = ""


@dataclass(frozen=True)
class Block:
    """A matrix file, or one fleet of a survey file."""

    file: str
    years: range
    #: None for an index.
    ages: range | None
    #: The number of the header's line of ages.
    line: int
    #: A row for each year, cut to the width that the header calls for. A survey's starts with its effort.
    body: list[Line]
    #: The rows that have more numbers than that, and the rows beyond those that it calls for.
    spare: list[Line]
    unread: list[Line]
    by_age: bool = True
    #: A survey's name, and its start and end in the year.
    name: str = ""
    times: tuple[float, float] | None = None

    @property
    def ragged(self) -> bool:
        """Whether only some rows have spare numbers, as when one value is split in two."""
        rows = {line.number for line in self.body}
        return bool(self.spare) and (
            len(self.spare) < len(rows) or len({len(one.words) for one in self.spare}) > 1
        )

    def values(self) -> np.ndarray:
        """By year and column. A survey's are over its effort, and NaN where either is negative."""
        words = {word for line in self.body for word in line.words}
        decimal = "," if any("," in word for word in words) and decimal_marks(words) == {","} else None
        faults: list[str] = []
        values = np.array([_numbers(self.file, line, faults, decimal) for line in self.body])
        if faults:
            raise InputError(list(dict.fromkeys(faults))[:50])
        if self.times is None:
            return values
        effort, caught = values[:, :1], values[:, 1:]
        return np.where(caught >= 0, caught, np.nan) / np.where(effort > 0, effort, np.nan)


def _numbers(file: str, line: Line, faults: list[str], decimal: str | None = None) -> list[float]:
    numbers = []
    for column, word in enumerate(line.words, 1):
        try:
            numbers.append(float(word) if _PLAIN.fullmatch(word) else parse_number(word, decimal))
        except ValueError as error:
            faults.append(f'{file}, row {line.number}, column {column}, value "{word[:40]}": {error}')
            numbers.append(np.nan)
    return numbers


def _numbered(lines: Iterable[str]) -> list[Line]:
    """The lines after the title that hold something. A comma or semicolon parts words, if no space does."""
    numbered = []
    for number, line in enumerate(lines, 1):
        words = [word.strip(',;"') for word in line.partition("#")[0].split()]
        if len(words) == 1:
            words = words[0].split(";") if ";" in words[0] else words
        if number > 1 and any(words):
            numbered.append(Line(number, [word for word in words if word], line))
    if any(re.fullmatch(r"\d{4},\d{4}", line.words[0]) for line in numbered[:_HEADER_LINES]):
        return [line._replace(words=" ".join(line.words).replace('"', "").split(",")) for line in numbered]
    return numbered


def _codes(line: Line) -> list[int]:
    """The whole numbers that start a line; a comment may follow them."""
    codes = []
    for word in line.words:
        if not _WHOLE.fullmatch(word):
            break
        codes.append(int(word))
    return codes


def _is_value(word: str) -> bool:
    return bool(_PLAIN.fullmatch(word)) or looks_numeric(word) or is_missing(word)


def _is_years(line: Line) -> bool:
    codes = _codes(line)
    return len(codes) == 2 and min(codes) >= 1000 and not any(map(_is_value, line.words[2:3]))


def _is_timing(line: Line) -> bool:
    return len(line.words) >= 4 and all(map(_is_value, line.words[:4]))


def _years_at(lines: list[Line]) -> int | None:
    return next((at for at, line in enumerate(lines[:-3][:_HEADER_LINES]) if _is_years(line)), None)


def is_lowestoft(first_lines: Iterable[str]) -> bool:
    lines = _numbered(first_lines)
    if not (at := _years_at(lines)):
        return False
    if _is_timing(lines[at + 1]):
        return at > 1 and len(_codes(lines[at - 2])) == 1
    return [len(_codes(line)) for line in lines[at - 1 : at + 3]] == [2, 2, 2, 1] and _codes(lines[at + 2])[
        0
    ] < 10


def _span(file: str, line: Line, what: str) -> range:
    codes = _codes(line)
    if len(codes) != 2 or codes[0] > codes[1]:
        raise InputError(
            f'{file}, row {line.number}, value "{" ".join(line.words)}": must give the first and last {what}'
        )
    return range(codes[0], codes[1] + 1)


def _fitted(
    file: str, lines: list[Line], rows: int, width: int, declared: str, more: bool = False
) -> tuple[list[Line], list[Line], list[Line]]:
    """A block's `body`, `spare` and `unread`. Notes may follow its rows, and with ``more``, so may rows."""
    count = next((at for at, line in enumerate(lines) if at >= rows and not _is_value(line.words[0])), None)
    body = lines[: rows if more else count]
    faults = [
        f"{file}, row {line.number}: has {len(line.words)} values where the header lines call for {width}"
        for line in body
        if len(line.words) < width
    ][:50]
    if len(body) != rows:
        faults.append(f"{file}: has {len(body)} rows of values where {declared} calls for {rows}")
    if faults:
        raise InputError(faults)
    spare = [line for line in body if len(line.words) > width and looks_numeric(line.words[width])]
    return [line._replace(words=line.words[:width]) for line in body], spare, lines[rows:]


def _matrix(file: str, lines: list[Line]) -> Block:
    years, ages = _span(file, lines[0], "year"), _span(file, lines[1], "age")
    check_shape(file, len(years), len(ages))
    layout = next(iter(_codes(lines[2])), None)
    shapes: dict[int | None, tuple[int, int]] = {
        _BY_YEAR_AND_AGE: (len(years), len(ages)),
        _BY_AGE: (1, len(ages)),
        _ONE_VALUE: (1, 1),
        _BY_YEAR: (len(years), 1),
        _SEVERAL_BY_YEAR: (len(years), len(lines[3].words)),
    }
    if layout not in shapes:
        raise InputError(
            f'{file}, row {lines[2].number}, value "{lines[2].words[0]}": '
            "the layout code must be 1, 2, 3, 5 or 6"
        )
    rows, width = shapes[layout]
    declared = f"row {lines[0].number} ({years[0]} to {years[-1]})" if rows > 1 else f"layout code {layout}"
    body, spare, unread = _fitted(file, lines[3:], rows, width, declared)
    if layout == _ONE_VALUE:
        body = [body[0]._replace(words=body[0].words * len(ages))]
    by_age = layout not in (_BY_YEAR, _SEVERAL_BY_YEAR)
    return Block(file, years, ages, lines[1].number, body * (len(years) // rows), spare, unread, by_age)


def _survey(file: str, lines: list[Line]) -> Block:
    title, span, timing, aged, *rest = lines
    years = _span(file, span, "year")
    ages = None if _codes(aged)[:1] == [-1] else _span(file, aged, "age")
    check_shape(file, len(years), len(ages or ()))
    faults: list[str] = []
    *_, start, end = _numbers(file, timing._replace(words=timing.words[:4]), faults)
    if not (0 <= start <= 1 and 0 <= end <= 1):
        place = f'{file}, row {timing.number}, value "{" ".join(timing.words)}"'
        raise InputError(faults or f"{place}: must end with the survey's start and end, from 0 to 1")
    declared = f"row {span.number} ({years[0]} to {years[-1]})"
    cut = _fitted(file, rest, len(years), len(ages or [0]) + 1, declared, more=True)
    name = " ".join(re.split(r"\s#\s", title.text)[0].split()).strip(',;" ')
    return Block(file, years, ages, aged.number, *cut, name=name, times=(start, end))


def read_blocks(file: str, text: Iterable[str]) -> list[Block]:
    """The one block of a matrix file, or each fleet of a survey file."""
    lines = _numbered(text)
    if (at := _years_at(lines)) is None:
        raise InputError(
            f"{file}: lacks the Lowestoft header: after two title lines, the first and last year, then "
            "the ages and the layout code, and then the values"
        )
    if not (at and _is_timing(lines[at + 1])):
        return [_matrix(file, lines[at:])]
    starts = [
        one - 1 for one in range(at, len(lines) - 2) if _is_years(lines[one]) and _is_timing(lines[one + 1])
    ]
    return [_survey(file, lines[start:end]) for start, end in zip(starts, [*starts[1:], None], strict=True)]


def _grid(block: Block, cells: list[list[str]], ages: range | None) -> Grid:
    labels = [str(age) for age in ages] if ages else [""] * len(cells[0])
    rows = [["year", *labels], *([str(year), *words] for year, words in zip(block.years, cells, strict=True))]
    lines = np.array([block.line, *(line.number for line in block.body)])
    return replace(make_grid(block.file, rows, block.name, " "), lines=lines, positional=not ages)


def _as_grid(block: Block) -> Grid:
    """A table's reader has no notices, so it refuses what might be a slip in place of naming it."""
    file, width = block.file, len(block.body[0].words)
    if block.ragged:
        raise InputError(
            f"{file}, row {line.number}: has {len(line.words)} values where the header lines call for {width}"
            for line in block.spare[:50]
        )
    if block.times is None:
        cells = [["" if _MINUS_ONE.fullmatch(word) else word for word in line.words] for line in block.body]
        grid = _grid(block, cells, block.ages if block.by_age else None)
        if block.by_age or width > 1:
            return grid
        return replace(
            grid, at_each_age=_grid(block, [row * len(block.ages or ()) for row in cells], block.ages)
        )
    if extra := [line for line in block.unread if _is_value(line.words[0])]:
        raise InputError(
            f"{file}, row {extra[0].number}: is past {block.years[-1]}, the last year in the header of "
            f'"{block.name}"'
        )
    cells = [list(map(as_text, row)) for row in block.values().tolist()]
    return replace(
        _grid(block, cells, block.ages if width > 2 else None), delimiter="", widths=None, survey=True
    )


def read_lowestoft(file: str, text: Iterable[str]) -> list[Grid]:
    """One grid, with a year column and a column per age, for the file or for each of its surveys."""
    return [_as_grid(block) for block in read_blocks(file, text)]
