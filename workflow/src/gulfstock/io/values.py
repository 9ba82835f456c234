"""Numbers and dates as people type them. What could be read two ways is refused, never guessed."""

import math
import re
from collections.abc import Iterable
from datetime import datetime

from gulfstock.io.names import fold, without_mark

MISSING = frozenset(
    {"", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "nd", "n.d.", "n/d", "s.o.", "s/o"}
    | {"-", "--", "–", "—", ".", "..", "...", "…"}
)

_SIGNS = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "’": " ", "'": " "})
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
#: By decimal mark. Thousands come in threes, and never with an exponent: 5,655E-07 has a decimal comma.
_NUMBER = {
    decimal: re.compile(
        rf"[+-]?(?=[{decimal}]?\d)(?!.*[{group}].*[eE])"
        rf"(\d*|[1-9]\d{{0,2}}(?:(?: \d{{3}})+|(?:[{group}]\d{{3}})+))"
        rf"(?:[{decimal}](?:\d*|(?:\d{{3}} )+\d{{1,3}}))?(?:[eE][+-]?\d+)?",
        re.ASCII,
    )
    for decimal, group in (".,", ",.")
}


def is_missing(text: str) -> bool:
    return without_mark(text.strip()).lower() in MISSING


def _bare(text: str) -> str:
    """The number alone: no spreadsheet quoting, footnote mark, or typographic signs and spaces."""
    text = text.strip()
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]
    if not re.fullmatch(r"10[¹²³⁴-⁹]+", text):  # a power of ten, not a footnote
        text = without_mark(text)
    text = " ".join(text.translate(_SIGNS).split())
    return re.sub(r"(?<=\d) ?[a-d]$", "", text)


def looks_numeric(text: str) -> bool:
    bare = _bare(text).rstrip("%+ ")
    return any(pattern.fullmatch(bare) for pattern in _NUMBER.values())


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove: "0,5" and "1.234.567" prove a comma, "1,234" nothing."""
    marks = set()
    for text in texts:
        if "," in text or "." in text:
            bare = _bare(text).rstrip("% ")
            possible = [mark for mark, pattern in _NUMBER.items() if pattern.fullmatch(bare)]
            if len(possible) == 1:
                marks.add(possible[0])
    return marks


def parse_number(text: str, decimal: str | None = None) -> float:
    """The number in a cell, NaN where it is missing; ValueError gives the rule that it breaks.

    `decimal` settles "1,234" and "1.234" only: it is "." or ",", or "" to refuse both.
    By default the point is a decimal mark and the comma is refused.
    """
    if is_missing(text):
        return math.nan
    bare = _bare(text)
    if _TWO_WAYS.fullmatch(bare):
        mark = "." if decimal is None and "." in bare else decimal
        if not mark:
            whole, part = re.split("[.,]", bare)
            raise ValueError(
                f"is ambiguous, as the {'comma' if ',' in bare else 'point'} may mark thousands or "
                f"decimals: write {whole}{part} or {whole}.{part}0"
            )
    else:
        mark = next((mark for mark, pattern in _NUMBER.items() if pattern.fullmatch(bare)), None)
    if mark is None:
        if text.startswith("="):
            raise ValueError("is a formula with no saved result: open the file in a spreadsheet and save it")
        raise ValueError("must be a number")
    number = float(bare.replace(" ", "").replace("," if mark == "." else ".", "").replace(",", "."))
    if math.isinf(number):
        raise ValueError("must be a finite number")
    return number


_MONTHS = (
    "january janvier",
    "february fevrier",
    "march mars",
    "april avril",
    "may mai",
    "june juin",
    "july juillet",
    "august aout",
    "september septembre",
    "october octobre",
    "november novembre",
    "december decembre",
)
_TIME = re.compile(
    r"[T ](\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?(?:Z|[+-]\d\d:?\d\d)?$", re.IGNORECASE
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})|(\d{4}) ?(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d{1,2})[-/. ](\d{1,2})[-/. ](\d{4})")
_DATE_RULE = "must be a date such as 2024-06-21"


def day_comes_first(texts: Iterable[str]) -> bool | None:
    """Whether these dates prove day/month/year (True), month/day/year (False), or neither."""
    matches = [match for text in texts if (match := _YEAR_LAST.match(text))]
    first, second = (any(int(match[part]) > 12 for match in matches) for part in (1, 2))
    return None if first == second else first


def _calendar_day(text: str, day_first: bool | None) -> tuple[int, int, int]:
    if re.fullmatch(r"\d\d \d{3} \d{3}", text):  # 19690305, grouped as a number by a spreadsheet
        text = text.replace(" ", "")
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) for part in match.groups() if part)
        return year, month, day
    if match := _YEAR_LAST.fullmatch(text):
        day, month, year = map(int, match.groups())
        if day_first is None and day != month and max(day, month) <= 12:
            raise ValueError("is ambiguous, as the day or the month may come first: write year-month-day")
        return (year, day, month) if month > 12 or (day_first is False and day <= 12) else (year, month, day)
    words = re.findall(r"[a-z]{3,}", fold(text))
    months = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if any(name.startswith(word) for name in names.split() for word in words)
    ]
    numbers = sorted(re.findall(r"\d+", text), key=len)
    if len(months) != 1 or len(numbers) != 2 or len(numbers[1]) != 4:
        raise ValueError(_DATE_RULE)
    return int(numbers[1]), months[0], int(numbers[0])


def parse_date(text: str, day_first: bool | None = None) -> datetime | None:
    """The date and time in a cell, None where it is missing; ValueError gives the rule that it breaks."""
    if is_missing(text):
        return None
    text = " ".join(without_mark(text.strip()).split())
    hour = minute = second = 0
    if time := _TIME.search(text):
        text = text[: time.start()]
        hour, minute, second = (int(part or 0) for part in time.groups()[:3])
        if time[4]:
            hour = hour % 12 + 12 * (time[4].lower() == "pm")
    day = _calendar_day(text, day_first)
    try:
        return datetime(*day, hour, minute, second)
    except ValueError:
        raise ValueError("is not a day and time of the calendar") from None
