"""The `published` assessment against Van Beveren et al. 2024, in every year that both have."""

import numpy as np
import pandas as pd
import pytest

from gulfstock import read

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def totals(published):
    return read(published / "consumption/total.nc").sel(sharing="declared")


@pytest.fixture(scope="module")
def digitised(shared):
    path = shared / "data/reference/consumption_by_group_digitised.csv"
    return pd.read_csv(path, index_col=["predator_group", "year"]).sort_index()


@pytest.mark.parametrize(
    ("group", "theirs", "first_year", "years", "tolerance"),
    [
        ("gannets", "northern_gannet", 1968, 54, 0.05),
        ("tuna", "bluefin_tuna", 1968, 52, 0.15),
        ("cetaceans", "cetaceans", 2007, 2, 0.15),
        ("grey_seals", "grey_seal", 2000, 22, 0.3),
    ],
)
def test_medians(totals, digitised, group, theirs, first_year, years, tolerance):
    ratio = totals["consumption"].sel(group=group).to_series() / digitised.loc[theirs, "median_t"]
    ratio = ratio.loc[first_year:].dropna()
    assert len(ratio) == years
    assert (ratio - 1).abs().max() < tolerance


def test_total_with_the_digitised_groundfish(totals, digitised, shared):
    theirs = pd.read_csv(shared / "data/external/consumption/published_total.txt", sep=" ", index_col="year")
    groundfish = digitised.loc["us_groundfish", "median_t"].fillna(0)  # too near zero to read
    ratio = ((totals["consumption"].sel(group="total").to_series() + groundfish) / theirs["med"]).dropna()
    assert len(ratio) == 52
    assert np.median(abs(ratio - 1)) < 0.15
    assert totals.attrs["left_out"] == "cetaceans, groundfish"


@pytest.mark.parametrize("assessment", ["example", "published"])
def test_summary_has_each_group_and_the_variant(request, assessment):
    summary = pd.read_csv(request.getfixturevalue(assessment) / "summary.csv", keep_default_na=False)
    stand_ins = summary[summary["system"] == "consumption"].groupby("scenario")["stand_ins"].first()
    assert set(stand_ins.index) == {"gannets", "grey_seals", "cetaceans", "tuna", "total"}
    assert ("approximate" in stand_ins["total"]) == (assessment == "example")
    variant = summary[(summary["system"] == "mackerel") & (summary["scenario"] == "predation")]
    assert {"ssb", "lrp"} <= set(variant["quantity"])
    assert variant["stand_ins"].str.contains("grey seal").all()
