from datetime import datetime

import pytest

from gulfstock.io.values import parse_date, parse_number


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1 261.6", 1261.6),
        ("1\u202f261,6", 1261.6),
        ("1'261", 1261),
        ("0,123 45", 0.12345),
        ("−1,5E-3", -0.0015),
        ("5,655E-07", 5.655e-7),
        (".5", 0.5),
        ("0,234", 0.234),
        ('="7"', 7),
        *((f"12{mark}", 12) for mark in ("*", " †", "²", "a", " (b)", "[3]")),
    ],
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text", ["1 2", "1,23,4", "1_000", "inf", "<5", "5k", "10³", "1-2", "#DIV/0!", "1,234"]
)
def test_what_is_not_one_number(text):
    with pytest.raises(ValueError, match=r"must be a number|ambiguous"):
        parse_number(text)


@pytest.mark.parametrize(
    "text",
    ["2021-06-21", "20210621", "2021\xa00621", "21/06/2021", "6/21/2021", "21 juin 2021", "Jun 21, 2021"],
)
def test_dates(text):
    assert parse_date(text) == datetime(2021, 6, 21)


def test_times():
    assert (
        parse_date("2021/06/21 2:28 PM") == parse_date("2021-06-21T14:28:00") == datetime(2021, 6, 21, 14, 28)
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [("03/06/2021", "ambiguous"), ("2021-02-30", "calendar"), ("3 jui 2021", "must be a date")],
)
def test_what_is_not_one_date(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)
