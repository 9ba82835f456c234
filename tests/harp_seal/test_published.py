"""The `published` assessment against Van de Walle et al. (2025)."""

import numpy as np
import pandas as pd
import pytest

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
        ("total_abundance", 1998, 7.54e6, 0.07),
        ("total_abundance", 2019, 5.65e6, 0.10),
        ("total_abundance", 2024, 4.44e6, 0.15),
        ("pup_production", 2022, 619e3, 0.07),
    ],
)
def test_abundance(estimate, quantity, year, paper, tolerance):
    assert estimate(quantity, year=year) == pytest.approx(paper, rel=tolerance)


@pytest.mark.parametrize(
    ("quantity", "lower", "upper"),
    [("carrying_capacity", 5.27e6, 8.48e6), ("generation_time", 17, 23), ("r_max", 0.13, 0.18)],
)
def test_reference_quantities(estimate, quantity, lower, upper):
    assert lower <= estimate(quantity) <= upper


@pytest.mark.parametrize(("percent_young", "paper"), [(95, 253_000), (50, 113_000)])
def test_harvest_with_n70_held_at_the_papers(estimate, percent_young, paper):
    limit = estimate("harvest_limit", f"revised_paper_n70/recent/{percent_young}")
    assert limit == pytest.approx(paper, rel=0.25)


def test_no_harvest_meets_the_current_strategy(estimate):
    assert np.isnan(estimate("harvest_limit", "current/recent/95"))


@pytest.mark.parametrize(
    ("parameter", "lower", "upper"),
    [
        ("initial_density", 1.838, 2.291),
        ("pregnancy_precision", 7.838, 20.767),
        ("age_precision", 105.652, 153.012),
        ("fecundity_density", 0.168, 0.312),
        ("survival_density", 0.476, 0.722),
        ("adult_density_share", 0.038, 0.111),
        ("barren_log_hazard", 0.969, 1.489),
        ("immaturity", 0.130, 0.162),
        ("youth_slope", 0.566, 0.724),
        ("senescence_slope", 0.306, 0.356),
    ],
)
def test_means_lie_inside_the_intervals_of_table_7(published, parameter, lower, upper):
    fit = store.read_tree(published / "harp_seal/posterior.nc")
    assert lower <= fit["posterior"][parameter].mean() <= upper
