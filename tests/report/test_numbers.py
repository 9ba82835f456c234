import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st

from gulfstock.report.numbers import numbers


@pytest.mark.parametrize(
    ("value", "spec", "english", "french"),
    [
        (1_234_567.891, ",.1f", "1,234,567.9", "1_234_567,9"),
        (0.256, ".0%", "26%", "26_%"),
        (-0.031, "+.1%", "−3.1%", "−3,1_%"),
        (-0.001, ".2f", "0.00", "0,00"),
        (2024, "", "2024", "2024"),
        (np.int64(46_114), "", "46,114", "46_114"),
        (2024.0, "d", "2024", "2024"),
        (4_412_345.0, "", "4,410,000", "4_410_000"),
        (0.09996, "", "0.100", "0,100"),
        (1.25e-9, ".2s", "1.3e−09", "1,3e−09"),
        (xr.DataArray(0.5), ".2f", "0.50", "0,50"),
        (np.nan, ".2f", "–", "–"),
        (None, "", "–", "–"),
        (np.inf, ",.0f", "∞", "∞"),
        (np.array([2001, 2002, 2003]), "", "2001, 2002 and 2003", "2001, 2002 et 2003"),
        (0, "year|years", "years", "year"),
        (1, "year|years", "year", "year"),
        (2, "year|years", "years", "years"),
        ("St. Paul, 1-2%", "", "St. Paul, 1-2%", "St. Paul, 1-2%"),
    ],
)
def test_a_value_in_each_language(value, spec, english, french):
    assert numbers("en").format_field(value, spec) == english
    assert numbers("fr").format_field(value, spec) == french.replace("_", "\N{NO-BREAK SPACE}")


@settings(derandomize=True, max_examples=200, database=None, deadline=None)
@given(st.floats(-1e12, 1e12, allow_subnormal=False))
def test_three_significant_digits_read_back(value):
    text = numbers("fr").format_field(value)
    read = float("".join(text.split()).replace(",", ".").replace("−", "-"))
    assert read == pytest.approx(value, rel=5.001e-3, abs=0)
