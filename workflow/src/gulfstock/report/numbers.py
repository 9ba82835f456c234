"""Numbers, lists and plurals in a reader's language."""

import math
import re
import string
from collections.abc import Iterable
from functools import cache
from numbers import Integral, Real
from typing import Any

from babel import Locale
from babel.lists import format_list
from babel.numbers import get_decimal_symbol, get_group_symbol

LOCALES = {"en": "en_CA", "fr": "fr_CA"}
LANGUAGES = tuple(LOCALES)
MISSING = "–"
MINUS = "−"
SMALLEST_GROUPED = 10_000  # so that years carry no separator
SMALLEST_POSITIONAL = 1e-5
SIGNIFICANT = re.compile(r"(\+?)\.(\d+)s")


class Numbers(string.Formatter):
    """`str.format` with a language's marks.

    Beside Python's own specifications (`,.0f`, `.2f`, `+.0%`), `.2s` gives two significant digits, `chance` a
    probability that is never 0% or 100%, and `year|years` the word that agrees with a count. With none,
    a real number gets three significant digits, an integer all of them, and a list becomes "a, b and c". A
    missing number is a dash.
    """

    def __init__(self, language: str) -> None:
        self.locale = Locale.parse(LOCALES[language])
        percent = self.locale.percent_formats[None].suffix[0]
        self.marks = str.maketrans(
            {
                ",": get_group_symbol(self.locale),
                ".": get_decimal_symbol(self.locale),
                "-": MINUS,
                "%": percent,
            }
        )

    def format_field(self, value: Any, format_spec: str = "") -> str:
        value = plain(value)
        if isinstance(value, str):
            return value
        if isinstance(value, Iterable):
            return format_list([self.format_field(item, format_spec) for item in value], locale=self.locale)
        if value is None or (isinstance(value, Real) and math.isnan(value)):
            return MISSING
        if "|" in format_spec:
            one, many = format_spec.split("|")
            return one if self.locale.plural_form(value) == "one" else many
        if not isinstance(value, Real):
            return str(value)
        return _digits(value, format_spec).translate(self.marks)


@cache
def numbers(language: str) -> Numbers:
    """The shared formatter of a language."""
    return Numbers(language)


def plain(value: Any) -> Any:
    """The Python value inside a NumPy, pandas or xarray one."""
    if hasattr(value, "to_numpy"):
        value = value.to_numpy()
    return value.tolist() if hasattr(value, "tolist") else value


def _digits(value: Any, spec: str) -> str:
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if not spec and isinstance(value, Integral):
        spec = ",d" if abs(int(value)) >= SMALLEST_GROUPED else "d"
    if spec == "chance":
        return ">99%" if value > 0.995 else "<1%" if value < 0.005 else f"{value:.0%}"
    if wanted := SIGNIFICANT.fullmatch(spec or ".3s"):
        return _significant(float(value), int(wanted[2]), wanted[1])
    text = format(round(value) if spec.endswith("d") else value, spec)
    return text if re.search("[1-9]", text) else text.lstrip("+-")


def _significant(value: float, digits: int, sign: str) -> str:
    if value == 0:
        return "0"
    scientific = f"{value:{sign}.{digits - 1}e}"
    if abs(value) < SMALLEST_POSITIONAL:
        return scientific
    decimals = max(digits - 1 - int(scientific.split("e")[1]), 0)
    return f"{float(scientific):{sign},.{decimals}f}"
