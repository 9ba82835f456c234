"""The distributions, and which dimensions share a draw."""

import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model import sampling
from tests.consumption.helpers import YEARS, by_year, drawn, numbers, predator, tonnes

HERDS = {"herd": ["a", "b"]}
FAMILIES = [
    ("normal", {"mean": 10, "sd": 2}, stats.norm(10, 2)),
    ("lognormal", {"log_mean": 1, "log_sd": 0.5}, stats.lognorm(0.5, scale=np.e)),
    ("uniform", {"min": 1, "max": 4}, stats.uniform(1, 3)),
    ("pert", {"min": 1, "mode": 2, "max": 5}, stats.beta(2, 4, 1, 4)),
    ("gamma", {"shape": 3, "rate": 2}, stats.gamma(3, scale=0.5)),
]


@pytest.mark.parametrize(("family", "arguments", "reference"), FAMILIES)
def test_families_match_scipy_from_the_config_and_from_a_table(family, arguments, reference):
    declared = drawn("daily_intake", {"daily_intake": {family: tuple(arguments.values())}})
    tabulated = drawn(
        "daily_intake", {"daily_intake": {"table": "t", "shared": ["year"]}}, {"t": by_year(**arguments)}
    )
    for values in (declared, tabulated):
        assert stats.kstest(values[:, 1], reference.cdf).pvalue > 0.001
    np.testing.assert_array_equal(tabulated[:, 0], tabulated[:, 2])


@pytest.mark.parametrize("mode", [0, 0.23, 1])
def test_interpolated_pert_quantiles_match_the_exact_ones(mode):
    declared = drawn("diet_share", {"diet_share": {"pert": (0, mode, 1)}}, draws=5000)
    exact = drawn("diet_share", {"diet_share": {"table": "t"}}, {"t": by_year(min=0, mode=mode, max=1)}, 5000)
    assert np.quantile(abs(declared - exact), 0.99) < 1e-5
    assert abs(declared.mean() - exact.mean()) < 2e-5


@pytest.mark.parametrize("shared", [[], ["year"], ["herd"], "all"])
def test_only_the_named_dimensions_share_a_draw(shared):
    values = drawn("diet_share", {"diet_share": {"uniform": (0, 1), "shared": shared}}, levels=HERDS)
    for dim, other in (("year", values[:, 1, 0]), ("herd", values[:, 0, 1])):
        expected = shared == "all" or dim in shared
        assert np.corrcoef(values[:, 0, 0], other)[0, 1] == pytest.approx(float(expected), abs=0.03)


def test_errors_cancel_over_levels_unless_they_are_shared():
    levels = {"age": list(range(25))}
    declared = predator({"diet_share": {"uniform": (0, 1)}}, levels=levels)
    sd = simulate("shark", declared, numbers(levels), 4000)["consumption"].std("draw").mean("year")
    np.testing.assert_allclose(sd, 200 / np.sqrt(12) * np.array([5, 25]), rtol=0.04)


def test_multivariate_normal_across_a_level():
    covariance = [[1, -0.8], [-0.8, 4]]
    joint = {"mean": [10, 20], "covariance": covariance, "across": "herd"}
    changes = {"daily_intake": {"fixed": 1, "cases": {"two": {"where": {"herd": ["a", "c"]}}}}}
    changes["daily_intake"]["cases"]["two"]["multivariate_normal"] = joint
    values = drawn("daily_intake", changes, levels={"herd": ["a", "b", "c"], "sex": ["f", "m"]})[:, 0, :, 1]
    np.testing.assert_allclose(values.mean(0), [10, 1, 20], atol=0.05)
    np.testing.assert_allclose(np.cov(values[:, ::2].T), covariance, rtol=0.06)


def test_kleibers_coefficients_keep_their_covariance():
    # The exponent cancels the intercept's error to first order at a mass of e^2, in a singular covariance.
    joint = {"mean": [1, 0.5], "covariance": [[4e-4, -2e-4], [-2e-4, 1e-4]]}
    changes = {"daily_intake": None, "kleiber_food": {"multivariate_normal": joint}}
    at_one, at_e2 = (tonnes(changes | {"mass": {"fixed": mass}}, draws=2000) for mass in (1, np.e**2))
    assert at_one.std() / at_one.mean() == pytest.approx(0.02, rel=0.05)
    assert at_e2.std() / at_e2.mean() < 0.001


