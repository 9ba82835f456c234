"""ICES Lowestoft (VPA suite) files: a title, four lines of codes, then numbers by year and age."""

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from gulfstock.errors import InputError
from gulfstock.io.cells import Grid, as_text, make_grid
from gulfstock.io.limits import check_shape
from gulfstock.io.values import looks_numeric, parse_number

#: A line's number in the file, and its words.
Line = tuple[int, list[str]]

_WHOLE = re.compile(r"-?\d{1,9}")
_BY_YEAR_AND_AGE, _BY_AGE, _ONE_VALUE, _BY_YEAR, _SEVERAL_BY_YEAR = 1, 2, 3, 5, 6


def _numbered(lines: Iterable[str]) -> list[Line]:
    """The lines after the title that hold something. A comma parts words unless spaces already do."""
    numbered = []
    for number, line in enumerate(lines, 1):
        words = [word.strip(",;") for word in line.partition("#")[0].split()]
        if len(words) == 1:
            words = words[0].split(";") if ";" in words[0] else words
        if number > 1 and any(words):
            numbered.append((number, [word for word in words if word]))
    return numbered


def _codes(line: Line) -> list[int]:
    """The whole numbers that start a line; a comment may follow them."""
    codes = []
    for word in line[1]:
        if not _WHOLE.fullmatch(word):
            break
        codes.append(int(word))
    return codes


def _is_years(line: Line) -> bool:
    codes = _codes(line)
    return len(codes) == 2 and min(codes) >= 1000


def _is_survey(lines: list[Line]) -> bool:
    return len(_codes(lines[0])) == 1 and _is_years(lines[2]) and len(lines[3][1]) >= 4


def is_lowestoft(first_lines: Iterable[str]) -> bool:
    lines = _numbered(first_lines)
    if len(lines) < 5:
        return False
    is_matrix = [len(_codes(line)) for line in lines[:4]] == [2, 2, 2, 1] and _is_years(lines[1])
    return (is_matrix and _codes(lines[3])[0] < 10) or _is_survey(lines)


def _span(file: str, line: Line, what: str) -> range:
    codes = _codes(line)
    if len(codes) != 2 or codes[0] > codes[1]:
        raise InputError(
            f'{file}, row {line[0]}, value "{" ".join(line[1])}": must give the first and last {what}'
        )
    return range(codes[0], codes[1] + 1)


def _check_size(file: str, body: list[Line], rows: int, width: int, declared: str) -> None:
    faults = [
        f"{file}, row {number}: has {len(words)} values where the header lines call for {width}"
        for number, words in body
        if len(words) != width
    ][:50]
    if len(body) != rows:
        faults.append(f"{file}: has {len(body)} rows of values where {declared} calls for {rows}")
    if faults:
        raise InputError(faults)


def _grid(file: str, years: range, ages: range | None, body: list[Line], line: int, name: str = "") -> Grid:
    labels = [str(age) for age in ages] if ages else [""] * len(body[0][1])
    rows = [["year", *labels], *([str(year), *words] for year, (_, words) in zip(years, body, strict=True))]
    lines = np.array([line, *(number for number, _ in body)])
    return replace(make_grid(file, rows, name, " "), lines=lines, positional=not ages)


def _matrix(file: str, lines: list[Line]) -> Grid:
    years, ages = _span(file, lines[1], "year"), _span(file, lines[2], "age")
    check_shape(file, len(years), len(ages))
    layout, body = _codes(lines[3])[0], lines[4:]
    shapes = {
        _BY_YEAR_AND_AGE: (len(years), len(ages)),
        _BY_AGE: (1, len(ages)),
        _ONE_VALUE: (1, 1),
        _BY_YEAR: (len(years), 1),
        _SEVERAL_BY_YEAR: (len(years), len(body[0][1])),
    }
    if layout not in shapes:
        raise InputError(
            f'{file}, row {lines[3][0]}, value "{layout}": the layout code must be 1, 2, 3, 5 or 6'
        )
    rows, width = shapes[layout]
    declared = f"row {lines[1][0]} ({years[0]} to {years[-1]})" if rows > 1 else f"layout code {layout}"
    _check_size(file, body, rows, width, declared)
    if layout == _ONE_VALUE:
        body = [(body[0][0], body[0][1] * len(ages))]
    by_age = layout not in (_BY_YEAR, _SEVERAL_BY_YEAR)
    return _grid(file, years, ages if by_age else None, body * (len(years) // rows), lines[2][0])


def _per_effort(file: str, line: Line) -> Line:
    """A survey row is the effort, then the catches; a negative catch marks a missing one."""
    number, words = line
    try:
        effort, *catches = map(parse_number, words)
    except ValueError as error:
        raise InputError(f'{file}, row {number}, value "{" ".join(words)}": each value {error}') from None
    return number, [as_text(catch / effort) if catch >= 0 and effort > 0 else "" for catch in catches]


def _surveys(file: str, lines: list[Line]) -> list[Grid]:
    starts = [
        index - 1
        for index in range(2, len(lines) - 2)
        if _is_years(lines[index]) and (index == 2 or not looks_numeric(lines[index - 1][1][0]))
    ]
    grids = []
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        name = " ".join(lines[start][1])
        years, ages = _span(file, lines[start + 1], "year"), _span(file, lines[start + 3], "age")
        body = lines[start + 4 : end]
        declared = f"row {lines[start + 1][0]} ({years[0]} to {years[-1]})"
        _check_size(file, body, len(years), len(ages) + 1, declared)
        body = [_per_effort(file, line) for line in body]
        grid = _grid(file, years, ages if len(ages) > 1 else None, body, lines[start + 3][0], name)
        grids.append(replace(grid, delimiter="", widths=None, survey=True))
    return grids


def read_lowestoft(file: str, text: Iterable[str]) -> list[Grid]:
    """One grid, with a year column and a column per age, for the file or for each of its surveys."""
    lines = _numbered(text)
    return _surveys(file, lines) if _is_survey(lines) else [_matrix(file, lines)]
