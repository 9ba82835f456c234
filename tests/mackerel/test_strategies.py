"""Mackerel in the closed loop, and the evaluation of 2019 against its authors' results."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock import load_config, load_tables, mackerel, read
from gulfstock.errors import InputError
from gulfstock.fish.censored.summary import summary_rows
from gulfstock.fish.model.equations import composition
from gulfstock.fish.settings.strategies import RuleSettings
from gulfstock.fish.strategies.rules import control, rule_of
from gulfstock.mackerel.advice.strategies import Run, loop_of, refitted
from gulfstock.mackerel.settings import FutureSettings, OperatingSettings, RefitSettings
from gulfstock.run.plan import make_plan
from tests.conftest import ROOT
from tests.fish.censored.helpers import bundled_data, bundled_fit

FUTURE = FutureSettings.of(mackerel.ProjectionSettings())


@cache
def base():
    return Run(bundled_data(), bundled_fit(), mackerel.reference_points(bundled_data(), bundled_fit()))


def loop(years=3, **assumed):
    return loop_of(base(), base(), OperatingSettings(**assumed), FUTURE, years, 8000, 1)


def test_the_loop_and_the_decision_table_take_the_same_step():
    rules = {"none": {"kind": "no_fishing"}, "zero": {"kind": "constant_catch", "tac": 0}}
    rules["some"] = {"kind": "constant_catch", "tac": 6000}
    closed = mackerel.evaluate_strategies(
        *base(), mackerel.StrategySettings(rules=rules, draws=2000, years=6)
    )
    settings = mackerel.ProjectionSettings(
        tacs=[0, 6000], f_multiples=[], control_rule=None, rebuilding_years=6
    )
    table = mackerel.decision_table(*base(), settings)
    curve = table.sel(recruitment="beverton_holt")
    expected = np.vstack([curve["unfished_p_rebuilt"], curve["p_rebuilt"]])
    assert closed["p_above_lrp"].values[0] == pytest.approx(expected, abs=0.05)
    assert (expected[0, 1:] > expected[1, 1:]).all()  # a TAC of zero is not no fishing
    rows = summary_rows("mackerel", *base()[1:], table).to_dataframe().query("quantity == 'years_to_rebuild'")
    years = rows.set_index("scenario")["estimate"]
    assert years["beverton_holt/no_fishing"] == 1 + np.argmax(expected[0] >= 0.75)
    assert not years["beverton_holt/0"] <= years["beverton_holt/no_fishing"]


def test_the_us_can_copy_the_tac():
    rule = RuleSettings(kind="constant_catch", tac=1000)
    copied, none = (loop(us_copies=True, us_share=(share, share)).run(rule, range(100)) for share in (0.5, 0))
    assert (copied["removals"] - none["removals"]).values[1] == pytest.approx(500, abs=0.1)


def test_a_refitted_model_has_its_own_bounds_and_limit():
    data, changes = bundled_data(), RefitSettings(natural_mortality=0.2, us_share=(0.5, 0.75))
    quick = mackerel.fit(data, mackerel.FitSettings(starts=1))
    other = refitted(data, quick, changes, (0.25, 0.5), None, np.random.default_rng(0))
    for end in ("catch_lower", "catch_upper"):
        xr.testing.assert_allclose(other.data[end] - data[end], 0.25 * data["us_landings"])
    assert (other.fit["natural_mortality"] == 0.2).all() and other.reference["lrp"] != base().reference["lrp"]


def test_more_starts_find_a_refit_that_is_no_worse():
    closed, asked = loop(), []
    closed.run(lambda seen: asked.append(seen) or 4000, range(100))
    assessment = closed.assessment
    values = [
        [assessment.refit(asked[-1].lengthened(draw), assessment.optimum, starts).value for starts in (1, 5)]
        for draw in range(8)
    ]
    assert np.diff(values).max() <= 0 and np.diff(values).min() < -0.01


@pytest.mark.full
@pytest.mark.xfail(reason="sharp bounds give several optima, and a refit may stay in a lesser", strict=False)
def test_warm_refits_give_the_advice_of_full_fits():
    """The full fit is the assessment as a biologist would run it, from several starts, on the same tables."""
    closed, rule = loop(4), RuleSettings(kind="assessment", below_lrp=1, f_multiple=0.5)
    warm, asked = rule_of(rule, closed.assessment, 6), []
    closed.run(lambda seen: asked.append((seen, warm(seen))) or asked[-1][1], range(6))
    (seen, tacs), full = asked[-1], []
    for draw in range(6):
        model, data = seen.lengthened(draw), bundled_data().reindex(year=seen.years, method="ffill")
        new = slice(-len(seen.new), None)
        known, bounds, (logits, eggs) = model.conditions, model.fisheries[0].bounds, model.fleets
        data["weight"][:], data["maturity"][:], data["catch_weight"][:] = (
            known.weight,
            known.maturity,
            known.catch_weight[:, 0],
        )
        data["catch_lower"][:], data["catch_upper"][:] = np.exp(bounds.lower), np.exp(bounds.upper)
        data["catch_at_age"][new] = 1e4 * composition(logits.observed[new])
        data["egg_index"][new] = np.exp(eggs.observed[new, 0]) / 1e12
        fit = mackerel.fit(data)
        stock = closed.assessment.estimate(
            model, fit["states"].values, fit["estimate"].values, seen.tacs[draw, -1:]
        )
        full.append(control(stock, rule, closed.assessment).item())
    differences = np.abs(tacs[:6] / full - 1)
    assert np.median(differences) < 0.01 and differences.max() < 0.1


def test_the_check_names_rules_and_models_that_cannot_run():
    rule = {
        "kind": "index_target",
        "tac": 0,
        "target_tac": 1,
        "reference_years": [1980],
        "target_years": [1986],
    }
    strategies = {"rules": {"a": rule, "b": {"kind": "index_trend", "index": "egg"}}}
    strategies["models"] = {"c": {"recruitment_years": [1950, 2000]}}
    with pytest.raises(InputError) as error:
        make_plan(load_config({"systems": ["mackerel"], "mackerel": {"strategies": strategies}}))
    places = [fault.split(":")[0].removeprefix("mackerel.strategies.") for fault in error.value.faults]
    assert places == ["rules.a", "rules.b", "models.c.recruitment_years"]


@pytest.mark.full
def test_the_2019_fit_and_its_rebuilding(strategies_2019):
    rows = pd.read_csv(strategies_2019 / "summary.csv").fillna({"scenario": ""})
    estimate = rows.set_index(["quantity", "scenario"]).sort_index()["estimate"]
    assert estimate["negative_log_likelihood", ""].item() == pytest.approx(750.601, abs=0.005)
    assert estimate["lrp", ""].item() == pytest.approx(43_709, rel=0.001)
    assert 2018 + estimate["strategy_years_to_rebuild", "base/rule_1"].item() in (2023, 2024)
    assert np.isnan(estimate["strategy_years_to_rebuild", "base/rule_2"].item())
    low_m = read(strategies_2019 / "strategies/mackerel/low_m/fit.nc")
    assert low_m["negative_log_likelihood"].item() == pytest.approx(754.76, abs=0.01)
    assert (
        read(strategies_2019 / "strategies/mackerel/performance.nc")["draws"].values.tolist()
        == [[2000] * 11] * 8
    )


@pytest.mark.full
@pytest.mark.parametrize("model", ["base", "mean_recruitment", "slow_recruitment", "high_m"])
@pytest.mark.parametrize("measure", ["p_above_lrp", "p_decline"])
def test_the_2019_evaluation_is_its_authors(shared, strategies_2019, model, measure):
    theirs = pd.read_csv(shared / "data/reference/mackerel_strategies_2019.csv").query(
        "operating_model == @model"
    )
    ours = pd.read_csv(strategies_2019 / "summary.csv").query(f"quantity == 'strategy_{measure}'")
    both = theirs.assign(scenario=model + "/" + theirs["rule"]).merge(ours, on=["scenario", "year"])
    points = 100 * (both["estimate"] - both[measure]).abs()
    assert len(points) == 33 and points.median() <= 3 and points.max() <= 12


@pytest.mark.full
def test_low_m_at_the_authors_optimum_is_their_result(shared, strategies_2019, monkeypatch, tmp_path):
    monkeypatch.setenv("GULFSTOCK_MIRROR", str(shared / "data/external"))
    monkeypatch.chdir(tmp_path)
    config = load_config(ROOT / "config/strategies_2019.yaml")
    data, settings = mackerel.assemble(load_tables(config, "mackerel")), config.mackerel.strategies
    held = settings.models["low_m"].model_copy(
        update={"refit": RefitSettings(natural_mortality=0.15, starts=1)}
    )
    fit, reference = (read(strategies_2019 / f"mackerel/base/{name}.nc") for name in ("fit", "reference"))
    ours = mackerel.evaluate_strategies(
        data, fit, reference, settings.model_copy(update={"models": {"low_m": held}})
    )
    theirs = pd.read_csv(shared / "data/reference/mackerel_strategies_2019.csv", index_col=[0, 1, 2]).loc[
        "low_m"
    ]
    points = (
        100
        * (ours[list(theirs)].sel(model="low_m", drop=True).to_dataframe().loc[theirs.index] - theirs).abs()
    )
    print(points.agg(["median", "max"]))
    assert points.median().max() <= 3 and points.max().max() <= 12


@pytest.mark.full
def test_the_example_has_a_rule_that_refits(example):
    performance = read(example / "strategies/mackerel/performance.nc").sel(model="base")
    assert {"refit", "refit_truth"} <= set(performance["rule"].values)
    assert (
        performance["failures"].sum()
        <= 0.02 * performance["draws"].sel(rule="refit") * performance.sizes["year"]
    )
