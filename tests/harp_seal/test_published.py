"""The `published` assessment against Van de Walle et al. (2025)."""

import numpy as np
import pandas as pd
import pytest

from gulfstock.harp_seal.exhibits.paper import TABLE_7
from gulfstock.io import store

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def estimate(published):
    rows = (
        pd.read_csv(published / "summary.csv")
        .query("system == 'harp_seal'")
        .fillna({"scenario": "", "year": 0})
    )
    assert rows["stand_ins"].isna().all()
    estimates = rows.set_index(["quantity", "scenario", "year"])["estimate"]
    return lambda quantity, scenario="", year=0: estimates[quantity, scenario, year]


@pytest.mark.parametrize(
    ("quantity", "year", "paper", "tolerance"),
    [
        ("total_abundance", 1998, 7.54e6, 0.05),
        ("total_abundance", 2019, 5.65e6, 0.05),
        ("total_abundance", 2024, 4.44e6, 0.08),
        ("pup_production", 2022, 619e3, 0.07),
    ],
)
def test_abundance(estimate, quantity, year, paper, tolerance):
    assert estimate(quantity, year=year) == pytest.approx(paper, rel=tolerance)


@pytest.mark.parametrize(
    ("quantity", "lower", "upper"),
    [("carrying_capacity", 0.9 * 6.86e6, 1.1 * 6.86e6), ("generation_time", 17, 23), ("r_max", 0.13, 0.18)],
)
def test_reference_quantities(estimate, quantity, lower, upper):
    assert lower <= estimate(quantity) <= upper


@pytest.mark.parametrize(("percent_young", "paper"), [(95, 253_000), (50, 113_000)])
@pytest.mark.parametrize("objective", ["revised", "revised_paper_n70"])
def test_harvest_with_our_own_k_and_with_the_papers(estimate, objective, percent_young, paper):
    limit = estimate("harvest_limit", f"{objective}/recent/{percent_young}")
    assert limit == pytest.approx(paper, rel=0.25)


def test_no_harvest_meets_the_current_strategy(estimate):
    assert np.isnan(estimate("harvest_limit", "current/recent/95"))


def test_all_17_means_lie_inside_the_intervals_of_table_7(estimate):
    assert len(TABLE_7) == 17
    for label, (_, lower, upper) in TABLE_7.items():
        assert lower <= estimate("parameter", label.replace("[", "/").rstrip("]")) <= upper, label


def test_the_range_holds_every_reading_and_the_papers_limit(published):
    readings = store.read(published / "harp_seal/range.nc")
    assert {"climate_yearly", "climate_4_years", "climate_centred"} < set(readings["reading"].values)
    assert readings.sizes["reading"] == 9
    rows = (
        pd.read_csv(published / "summary.csv").query("scenario == 'revised/recent/95'").set_index("quantity")
    )
    span = rows.loc["harvest_limit_range"]
    assert span["estimate"] == rows.loc["harvest_limit", "estimate"]
    assert span["lower"] < span["estimate"] < span["upper"]
    assert span["lower"] < 253_000 < span["upper"]


def test_the_report_owns_to_its_inference_and_its_misses(published):
    report = " ".join((published / "report.html").read_text().split())
    for words in (
        "our inference",
        "are unexplained",
        "misses its data on the mean age",
        "readings of the method",
    ):
        assert words in report
