"""Peels, sensitivities, residuals and the definitions of SSB."""

import numpy as np
import pytest
import xarray as xr
from scipy import stats

from gulfstock.fish.censored.checks.definitions import compare_definitions
from gulfstock.fish.censored.checks.refits import refits
from gulfstock.fish.censored.checks.residuals import one_step_residuals
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.inference.streams import stream
from gulfstock.mackerel.settings import ProjectionSettings
from tests.fish.censored.helpers import other_fit


def rng(label):
    return stream(1, label)


def cases(kind, values):
    data, _, fit = other_fit()
    return refits(data, fit, kind, values, rng, starts=1)


def test_a_failed_peel_does_not_lose_the_others():
    peels = cases("peel", [1, 2, 36])
    assert list(peels["ssb"].count("year")) == [39, 38, 0]
    assert "at least 8 years" in peels["reason"].values[2] and "peel 36" in peels.attrs["warnings"]
    assert peels["lrp"][0] != peels["lrp"][1]
    assert mohn_rho(other_fit()[2], peels) == mohn_rho(other_fit()[2], peels.isel(case=[0, 1]))


def test_mohns_rho_is_the_mean_relative_difference_of_last_years():
    names = ("ssb", "recruitment", "fbar")
    fit = xr.Dataset(dict.fromkeys(names, ("year", [10.0, 20.0, 30.0])))
    peeled = (("case", "year"), [[99, 24, np.nan], [9, np.nan, np.nan]])
    peels = xr.Dataset(dict.fromkeys(names, peeled), {"case": [1, 2]})
    assert mohn_rho(fit, peels)["ssb"] == pytest.approx((0.2 - 0.1) / 2)


def test_the_profile_over_m_passes_through_the_base_fit_and_rejects_a_wrong_m():
    data, _, fit = other_fit()
    mean = float(data["natural_mortality"].mean())
    values = cases("mortality", [mean / 4, mean, 2.5 * mean])["negative_log_likelihood"].values
    assert values[1] == pytest.approx(float(fit["negative_log_likelihood"]), abs=1e-3)
    assert min(values[0], values[2]) > values[1] + 2


def test_a_higher_upper_bound_raises_the_catch():
    caught = cases("bounds", [0.0, 1.0, 3.0])["catch"]
    np.testing.assert_allclose(caught[0], other_fit()[0]["catch_lower"], rtol=0.01)
    assert (caught.sum("year").diff("case") > 0).all()


def test_the_self_test_draws_new_data_and_recovers_the_fit():
    errors = np.log(cases("self_test", [1, 2, 3, 4])["ssb"] / other_fit()[2]["ssb"])
    assert abs(errors.mean()) < 0.05 and errors.std("case").min() > 0.002


def test_one_step_residuals_of_a_true_model_are_independent_standard_normals():
    data, _, fit = other_fit()
    residuals = one_step_residuals(data, fit)
    ages = residuals["composition"].values[3:]
    assert stats.kstest([*ages.ravel(), *residuals["egg_index"].values[3:]], "norm").pvalue > 0.01
    assert abs(np.corrcoef(ages[1:, 1:].ravel(), ages[:-1, :-1].ravel())[0, 1]) < 0.2  # along cohorts


def test_a_residual_sees_an_outlier_but_not_the_years_after_it():
    data, _, fit = other_fit()
    data = data.isel(year=slice(14)).copy(deep=True)
    data["egg_index"][5] = np.nan
    before = one_step_residuals(data, fit)["egg_index"]
    data["egg_index"][10] *= 5
    after = one_step_residuals(data, fit)["egg_index"]
    assert after[10] > 4 and after[5].isnull()
    np.testing.assert_allclose(after[:10], before[:10])


def test_one_definition_of_ssb_runs_through_fit_limit_and_advice():
    data, _, fit = other_fit()
    projection = ProjectionSettings(draws=100, tacs=[20_000], missing_catch=None)
    compared = compare_definitions(data, fit, ReferenceSettings(), projection, rng)
    table = compared[["last_ssb", "lrp"]].to_pandas()
    assert table.lrp["paper"] == pytest.approx(table.lrp["january"], rel=0.01)
    assert table.last_ssb["paper"] == pytest.approx(table.last_ssb["after_m"], rel=1e-3)
    assert table.last_ssb["january"] > table.last_ssb["after_m"] > table.last_ssb["after_m_and_f"]
    assert compared["p_above_lrp"].notnull().all()
