"""Totals, shares, ratios to the stock, and how they are reported."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock.consumption.exhibits.present import present
from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.fit.totals import against_stock, total
from gulfstock.consumption.summary import summarise
from gulfstock.errors import InputError, NoAdviceError
from gulfstock.inference.outcome import failed
from gulfstock.io.summary import frame
from gulfstock.notices import verbatim
from gulfstock.report.publish import render
from tests.consumption.helpers import by_year, predator


def draws(name, years, animals, stand_in="", count=400, **settings):
    table = by_year(years, value=animals).assign_attrs(stand_ins=stand_in)
    return simulate(
        name, predator({"diet_share": {"uniform": (0, 1)}}, **settings), {"numbers": table}, count
    )


@pytest.fixture(scope="module")
def predators():
    return [
        draws("sharks", [2000, 2001, 2002, 2003], 1000, "simulated sharks"),
        draws("terns", [2001, 2002], 3000),
        draws("whales", [2002], 9000, "simulated whales", in_total=False),
    ]


@pytest.fixture(scope="module")
def totals(predators):
    return total(predators, ["squid"])


@pytest.fixture(scope="module")
def ratios(totals):
    years = [2002, 2003]
    fit = by_year(years, catch=200, catch_lower=200, catch_upper=200, ssb=800, ssb_lower=400, ssb_upper=1600)
    for name in ("catch", "ssb"):
        fit[name].attrs = {"units": "t", "long_name": name}
    return against_stock(totals, by_year(years, canada_landings=100), fit, np.random.default_rng(0))


def test_the_total_is_the_sum_of_draws(predators, totals):
    sharks, terns, _ = (one["consumption"] for one in predators)
    np.testing.assert_allclose(totals["total"].sel(year=[2001, 2002]), sharks + terns)
    median = totals["share"].sel(group="sharks", year=[2001, 2002])
    np.testing.assert_allclose(median, (sharks / (sharks + terns)).median("draw"), rtol=1e-5)
    assert totals["share"].sel(group="whales").isnull().all()


def test_a_year_outside_a_series_is_missing_and_the_total_says_what_it_lacks(totals):
    last = totals.sel(year=2003, sharing="declared")
    assert last["consumption"].sel(group=["terns", "total"]).isnull().all()
    assert last["partial_total"] == last["consumption"].sel(group="sharks")
    assert totals["lacks"].values.tolist() == ["terns", "", "", "terns"]
    assert totals.attrs["left_out"] == "whales, squid"


def test_summary_rows_carry_their_own_stand_ins(predators, totals):
    rows = frame(summarise(totals, predators)).groupby("scenario")
    assert rows["year"].agg(list)[["terns", "total"]].tolist() == [[2001, 2002]] * 2
    assert rows["stand_ins"].first().to_dict() == {
        "sharks": "simulated sharks",
        "terns": "",
        "total": "simulated sharks",
        "whales": "simulated whales",
    }


def test_ratios_to_the_stock_include_its_uncertainty(totals, ratios):
    eaten, year = totals.sel(group="total", sharing="declared", year=2002), ratios.sel(year=2002)
    assert year["over_landings"] == pytest.approx(eaten["consumption"] / 100)
    assert year["over_catch_upper"] == pytest.approx(eaten["consumption_upper"] / 200)
    assert year["over_ssb_upper"] > 1.1 * eaten["consumption_upper"] / 800
    assert ratios["over_ssb"].sel(year=2003).isnull()


def test_predators_with_different_numbers_of_draws_are_not_summed(predators):
    with pytest.raises(InputError, match="same number of draws"):
        total([predators[0], draws("terns", [2001], 1, count=20)])


def test_exhibits(tmp_path, predators, totals, ratios):
    record = render(tmp_path, "consumption", present, totals, predators, ratios)
    assert record["en"]["headline"][0]["text"].startswith("In 2002, the predators counted ate")
    assert record["en"]["headline"][1]["text"] == "That leaves out whales and squid."
    assert any(
        "whales\N{NO-BREAK SPACE}» et le groupe" in block.get("text", "") for block in record["fr"]["blocks"]
    )
    table = pd.read_csv(tmp_path / "tables/consumption-total.csv", index_col="year")
    assert table.loc[2003, ["lacks", "left_out"]].tolist() == ["terns", "whales, squid"]
    assert np.isnan(table.loc[2003, "total_t"])


def test_without_a_counted_predator_there_is_no_total(tmp_path, predators):
    totals = total(predators[2:])
    assert xr.concat([totals["total"][:, 0], totals["partial_total"]], "part").isnull().all()
    after_failed_fit = failed(verbatim("no optimum"))
    with pytest.raises(NoAdviceError, match="no optimum"):
        against_stock(totals, xr.Dataset(), after_failed_fit, np.random.default_rng(0))
    record = render(tmp_path, "consumption", present, totals, predators[2:], after_failed_fit)
    assert any("not compared" in block.get("text", "") for block in record["en"]["blocks"])
    assert [line["kind"] for line in record["en"]["headline"]] == ["warning"]
