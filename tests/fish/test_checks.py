"""Peels, left-out surveys, residuals, the jitter, the self-test and the comparison of runs."""

import numpy as np
import pytest
import xarray as xr

from gulfstock import fish
from gulfstock.fish.checks.refits import peeled, refits
from tests.fish.helpers import SCALELESS, data_of, frames, stock
from tests.fish.options import case


def test_a_peel_is_the_fit_of_the_data_as_they_stood():
    data, fit = stock()
    tables = frames()[0]
    earlier = {
        "catch": tables["catch"].query("year <= 2017"),
        "surveys": tables["surveys"].query("year <= 2018"),
    }
    then = fish.fit(data_of(tables | earlier), fish.ModelSettings(mean_f_ages=(3, 6)))
    peels = fish.peels(data, fit, 2)
    np.testing.assert_allclose(peels["ssb"].sel(case=2).dropna("year"), then["ssb"], rtol=1e-4)
    ends = [
        peels["ssb"].sel(case=back, year=2020 - back) / fit["ssb"].sel(year=2020 - back) for back in (1, 2)
    ]
    assert fish.mohn_rho(fit, peels)["ssb"] == pytest.approx(np.mean(ends) - 1)


def test_a_refit_with_too_few_data_is_named_and_the_others_are_kept():
    data, fit = stock()
    found = refits("peel", fit, [(years, peeled(data, years)) for years in (1, 37, 45)])
    assert found["ssb"].notnull().any("year").values.tolist() == [True, False, False]
    assert "at least 5 years" in found["reason"].values[1] and "peel 37, 45" in found.attrs["warnings"]


def test_each_survey_is_left_out_unless_it_is_the_only_one():
    data, fit = stock()
    without = fish.leave_out(data, fit)
    assert without["case"].values.tolist() == ["autumn", "sound", "spring"]
    direct = fish.fit(data, fish.ModelSettings(without=["spring"]))
    np.testing.assert_allclose(without["ssb"].sel(case="spring"), direct["ssb"], rtol=1e-4)
    alone = fish.fit(data, fish.ModelSettings(without=["spring", "sound"]))
    assert fish.leave_out(data, alone).sizes["case"] == 0


@pytest.mark.parametrize("name", ["correlated errors", "powers, links and scaling"])
def test_residuals_of_the_true_model_are_independent_standard_normals(name):
    data, settings = case(name, years=30, gaps=True)
    first = fish.fit(data, settings)
    tied = {one: 0.5 for one in first["parameter"].values if one.startswith(("log_distance", "atanh_rho"))}
    simulated, _ = fish.simulate(data, first, np.random.default_rng(0), "all", tied)
    residual = fish.one_step_residuals(simulated, fish.fit(simulated, settings))["residual"]
    assert (residual.notnull() == (data["observed"] > 0))[:, 3:].all()
    assert (residual.mean().item(), residual.std().item()) == pytest.approx((0, 1), abs=0.15)
    for dim in ("year", "age"):
        assert abs(xr.corr(residual, residual.shift({dim: 1}))) < 0.15


def test_an_outlier_has_the_largest_residual():
    data, fit = stock()
    wrong, place = data.copy(deep=True), {"fleet": "autumn", "year": 2005, "age": 4}
    wrong["observed"].loc[place] *= 10
    residual = fish.one_step_residuals(wrong, fit)["residual"]
    assert residual.sel(place) == residual.max() > 5


def test_the_jitter_comes_back_to_the_optimum_and_tells_of_a_better_one():
    data, fit = stock()
    found = fish.jitter(data, fit, 3)
    assert found["excess"].values == pytest.approx(0, abs=1e-3) and not found.attrs["warnings"]
    assert found["last_ssb"].values == pytest.approx(fit["ssb"].values[-1], rel=1e-3)
    worse = fit.assign(negative_log_likelihood=fit["negative_log_likelihood"] + 2)
    assert "2.00 below" in fish.jitter(data, worse, 1).attrs["warnings"]


def test_the_self_test_gives_the_fit_back():
    data, fit = stock()
    ratio = fish.self_test(data, fit, 4)["ssb"] / fit["ssb"]
    assert abs(ratio.median() - 1) < 0.03 and ratio.std("case").min() > 0.003


def test_aic_prefers_the_true_recruitment_and_compares_only_the_same_data():
    data, fit = stock()
    changes = {
        "curve": {"recruitment": "beverton_holt"},
        "less": {"without": ["sound"]},
        "bad": SCALELESS,
    }
    runs = {name: fish.fit(data, fish.ModelSettings(**one), start=fit) for name, one in changes.items()}
    compared = fish.compare_runs({"base": fit, **runs})
    assert compared["delta_aic"].values[0] > 4 and compared["delta_aic"].values[1] == 0
    assert compared["delta_aic"].isnull().values.tolist() == [False, False, True, True]
    assert compared["aic"].isnull().values.tolist() == [False, False, False, True]
