"""Reference points, projections, and the advice beyond the paper's table."""

from dataclasses import replace

import numpy as np
import pytest

from gulfstock.errors import InputError, NoAdviceError
from gulfstock.fish.advice import zones
from gulfstock.fish.advice.stock import f_for_catch, final_draws
from gulfstock.fish.censored.advice.futures import draw_futures
from gulfstock.fish.censored.advice.projection import project
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.fit.estimates import Z_95
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.fish.censored.summary import summary_rows
from gulfstock.fish.model import equations
from gulfstock.io.summary import frame
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.settings import ProjectionSettings
from tests.fish.censored.helpers import bundled_data, bundled_fit, other_fit


def table(**settings):
    data, fit = bundled_data(), bundled_fit()
    chosen = ProjectionSettings(**{"draws": 400, "rebuilding_years": 3} | settings)
    return decision_table(data, fit, reference_points(data, fit), chosen)


def futures_of(data, fit, count, years):
    return draw_futures(as_model(data, *model_of(fit)), fit, count, years, 10, np.random.default_rng(0))


def test_the_plus_group_holds_every_older_cohort():
    total = np.array([0.3, 0.5, 0.4])
    cohort = np.exp(-np.cumsum([0, 0.3, 0.5, *[0.4] * 200]))
    assert equations.numbers_per_recruit(total) == pytest.approx([cohort[0], cohort[1], cohort[2:].sum()])


def test_reference_points_follow_from_spawners_per_recruit():
    data, _, fit = other_fit()
    points = reference_points(data, fit)
    curve = points["spawners_per_recruit"]
    at_f40 = np.interp(points["f40"], curve["f"], curve)
    assert at_f40 == pytest.approx(0.4 * float(curve[0]), rel=1e-3)
    assert points["lrp"] == pytest.approx(0.4 * at_f40 * float(fit["recruitment"].mean()), rel=1e-3)
    assert points["usr"] == pytest.approx(2 * float(points["lrp"]))
    assert ((points["zone"] == "healthy") == (fit["ssb"] >= points["usr"])).all()


def test_the_zones_probabilities_agree_with_the_interval_of_ssb():
    data, _, fit = other_fit()
    ends = [float(fit[f"ssb_{end}"][-1]) for end in ("lower", "upper")]
    chances = zones.last_chances(zones.status(fit, Z_95, *ends))
    assert chances == pytest.approx({"critical": 0.025, "cautious": 0.95, "healthy": 0.025}, abs=1e-6)
    points = reference_points(data, fit)
    assert ((points["p_above_lrp"] < 0.5) == (points["zone"] == "critical")).all()


def test_a_share_of_spawners_that_no_f_reaches_gives_no_reference_points():
    with pytest.raises(NoAdviceError, match="no F brings"):
        reference_points(bundled_data(), bundled_fit(), ReferenceSettings(spawners_share=0.01))


def test_f_takes_the_catch_or_stops_at_its_cap():
    rng = np.random.default_rng(0)
    biomass, selectivity, natural = rng.uniform(0.05, 1, (3, 300, 6))
    true = np.append(0, rng.uniform(0, 4, 299))
    fishing = true[:, None] * selectivity
    tonnes = equations.removals(biomass, fishing, fishing + natural).sum(axis=1)
    assert f_for_catch(tonnes, biomass, selectivity, natural, 2.5) == pytest.approx(np.minimum(true, 2.5))


def test_draws_of_the_last_state_agree_with_the_fits_interval():
    fit = other_fit()[2]
    draws = np.hstack(final_draws(fit, 20_000, np.random.default_rng(0)))
    expected = [fit[f"recruitment_{end}"].values[-1] for end in ("lower", "upper")]
    assert np.exp(np.quantile(draws[:, 0], [0.025, 0.975])) == pytest.approx(expected, rel=0.02)


def test_fishing_at_f40_without_noise_settles_at_the_reference_ssb():
    data, _, fit = other_fit()
    points = reference_points(data, fit, ReferenceSettings(biology_years=1))
    settings = ProjectionSettings(missing_catch=None)
    noisy = futures_of(data, fit, 20, 60)
    last = {name: data[name].values[-1] for name in ("weight", "catch_weight", "maturity")}
    calm = replace(
        noisy,
        stock=replace(noisy.stock, selectivity=fit["selectivity"].values),
        past_recruits=np.full(10, float(points["mean_recruitment"])),
        years=[
            replace(y, **last, natural=fit["natural_mortality"].values[-1], survival_error=1.0)
            for y in noisy.years
        ],
    )
    path = project(calm, "recent_mean", lambda ssb: np.full(20, float(points["f40"])), 60, settings)
    assert path["january"][-1] == pytest.approx(float(points["ssb_reference"]), rel=0.01)


def test_more_catch_never_helps_and_a_longer_horizon_changes_nothing_before_it():
    short, long = table(), table(rebuilding_years=8)
    assert (short["p_above_lrp"].diff("tac") <= 0).all() and (short["ssb"].diff("tac") < 0).all()
    assert short["p_above_lrp"].equals(long["p_above_lrp"])
    for name in ("0.25_f40", "control_rule"):
        assert (short["rule_p_above_lrp"].sel(rule=name) <= short["p_above_lrp"].sel(tac=0)).all()


def test_the_largest_tac_just_meets_the_risk():
    settings = {"risk": 0.62, "recruitment": ["recent_mean"]}
    largest = table(**settings)["largest_tac"].item()
    within, beyond = table(**settings, tacs=[largest, 1.01 * largest])["p_above_lrp"].values[0, :, -1]
    assert within >= 0.38 > beyond
    assert table(risk=0.05)["largest_tac"].isnull().all()
    assert (table(risk=0.99, maximum_f=1.0)["largest_tac"] < table(risk=0.99)["largest_tac"]).all()


def test_a_stock_is_rebuilt_in_the_first_year_that_meets_the_probability():
    result = table(rebuilding_years=15, tacs=[0, 20000], f_multiples=[], control_rule=None).isel(
        recruitment=0
    )
    years, chances = int(result["years_to_rebuild"][0]), result["p_rebuilt"].values[0]
    assert chances[years - 1] >= 0.75 > chances[: years - 1].max()
    assert result["years_to_rebuild"][1].isnull()


def test_an_extinct_stock_stays_extinct():
    settings = ProjectionSettings(extinct_below=15_000)
    futures = futures_of(bundled_data(), bundled_fit(), 300, 6)
    gone = project(futures, "recent_mean", 0.0, 6, settings)["january"] == 0
    assert gone[0].any() and (gone[1:] >= gone[:-1]).all()


def test_missing_catch_needs_landings():
    data, _, fit = other_fit()
    with pytest.raises(InputError, match="needs landings"):
        decision_table(data, fit, reference_points(data, fit))


def test_summary_rows_count_fish_and_carry_the_variants_name():
    fit = bundled_fit()
    rows = frame(
        summary_rows("mackerel", fit, reference_points(bundled_data(), fit), table(), variant="predation")
    )
    estimates = rows.set_index(["quantity", "scenario", "year"])["estimate"]
    assert estimates.index.is_unique
    assert estimates["recruitment", "predation", 2020] == 1000 * fit["recruitment"][-1]
    assert 0 < estimates["p_above_lrp", "predation/beverton_holt/8000", 2023] < 1
