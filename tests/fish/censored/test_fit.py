"""The fit recovers a simulated stock, takes gaps as data, and says when it fails."""

import numpy as np
import pandas as pd
import pytest

from gulfstock.errors import NoAdviceError
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.summary import summary_rows
from gulfstock.fish.fit import optimum
from gulfstock.inference.outcome import cause, failed
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.settings import FitSettings
from tests.fish.censored.helpers import OTHER_PARAMETERS, OTHER_SETTINGS, bundled_data, other_fit, other_stock


def changed(**settings):
    return OTHER_SETTINGS.model_copy(update=settings)


#: The two stock-recruit parameters trade off against each other, and are checked through recruitment.
TRUE = pd.Series(OTHER_PARAMETERS).drop(["log_alpha", "log_beta"])


def test_another_stock_is_recovered_with_honest_intervals():
    errors, covered, estimates = [], [], []
    for seed in range(10):
        data, truth = other_stock(seed)
        result = fit(data, OTHER_SETTINGS)
        errors.append(np.log(result["ssb"] / truth["ssb"]))
        covered += [
            (result[f"{name}_lower"] < truth[name]) & (truth[name] < result[f"{name}_upper"])
            for name in ("ssb", "recruitment", "catch")
        ]
        estimates.append(result["estimate"].to_series()[TRUE.index])
    assert abs(np.mean(errors)) < 0.03
    assert np.std(errors) < 0.1
    assert 0.9 < np.mean(covered) < 0.99
    assert np.mean(estimates, axis=0) == pytest.approx(TRUE.to_numpy(), abs=0.15)


@pytest.mark.parametrize(
    "known_catch",
    [
        True,
        pytest.param(
            False,
            marks=pytest.mark.xfail(
                strict=True,
                reason="sharp bounds make the Laplace likelihood rough, and log q's error too small",
            ),
        ),
    ],
)
def test_standard_errors_of_parameters_are_calibrated(known_catch):
    scores = []
    for seed in range(10):
        data, truth = other_stock(seed)
        if known_catch:
            data = data.assign(catch_lower=truth["catch"], catch_upper=truth["catch"])
        table = fit(data, changed(starts=1))[["estimate", "standard_error"]].to_pandas().loc[TRUE.index]
        scores.append((table["estimate"] - TRUE) / table["standard_error"])
    assert np.abs(np.nanmean(scores, axis=0)).max() < 1
    assert 0.7 < np.nanstd(scores) < 1.3


def test_another_stock_fits_with_default_settings():
    data, truth = other_stock(0)
    assert abs(np.log(fit(data, FitSettings(starts=2))["ssb"] / truth["ssb"]).mean()) < 0.15


@pytest.mark.parametrize("years", [[0], [0, 1, 2], [17, 18], [39]])
def test_years_with_no_catch_no_samples_or_no_survey_are_left_out(years):
    closed, truth = other_stock(0, closed=years)
    result = fit(closed, OTHER_SETTINGS)
    assert not result["fbar"][years].any() and not result["catch"][years].any()
    assert abs(np.log(result["ssb"] / truth["ssb"])).median() < 0.1

    data, truth = other_stock(0)
    data["catch_at_age"][years] = data["egg_index"][years] = np.nan
    gappy, whole = fit(data, OTHER_SETTINGS), other_fit()[2]
    assert abs(np.log(gappy["ssb"] / truth["ssb"])).median() < 0.1
    assert ((gappy["ssb_upper"] / gappy["ssb"]) > (whole["ssb_upper"] / whole["ssb"]))[years].all()


def test_equal_bounds_are_a_known_catch():
    data, truth = other_stock(0)
    result = fit(data.assign(catch_lower=truth["catch"], catch_upper=truth["catch"]), OTHER_SETTINGS)
    np.testing.assert_allclose(result["catch"], truth["catch"], rtol=0.01)


def test_the_best_of_several_optima_is_kept_and_all_are_listed():
    result = fit(bundled_data(), FitSettings(starts=9))
    values = result["optimum_value"].values
    assert len(values) > 1 and (np.diff(values) > 0).all()
    assert result["negative_log_likelihood"] == values[0]
    assert result["optimum_ssb"][0] == pytest.approx(float(result["ssb"][-1]))
    assert result["optimum_starts"].sum() + result["failed_starts"] == 9


def test_a_fixed_parameter_keeps_its_value_and_has_no_error():
    result = fit(other_fit()[0], changed(fixed={"log_sd_egg": -1.0})).sel(parameter="log_sd_egg")
    assert result["estimate"] == -1 and result["standard_error"].isnull()
    assert "log_sd_egg" not in result.attrs["warnings"]


def test_a_parameter_that_runs_to_its_limit_is_named():
    data = other_fit()[0]
    result = fit(data, changed(selectivity_groups=[[2], [3, 4], [5], [6], [7]]))
    held = result["parameter"][result["standard_error"].isnull()].values
    assert len(held) and all(name in result.attrs["warnings"] for name in held)


def test_zero_consumption_is_exactly_the_base_model():
    data, _, base = other_fit()
    none = 0 * data["catch_upper"]
    data = data.assign(
        consumption=none, consumption_log_sd=none + 0.3, predation_selectivity=1.0 + 0 * data["age"]
    )
    assert fit(data, OTHER_SETTINGS).equals(base)


def test_a_fit_that_fails_gives_no_advice_and_says_why():
    data = other_fit()[0]
    result = fit(data, changed(fixed={"log_sd_f": -400.0}))
    assert "no mode" in result.attrs["failure"] and not result.data_vars
    assert (result.attrs["outcome"], cause(result).code) == ("failed", "fish.no_optimum")
    with pytest.raises(NoAdviceError, match="no mode") as error:
        reference_points(data, result)
    reference = failed(error.value.reason)
    with pytest.raises(NoAdviceError, match="no mode"):
        decision_table(data, result, reference)
    rows = summary_rows("mackerel", result, reference)
    assert rows["estimate"].isnull().all() and "not converged" in rows["warnings"][0].item()
    assert rows["quantity"].values.tolist() == ["negative_log_likelihood", "lrp", "usr", "f40"]


def test_a_hessian_that_is_not_positive_definite_fails_the_fit(monkeypatch):
    monkeypatch.setattr(
        optimum, "curvature", lambda marginal, free: np.diag([-1.0] + [1.0] * (len(free) - 1))
    )
    assert (
        "not positive definite, since the data do not determine log_q"
        in fit(other_fit()[0], OTHER_SETTINGS).failure
    )
