"""Per-recruit reference points, status and the catch options."""

import numpy as np
import pytest
from scipy.stats import norm

from gulfstock import fish
from gulfstock.fish.summary import summary_rows
from tests.fish.helpers import data_of, frames, stock
from tests.fish.options import case


def cohort(f):
    """Spawners and yield of one recruit, followed for 400 years with the biology of 2019."""
    data, fit = (one.sel(year=2019) for one in stock())
    number, spawners, harvest = 1.0, 0.0, 0.0
    for age in np.minimum(np.arange(400), 5):
        fishing, natural = (
            f * fit["fishing_mortality"].values[age] / fit["fbar"].item(),
            data["natural_mortality"].values[age],
        )
        weight, mature = data["weight"].values[age], data["maturity"].values[age]
        spawners += number * np.exp(-0.2 * fishing - 0.3 * natural) * weight * mature
        harvest += number * fishing / (fishing + natural) * (1 - np.exp(-fishing - natural)) * 1.1 * weight
        number *= np.exp(-fishing - natural)
    return np.array([spawners, harvest])


def options(reference=None, **settings):
    points = fish.reference_points(*stock(), fish.ReferenceSettings(**reference or {}))
    return fish.forecast(*stock(), points, fish.ForecastSettings(**{"draws": 400} | settings))


def test_the_points_are_those_of_a_cohort_followed_by_hand():
    points = fish.reference_points(*stock(), fish.ReferenceSettings(average_years=1, spawners_share=0.35))
    f_spr, f_01, f_max = (points[name].item() for name in ("f_spr", "f_01", "f_max"))
    assert cohort(f_spr)[0] / cohort(0)[0] == pytest.approx(0.35)
    slopes = np.array([cohort(f + 1e-5)[1] - cohort(f - 1e-5)[1] for f in (0, f_01, f_max)])
    assert slopes / slopes[0] == pytest.approx([1, 0.1, 0], abs=1e-5)


def test_a_yield_that_only_rises_has_no_fmax():
    data, fit = stock()
    level = data.assign(catch_weight=data["catch_weight"] * 0 + 1)
    points = fish.reference_points(level, fit)
    assert np.isnan(points["f_max"]) and "f_max" not in fish.forecast(level, fit, points)["option"]


def test_a_zone_is_given_only_against_agreed_limits():
    last = stock()[1].isel(year=-1)
    ssb, spread = last["ssb"].item(), np.log(last["ssb_upper"] / last["ssb"]).item() / 2

    def status(**limits):
        points = fish.reference_points(*stock(), fish.ReferenceSettings(**limits)).isel(year=-1)
        return points["zone"].item(), points["p_above_lrp"].item()

    assert status()[0] == "" and np.isnan(status()[1])
    assert status(lrp=1.1 * ssb) == ("critical", pytest.approx(norm.cdf(-np.log(1.1) / spread), abs=1e-4))
    assert status(lrp=0.9 * ssb)[0] == ""
    assert [status(lrp=0.5 * ssb, usr=share * ssb)[0] for share in (1.1, 0.9)] == ["cautious", "healthy"]
    assert options()["p_above_lrp"].isnull().all()


def test_options_start_after_the_interim_year_and_take_what_they_say():
    found = options({"lrp": 3e4}, interim=[{"catch": 5000}, {"f": 0.1}], tacs=[4000, 1e9], f=[0.2])
    assert (found.attrs["advice_year"], found["year"].values.tolist()) == (2022, [2020, 2021, 2022, 2023])
    assert found["catch_upper"].sel(year=2020).values == pytest.approx(5000)
    assert found["fbar"].sel(year=2021).values == pytest.approx(0.1)
    advised = found.sel(year=2022)
    assert advised["catch_lower"].sel(option="tac_4000") == pytest.approx(4000)
    status_quo = stock()[1]["fbar"].sel(year=2019).item()
    assert advised["fbar"].sel(option=["f_0.2", "f_x0.5"]).values == pytest.approx([0.2, status_quo / 2])
    assert advised["p_capped"].values.tolist() == [
        option == "tac_1000000000" for option in found["option"].values
    ]
    by_f = found.sel(year=2023, option=["f_x0", "f_x0.5", "f_x1", "tac_1000000000"])
    assert (by_f["ssb"].diff("option") < 0).all() and (by_f["p_above_lrp"].diff("option") <= 0).all()


def test_the_forecast_starts_from_the_fit_and_its_uncertainty():
    first, fit = options(draws=4000).isel(option=0, year=0), stock()[1].isel(year=-1)
    for name in ("recruitment", "recruitment_lower", "recruitment_upper", "ssb"):
        assert first[name].item() == pytest.approx(fit[name].item(), rel=0.03)


def test_a_stock_whose_last_year_has_a_catch_gets_a_whole_interim_year():
    tables = frames()[0]
    data = data_of(tables | {"surveys": tables["surveys"].query("year < 2020")})
    fit = fish.fit(data, start=stock()[1])
    found = fish.forecast(data, fit, fish.reference_points(data, fit))
    assert (found.attrs["advice_year"], found["year"].values.tolist()) == (2021, [2019, 2020, 2021, 2022])
    assert found["catch"].values[0, 0] == pytest.approx(fit["catch"].values[-1], rel=0.02)


def test_an_interim_catch_that_cannot_be_taken_is_a_warning():
    assert "cannot be taken in 100%" in options(interim=[{"catch": 1e9}]).attrs["warnings"]


def test_fishing_at_f_spr_settles_at_its_share_of_the_unfished_stock():
    found = options({"average_years": 1}, years=40, average_years=1, draws=2000)["ssb"].isel(year=-1)
    assert found.sel(option="f_spr") / found.sel(option="f_x0") == pytest.approx(0.4, abs=0.03)


def test_recruits_follow_the_fitted_curve_at_its_lag():
    data, settings = case("powers, links and scaling")
    fit = fish.fit(data, settings)
    fit["final_covariance"] *= 1e-12
    wanted = fish.ForecastSettings(recruitment="model", years=5, f_multiples=[0, 5])
    recruits = fish.forecast(data, fit, fish.reference_points(data, fit), wanted)["recruitment"]
    (alpha, beta), ssb = (
        np.exp(fit["estimate"].sel(parameter=["log_alpha", "log_beta"]).values),
        fit["ssb"].values,
    )
    assert recruits.values[0, 1:3] == pytest.approx(alpha * ssb[-3:-1] / (1 + beta * ssb[-3:-1]), rel=1e-4)
    assert (recruits[0] == recruits[1]).values.tolist() == [True] * 4 + [False] * 2


def test_summary_rows_carry_the_stocks_key():
    data, fit = stock()
    results = {"fit": fit, "reference": fish.reference_points(data, fit, fish.ReferenceSettings(lrp=3e4))}
    results |= {"forecast": options({"lrp": 3e4}), "peel": fish.peels(data, fit, 1)}
    rows = (
        summary_rows("cod", results, {"other": fit}, ["lrp"])
        .to_dataframe()
        .set_index(["quantity", "scenario"])
    )
    assert set(rows["system"]) == {"fish"} and rows["estimate"].notna().all()
    assert rows["estimate"].sort_index()["ssb", "cod"].tolist() == fit["ssb"].values.tolist()
    expected = [
        ("lrp", "cod"),
        ("mohn_rho", "cod/ssb"),
        ("aic", "cod/other"),
        ("forecast_catch", "cod/f_spr"),
    ]
    assert set(expected) <= set(rows.index)
