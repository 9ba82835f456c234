"""The closed loop: what a rule sees, what it does, and how its performance is measured."""

import gc
from functools import cache

import numpy as np
import pytest
import xarray as xr
from pydantic import ValidationError

from gulfstock import fish
from gulfstock.errors import InputError
from gulfstock.fish.advice.stock import Stock
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.starts import search_range, start_at
from gulfstock.fish.settings.strategies import OperatingSettings, RuleSettings
from gulfstock.fish.strategies import assessment
from gulfstock.fish.strategies.exhibits import present
from gulfstock.fish.strategies.operating import loop_of
from gulfstock.fish.strategies.performance import measures
from gulfstock.fish.strategies.rules import control, rule_of
from gulfstock.fish.strategies.summary import summary_rows
from gulfstock.fish.strategies.world import World
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.report.publish import render
from tests.fish.helpers import stock

LIMITS = fish.ReferenceSettings(lrp=25_000, usr=60_000)


@cache
def points():
    return fish.reference_points(*stock(), LIMITS)


def loop(years=4, **assumed):
    return loop_of(*stock(), points(), stock()[1], OperatingSettings(**assumed), years, 8000, 1)


def run(draws=100, assumed=None, **rule):
    return loop(**assumed or {}).run(RuleSettings(**rule), range(draws)).isel(year=slice(1, None))


def watched(rule=None, **assumed):
    """What a user's function is given in each year, and the paths that it leads to."""
    every = []
    return every, loop(**assumed).run(lambda seen: every.append(seen) or (rule or 5000.0), range(100))


def test_a_rule_sees_past_data_and_nothing_of_the_true_stock():
    seen, paths = watched()
    assert [(one.year, one.years[-1]) for one in seen] == [(year, year - 1) for year in range(2021, 2025)]
    reached, waiting = {}, [seen[-1]]
    while waiting:
        if id(one := waiting.pop()) not in reached and not isinstance(one, type) and not callable(one):
            reached[id(one)] = one
            waiting += gc.get_referents(one)
    assert not [one for one in reached.values() if isinstance(one, Stock | Population | World)]

    # Another truth looks the same until its data come in, and its M is never told.
    other, worse = watched(m_factor=3)
    assert (worse["ssb"][1:] < paths["ssb"][1:]).all()
    np.testing.assert_array_equal(other[0].index(), seen[0].index())
    assert (other[1].index()[:, -1] < seen[1].index()[:, -1]).all()
    told = other[-1].lengthened(0).conditions.natural
    np.testing.assert_array_equal(told[-1], stock()[0]["natural_mortality"][-1])


def test_new_observations_have_the_fitted_catchability_and_spread():
    seen, paths = watched()
    errors = np.log(seen[-1].index("sound")[:, -3:].T / paths["ssb"].values[1:-1])
    log_q, log_sd = stock()[1]["estimate"].sel(parameter=["log_q_sound", "log_sd_sound"]).values
    assert (errors.mean(), errors.std()) == pytest.approx((log_q, np.exp(log_sd)), abs=0.04)


def test_results_do_not_depend_on_the_slices_and_rules_meet_the_same_numbers():
    rule = RuleSettings(kind="index_trend", max_increase=0.2)
    whole, parts = (
        loop().run(rule, range(230)),
        [loop().run(rule, part) for part in (range(100), range(100, 230))],
    )
    xr.testing.assert_identical(whole, xr.concat(parts, "draw"))
    xr.testing.assert_identical(whole.isel(draw=slice(30)), loop().run(rule, range(30)))
    xr.testing.assert_identical(
        watched()[1], loop().run(RuleSettings(kind="constant_catch", tac=5000), range(100))
    )
    assert (run(kind="no_fishing")["ssb"] > run(kind="constant_catch", tac=100)["ssb"]).all()


def test_catch_outside_the_tac_is_taken_unless_there_is_no_fishing_at_all():
    assumed = {"outside_catch": 500, "overcatch": 0.1}
    taken = run(assumed=assumed, kind="constant_catch", tac=2000)
    assert (taken["catch"].values, taken["removals"].values) == (pytest.approx(2000), pytest.approx(2700))
    assert run(assumed=assumed, kind="constant_catch", tac=0)["removals"].values == pytest.approx(500)
    assert not run(assumed=assumed, kind="no_fishing")["removals"].any()
    assert run(kind="constant_f", f=0.2)["f"].values == pytest.approx(0.2)
    assert run(kind="constant_catch", tac=1e9)["f"].values == pytest.approx(3)