def test_presampled_draws_stay_whole_across_years_levels_and_tables():
    size = xr.DataArray(np.arange(1.0, 41), dims="draw")
    posterior = (size * by_year(value=[1, 2, 3])).expand_dims(HERDS)
    tables = {"numbers": posterior, "intake": xr.Dataset({"value": 1 / size})}
    values = drawn("abundance", {}, tables, 2000, levels=HERDS)
    assert set(values[:, 0, 0]) == set(size.values)
    np.testing.assert_array_equal(values[:, 2, 1], 3 * values[:, 0, 0])
    paired = tonnes({"daily_intake": {"table": "intake"}}, tables, levels=HERDS)
    np.testing.assert_allclose(paired, np.tile([0.1, 0.2, 0.3], (20, 1)), rtol=1e-6)


def test_a_month_is_picked_from_those_listed():
    table = xr.Dataset({"value": (("herd", "month"), [[0, 2, 3], [0, 20, 30]])}, HERDS | {"month": [1, 6, 7]})
    changes = {"daily_intake": {"table": "t", "months": [6, 7]}}
    values = drawn("daily_intake", changes, {"t": table}, 200, levels=HERDS)
    assert set(map(tuple, values[:, 0])) == {(2, 20), (2, 30), (3, 20), (3, 30)}


@settings(max_examples=12, deadline=None, derandomize=True, database=None)
@given(st.floats(0.01, 1), st.floats(0, 5), st.floats(0, 50))
def test_wide_normals_are_kept_in_range(share, share_sd, density_sd):
    changes = {
        "daily_intake": None,
        "diet_share": {"normal": (share, share_sd)},
        "energy_need": {"fixed": 5000},
        "energy_density": {"normal": (5, density_sd)},
    }
    result = tonnes(changes, draws=200)
    assert 0 <= result.min() <= result.max() <= 100 * 5 / 0.5


def test_draws_do_not_depend_on_chunks_or_their_number(monkeypatch):
    changes = {
        "diet_share": {"pert": (0, 0.2, 1)},
        "days": {"normal": (100, 9)},
        "daily_intake": {"gamma": (2, 1)},
    }
    whole = tonnes(changes, draws=100, levels=HERDS)
    monkeypatch.setattr(sampling, "CHUNK_VALUES", 6 * 37)
    np.testing.assert_array_equal(tonnes(changes, draws=60, levels=HERDS), whole[:60])


def test_a_parameter_is_drawn_alike_whatever_the_others_are():
    share = {"diet_share": {"uniform": (0, 1)}}
    alone = drawn("diet_share", share, draws=50)
    np.testing.assert_array_equal(drawn("diet_share", share | {"days": {"normal": (9, 1)}}, draws=50), alone)


def test_variance_shares_match_those_of_a_product_of_lognormals():
    log_sd = {"days": 0.1, "daily_intake": 0.3}
    changes = {name: {"lognormal": (1, sd)} for name, sd in log_sd.items()}
    shares = simulate("shark", predator(changes), numbers(), 20)["variance_share"].sel(sharing="declared")
    whole = 1 - np.exp(-sum(sd**2 for sd in log_sd.values()))
    for name, sd in log_sd.items():
        assert shares.sel(parameter=name) == pytest.approx((1 - np.exp(-(sd**2))) / whole, rel=0.08)
    assert shares.sel(parameter="diet_share") == 0


def test_means_by_level_add_up_to_the_mean_of_the_draws():
    result = simulate("shark", predator({"days": {"uniform": (1, 99)}}, levels=HERDS), numbers(HERDS), 50)
    assert result["year"].values.tolist() == YEARS
    np.testing.assert_allclose(
        result["mean_by_level"].sum("herd"), result["consumption"][0].mean("draw"), 1e-5
    )
