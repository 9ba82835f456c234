"""Turn one column's cells into values, and say which cells break its declaration.

Each distinct text is parsed once, and plain numbers all together, which keeps long tables quick.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from gulfstock.io.cells import TEXT, Grid
from gulfstock.io.names import fold, meaning, without_mark
from gulfstock.io.schema import Column
from gulfstock.io.values import day_comes_first, decimal_marks, is_missing, parse_date, parse_number

_EVIDENCE = 2_000
_NO_TEXT = frozenset({"", "NA", "N/A", "#N/A", "<NA>", "n/a", "NaN", "NULL"})


@dataclass
class Parsed:
    values: np.ndarray
    #: The records that break each rule.
    broken: dict[str, np.ndarray]


class Texts:
    """A column's cells, as its distinct texts and the index of each cell among them."""

    def __init__(self, cells: np.ndarray) -> None:
        self.codes, distinct = pd.factorize(cells)
        self.distinct = distinct.astype(TEXT)


def marks_in(texts: np.ndarray, grid: Grid) -> set[str]:
    """The decimal marks that a column proves. Numbers stored as numbers say nothing of typed ones."""
    marks: set[str] = set()
    for sign in ",." if grid.delimiter else ",":
        marked = texts[np.strings.find(texts, sign) >= 0]
        marks |= decimal_marks(marked[:: len(marked) // _EVIDENCE + 1].tolist())
    return marks


def _decimal_mark(texts: np.ndarray, column: Column, grid: Grid, table_marks: set[str]) -> str | None:
    """What settles "1,234": the column's other values, else the table's, else that counts are whole."""
    marks = marks_in(texts, grid) or table_marks
    if len(marks) == 1:
        return next(iter(marks))
    if marks:
        return "" if grid.delimiter else None
    if column.kind == "integer":
        grouped = texts[np.strings.find(texts, ",") >= 0]
        if not np.strings.endswith(grouped, ",000").all():
            return "."
    return "" if grid.delimiter == ";" else None


def _number(text: str, column: Column, decimal: str | None, typed: bool) -> float:
    if typed and "," not in text:
        decimal = "."
    if text.endswith("%"):
        number = parse_number(text[:-1], decimal)
        if column.max == 1 or "fraction" in column.name:
            return float(Decimal(repr(number)) / 100)
        if column.units in ("%", "percent"):
            return number
        raise ValueError("must be a number, not a percentage")
    if text.endswith("+") and "age" in meaning(column.name):
        text = text[:-1]  # the plus group
    if column.units.isalpha():
        text = re.sub(rf"(?<=\d)\s*{column.units}$", "", text)
    return parse_number(text, decimal)


def _plain_numbers(texts: np.ndarray, decimal: str | None) -> np.ndarray:
    """The numbers that need no interpretation, and NaN for the rest."""
    plain = np.strings.strip(texts, "0123456789.-") == ""
    if decimal == ",":
        plain = np.strings.strip(texts, "0123456789,-") == ""
        texts = np.strings.replace(texts, ",", ".")
    elif decimal == "":
        plain &= np.strings.find(texts, ".") < 0
    plain &= np.strings.strip(texts, ".-") != ""
    numbers = np.full(len(texts), np.nan)
    try:
        numbers[plain] = texts[plain].astype(float)
    except ValueError:  # such as 1.234.567: leave all to the full parser
        return numbers
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _text(text: str) -> str | None:
    if text in _NO_TEXT:
        return None
    if text[:2] in ("'=", "'+", "'-", "'@"):
        text = text[1:]  # as spreadsheets, and our own output, protect text that starts like a formula
    return " ".join(unicodedata.normalize("NFC", text).split())


def _chooser(column: Column) -> Callable[[str], str | None]:
    spellings = {fold(choice): choice for choice in column.choices}
    if isinstance(column.choices, Mapping):
        spellings = {fold(o): choice for choice, others in column.choices.items() for o in others} | spellings

    def choose(text: str) -> str | None:
        spelling = fold(re.sub(r"(?<=\d)[.,]0+$", "", without_mark(text)))
        choice = text if text in column.choices else spellings.get(spelling)
        if choice is None and not is_missing(text):
            raise ValueError(f"must be one of {', '.join(column.choices)}")
        return choice

    return choose


def _parse_each(texts: np.ndarray, parse: Callable[[str], Any], values: np.ndarray) -> Parsed:
    """Fill the blanks of `values` one text at a time."""
    refused: dict[str, list[int]] = {}
    for index in np.flatnonzero(pd.isna(values)).tolist():
        try:
            values[index] = parse(texts[index])
        except ValueError as error:
            rule = str(error) if len(refused) < 50 else str(error).partition(":")[0]
            refused.setdefault(rule, []).append(index)
    return Parsed(values, {rule: np.array(indices) for rule, indices in refused.items()})


def _bounds(values: np.ndarray, column: Column) -> dict[str, np.ndarray]:
    masks = {}
    if column.kind == "integer":
        masks["must be a whole number"] = (values % 1 > 0) | (np.abs(values) > 2**53)
    if column.name == "year" and column.max is None:
        masks["must be a year of at most four digits"] = values > 9999
    if column.min is not None:
        masks[f"must be at least {column.min:g}"] = values < column.min
    if column.max is not None:
        masks[f"must be at most {column.max:g}"] = values > column.max
    if column.above is not None:
        masks[f"must be above {column.above:g}"] = values <= column.above
    return {rule: np.flatnonzero(mask) for rule, mask in masks.items()}


def _parse_distinct(texts: np.ndarray, column: Column, grid: Grid, table_marks: set[str]) -> Parsed:
    if column.kind == "text":
        return _parse_each(texts, _chooser(column) if column.choices else _text, np.full(len(texts), None))
    if column.kind == "date":
        day_first = day_comes_first(texts.tolist())
        dates = np.full(len(texts), "NaT", dtype="datetime64[s]")
        return _parse_each(texts, lambda text: parse_date(text, day_first), dates)
    decimal, typed = _decimal_mark(texts, column, grid, table_marks), not grid.delimiter
    parsed = _parse_each(
        texts, lambda text: _number(text, column, decimal, typed), _plain_numbers(texts, decimal)
    )
    parsed.values += 0.0  # no negative zero
    parsed.broken |= _bounds(parsed.values, column)
    return parsed


def parse_column(texts: Texts, column: Column, grid: Grid, table_marks: set[str]) -> Parsed:
    parsed = _parse_distinct(texts.distinct, column, grid, table_marks)
    broken = {rule: np.flatnonzero(np.isin(texts.codes, at)) for rule, at in parsed.broken.items() if len(at)}
    return Parsed(parsed.values[texts.codes], broken)