@pytest.mark.parametrize("below", ["floor", "zero", "ramp"])
def test_the_target_rule_follows_its_line(below):
    index = stock()[0]["observed"].sel(fleet="sound", age=2).to_series()
    recent, ordered = np.exp(np.log(index[-3:]).mean()), index.sort_values()
    lower, higher = ordered[ordered < recent], ordered[ordered > recent]

    def first_tac(reference, target):
        years = {"reference_years": [reference], "target_years": [target]}
        return run(2, kind="index_target", index="sound", tac=1000, target_tac=9000, below=below, **years)[
            "tac"
        ][0, 0]

    share = (recent - lower.min()) / (higher.max() - lower.min())
    assert first_tac(lower.idxmin(), higher.idxmax()) == pytest.approx(1000 + 8000 * share)
    assert first_tac(lower.idxmin(), lower.idxmax()) == 9000
    expected = {"floor": 1000, "zero": 0, "ramp": 1000 * (recent / higher.min()) ** 3}[below]
    assert first_tac(higher.idxmin(), higher.idxmax()) == pytest.approx(expected)


def test_the_trend_rule_its_lag_and_the_limits_on_change():
    index = np.log(stock()[0]["observed"].sel(fleet="sound", age=2).values)
    for lag, known in ((1, index), (3, index[:-2])):
        first = run(2, kind="index_trend", index="sound", lag=lag)["tac"][0, 0]
        assert first == pytest.approx(8000 * np.exp(known[-1] - known[-4:-1].mean()))
    tacs = run(kind="index_trend", max_decrease=0.1, max_increase=0.05, min_tac=6000, max_tac=8500)[
        "tac"
    ].values
    assert ((tacs[1:] / tacs[:-1]).min(), (tacs[1:] / tacs[:-1]).max()) == pytest.approx((0.9, 1.05))
    assert tacs.min() >= 6000 and tacs.max() <= 8500


def test_with_no_error_and_no_lag_a_refit_comes_to_the_rule_that_knows_the_truth():
    data, fit = stock()
    fleets = ("nets", "trawl", "spring", "autumn", "sound")
    exact, _ = fish.simulate(
        data, fit, np.random.default_rng(0), parameters={f"log_sd_{one}": -6 for one in fleets}
    )
    refit = fish.fit(
        exact, fish.ModelSettings(mean_f_ages=(3, 6), fixed={f"log_sd_{one}": -6 for one in fleets})
    )
    inputs = (
        exact,
        refit,
        fish.reference_points(exact, refit, LIMITS),
        refit,
        OperatingSettings(average_years=1),
    )
    closed, rule = loop_of(*inputs, 3, 8000, 1), RuleSettings(kind="assessment", lag=0)
    assessed, known = (closed.run(one, range(3)) for one in (rule, rule.knowing_the_truth()))
    assert not assessed["failed"].any()
    xr.testing.assert_allclose(assessed[["tac", "ssb"]], known[["tac", "ssb"]], rtol=0.03)

    ordinary = run(3, kind="assessment")["tac"] / run(3, kind="truth")["tac"]
    assert 0.05 < np.abs(np.log(ordinary)).mean() < 0.5


def test_warm_refits_give_the_advice_of_fits_from_neutral_starts():
    closed, rule, asked = loop(), RuleSettings(kind="assessment"), []
    warm = rule_of(rule, closed.assessment, 5)
    closed.run(lambda seen: asked.append((seen, warm(seen))) or asked[-1][1], range(5))
    seen, tacs = asked[-1]
    for draw in range(5):
        model = seen.lengthened(draw)
        neutral = start_at(model)
        cold = assessment.minimise(
            Marginal(likelihood(model)), *neutral, *search_range(model, neutral[1], {})
        )
        estimated = closed.assessment.estimate(model, cold.states, cold.parameters, seen.tacs[draw, -1:])
        assert tacs[draw] == pytest.approx(control(estimated, rule, closed.assessment).item(), rel=0.005)


def test_a_refit_that_fails_keeps_the_last_tac_and_is_counted(monkeypatch):
    real = assessment.minimise

    def failing(search, states, *rest):
        return real(search, states * (np.nan if len(states) == 41 else 1), *rest)

    monkeypatch.setattr(assessment, "minimise", failing)
    settings = fish.StrategySettings(rules={"refit": {"kind": "assessment"}}, draws=2, years=3)
    found = fish.evaluate_strategies(*stock(), points(), settings).sel(model="base", rule="refit")
    tacs = found["tac_draws"].values
    assert (
        (found["failures"], found["draws"]) == (2, 2)
        and (tacs[1] == tacs[0]).all()
        and (tacs[2] != tacs[1]).all()
    )
    assert "refit failed in 2 of 6" in found.attrs["warnings"]


def test_performance_by_hand():
    ssb = np.array([[5, 5, 5, 5], [4, 6, 12, 0], [11, 12, 11, 0]], dtype=float)
    catch = np.array([[9, 9, 9, 9], [2, 4, 0, 0], [2, 12, 0, 0]], dtype=float)
    arrays = {"ssb": ssb, "trend_ssb": ssb, "catch": catch, "tac": catch, "failed": 0 * ssb}
    variables = {
        name: (("year", "draw"), one, {"units": "t", "long_name": name}) for name, one in arrays.items()
    }
    found = measures(xr.Dataset(variables, {"year": [0, 1, 2]}, {"lrp": 10}), 0.75)
    assert found["p_above_lrp"].values.tolist() == [0.25, 0.75] and found["p_above_lrp_error"][0] == 0.25
    assert found["p_decline"].values.tolist() == [0.5, 0.5]
    assert (found["mean_catch"], found["catch_variation"], found["years_to_rebuild"]) == (2.5, 0.25, 2)


def test_a_users_function_is_reported_beside_the_rules(tmp_path):
    models = {"base": {}, "poor": {"m_factor": 2.5}}
    rules = {"closed": {"kind": "no_fishing"}, "refit": {"kind": "assessment", "draws": 2}}
    settings = fish.StrategySettings(rules=rules, models=models, draws=100, years=2)
    found = fish.evaluate_strategies(
        *stock(), points(), settings, {"mine": lambda seen: seen.index("sound")[:, -1]}
    )
    assert found["rule"].values.tolist() == ["closed", "refit", "refit_truth", "mine"]
    rows = summary_rows("fish", "cod/", found, False).to_dataframe()
    own = rows.query("scenario == 'cod/poor/mine' and quantity == 'strategy_p_decline'")
    assert own["estimate"].tolist() == found["p_decline"].sel(model="poor", rule="mine").values.tolist()
    record = render(tmp_path, "strategies", present, found, settings.twins, 0.5, None)
    assert "tables/strategies-cost_of_error.csv" in record["files"]
    assert "Of 3 harvest rules tried" in record["en"]["headline"][0]["text"]
    with pytest.raises(InputError, match="not negative"):
        fish.evaluate_strategies(*stock(), points(), settings, {"closed": lambda seen: -1})


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ({"a": {"kind": "constant_catch"}}, "needs tac"),
        ({"a": {"kind": "index_trend", "f": 0.2}}, "has no use for f"),
        ({"../a": {"kind": "no_fishing"}}, "plain letters"),
        ({"a": {"kind": "assessment"}, "a_truth": {"kind": "no_fishing"}}, "share its files"),
    ],
)
def test_rules_that_make_no_sense_are_refused(rules, words):
    with pytest.raises(ValidationError, match=words):
        fish.StrategySettings(rules=rules)


def test_north_sea_cod_runs_with_settings_alone(shared):
    data = fish.read_folder(shared / "data/reference/sam/north_sea_cod")
    fit = fish.fit(data)
    reference = fish.reference_points(data, fit, fish.ReferenceSettings(lrp=118_000, usr=165_000))
    rules = {"refit": {"kind": "assessment", "f": 0.3}, "heavy": {"kind": "constant_f", "f": 1.2}}
    found = fish.evaluate_strategies(
        data, fit, reference, fish.StrategySettings(rules=rules, draws=6, years=5)
    )
    assert not found["failures"].any()
    assert found["p_above_lrp"].values[0, :, -1].tolist() == [1, 0, 1]
    assert found["mean_catch"][0, 0] == pytest.approx(found["mean_catch"][0, 2].item(), rel=0.2)
