"""The projection against the fit's own history, its plain version, and matrix algebra."""

from dataclasses import replace

import numpy as np
import pytest

from gulfstock.harp_seal.settings import ProjectionSettings
from gulfstock.io import store
from gulfstock.seal.advice import capacity, futures, projection
from gulfstock.seal.advice.sweep import kills
from gulfstock.seal.model import equations
from gulfstock.seal.model.equations import life_table
from gulfstock.seal.model.population import pooled, reconstruct
from gulfstock.seal.settings.advice import CapacitySettings
from tests.seal import plain_projection
from tests.seal.paper_herd import bundled, scattered

NONE = np.zeros(1)
ENGINES = pytest.mark.parametrize(
    "project", [projection.project, plain_projection.project], ids=["compiled", "plain"]
)


@pytest.fixture(scope="module")
def data():
    return bundled()[0]


@pytest.fixture(scope="module")
def draws(data):
    return scattered(data, 263)


def ahead(draws, data, years=31, ice="recent", trend=None, **settings):
    rng = np.random.default_rng(1)
    return futures.resample(draws, data, ProjectionSettings(**settings), years, rng, ice, trend)


def fitted_years(draws, data, past):
    """Futures that start in the first fitted year and have each year's own effects and hazards."""
    years = np.tile(np.arange(data.sizes["year"]), (draws.sizes["sample"], 1))
    own = futures.unhunted(draws, data, years)
    return replace(
        own,
        numbers=past["numbers"].values[:, 0],
        young_hazard=own.young_hazard + draws["young_removal_hazard"].sum("source").values,
        adult_hazard=draws["adult_removal_hazard"].sum("source").values,
    )


def assert_retraces(project, draws, data):
    total = project(fitted_years(draws, data, reconstruct(draws, data)), NONE, NONE).total[0]
    np.testing.assert_allclose(total.T, draws["total_abundance"][:, :-1], rtol=1e-7)


@ENGINES
def test_a_projected_draw_retraces_its_fitted_path(project, draws, data):
    assert_retraces(project, draws, data)


@pytest.mark.full
def test_draws_of_the_published_fit_retrace_their_paths(published):
    fit = store.read_tree(published / "harp_seal/posterior.nc")
    assert_retraces(projection.project, pooled(fit, 200), store.read(published / "harp_seal/data.nc"))


@ENGINES
@pytest.mark.parametrize("year", [1960, 2004, 2020])
def test_harvesting_the_fitted_kill_leads_to_the_fitted_herd(project, draws, data, year):
    one, at, hunt = draws.isel(sample=[3]), year - int(data["year"][0]), {"source": "atlantic_canada"}
    past = reconstruct(one, data)
    own, two_years = fitted_years(one, data, past), np.s_[:, at : at + 2]
    start = replace(
        own,
        numbers=past["numbers"].values[:, at],
        survival_environment=own.survival_environment[two_years],
        fecundity_environment=own.fecundity_environment[two_years],
        young_hazard=(own.young_hazard - one["young_removal_hazard"].sel(hunt).values)[two_years],
        adult_hazard=(own.adult_hazard - one["adult_removal_hazard"].sel(hunt).values)[two_years],
    )
    killed = (past[name].sel(hunt).sel(year=year).values for name in ("young_killed", "adult_killed"))
    np.testing.assert_allclose(
        project(start, *killed).total[0].T, one["total_abundance"][two_years], rtol=1e-7
    )


def test_kernel_equals_plain_version_from_no_harvest_to_collapse(draws, data):
    killed = kills(data, "atlantic_canada", [0, 1, 150_000, 500_000, 10**8], [100, 50, 0]).reshape(2, -1)
    fast, plain = (engine.project(ahead(draws, data), *killed) for engine in (projection, plain_projection))
    np.testing.assert_allclose(fast.total[:3], plain.total[:3], rtol=1e-6)
    np.testing.assert_allclose(fast.total, plain.total, atol=1e-4 * plain.total[0, 0].mean())
    np.testing.assert_array_equal(fast.short, plain.short)
    assert not fast.short[0].any()
    assert fast.short[4].all()
    assert (fast.total >= 0).all()


@pytest.mark.parametrize(("ages", "first", "mature"), [(12, 1, 1), (20, 3, 20), (50, 6, 9)])
def test_kernel_equals_plain_version_for_other_life_histories(draws, data, ages, first, mature):
    other = data.assign_coords(age=np.arange(1, ages + 1)).assign(first_breeding_age=first, mature_age=mature)
    start = replace(ahead(draws, other, years=8), numbers=np.full((draws.sizes["sample"], ages), 1e5))
    fast, plain = (engine.project(start, NONE + 2e4, NONE + 1e4) for engine in (projection, plain_projection))
    np.testing.assert_allclose(fast.total, plain.total, rtol=1e-4)  # hazards reach 30 at age 50


def test_reported_harvest_is_raised_by_the_struck_and_lost(data):
    assert kills(data, "atlantic_canada", [1000], [90]).ravel() == pytest.approx([900 / 0.95, 100 / 0.5])


def test_past_years_are_drawn_whole_and_mostly_after_the_change_of_regime(draws, data):
    future, (survival, fecundity) = ahead(draws, data), equations.environments(draws, data)
    drawn = (future.survival_environment[..., None] == survival[:, None]).argmax(axis=2)
    np.testing.assert_array_equal(
        future.fecundity_environment[:, 1:], np.take_along_axis(fecundity, drawn, 1)[:, 1:]
    )
    weights = 1 / (1 + np.exp((1995 - data["year"].values) / 2.5))
    assert np.bincount(drawn.ravel(), minlength=73) / drawn.size == pytest.approx(
        weights / weights.sum(), abs=0.01
    )
    np.testing.assert_allclose(
        projection.project(future, NONE, NONE).total[0, 0], draws["total_abundance"][:, -1]
    )


def test_other_removals_are_those_of_the_last_years_without_the_hunt(draws, data):
    others = draws["adult_removal_hazard"].drop_sel(source="atlantic_canada").sum("source").values[:, -10:]
    matches = np.isclose(ahead(draws, data).adult_hazard[..., None], others[:, None], rtol=1e-12, atol=0)
    assert matches.any(axis=2).all()
    assert matches.any(axis=(0, 1)).all()


def test_other_removals_in_numbers_are_the_mean_kills_of_the_last_years(draws, data, monkeypatch):
    monkeypatch.setattr(projection, "LANES", 100)  # so that there are several blocks, the last one short
    future, past = ahead(draws, data, other_removals="numbers"), reconstruct(draws, data)
    recent = (
        past[["young_killed", "adult_killed"]].drop_sel(source="atlantic_canada").sel(year=slice(2014, None))
    )
    np.testing.assert_allclose(future.other_kills.T, recent.sum("source").mean("year").to_dataarray())
    assert not future.adult_hazard.any()
    fast, plain = (engine.project(future, NONE + 1e5, NONE) for engine in (projection, plain_projection))
    np.testing.assert_allclose(fast.total, plain.total, rtol=1e-6)


def test_fresh_year_effects_keep_the_years_drawn_and_have_each_draws_sd(draws, data):
    def future(some, year_effects, years=31):
        rng = np.random.default_rng(1)
        return futures.resample(some, data, ProjectionSettings(), years, rng, year_effects=year_effects)

    fresh, calm = (
        future(draws, "fresh"),
        future(draws.assign(survival_effect=0 * draws["survival_effect"]), "fitted"),
    )
    scores = (fresh.survival_environment - calm.survival_environment) / draws["survival_sd"].values[:, None]
    assert (scores.mean(), scores.std()) == pytest.approx((0, 1), abs=0.06)
    np.testing.assert_array_equal(fresh.young_hazard, calm.young_hazard)
    np.testing.assert_array_equal(fresh.fecundity_environment[:, 0], calm.fecundity_environment[:, 0])
    np.testing.assert_array_equal(
        future(draws, "fresh", 5).survival_environment, fresh.survival_environment[:, :5]
    )


def test_k_follows_the_years_and_the_effects_that_it_is_drawn_from(draws, data):
    harsh = draws.assign(survival_effect=draws["survival_effect"] + 0.4 * (draws["year"] > 1995))

    def level(some, drawn_from="all_years", year_effects="fitted"):
        settings, rng = CapacitySettings(years=50, drawn_from=drawn_from), np.random.default_rng(0)
        found = capacity.capacity(some, data, settings, rng, (1995, 2.5), year_effects)
        return float(found["carrying_capacity"].mean())

    assert 1.1 * level(harsh, "recent_years") < level(harsh) < level(draws) / 1.05
    assert level(harsh, year_effects="fresh") == pytest.approx(level(draws), rel=0.02)


def test_scenarios_and_horizons_share_their_random_numbers(draws, data):
    recent, declining = (
        ahead(draws, data),
        ahead(draws, data, ice="declining", trend=np.array([-0.03, -0.04])),
    )
    np.testing.assert_array_equal(recent.survival_environment, declining.survival_environment)
    assert (declining.young_hazard[:, 1:] > recent.young_hazard[:, 1:]).all()
    np.testing.assert_array_equal(ahead(draws, data, years=5).young_hazard, recent.young_hazard[:, :5])


def test_runs_are_consecutive_and_draw_each_year_as_often():
    rng = np.random.default_rng(0)
    runs = futures.in_runs(rng.integers(20, size=(4000, 30)), 5, 20, rng)
    assert np.abs(np.diff(runs.reshape(4000, 6, 5))).max() == 1
    assert np.bincount(runs.ravel()) / runs.size == pytest.approx(np.full(20, 0.05), abs=0.004)


def test_life_table_agrees_with_the_eigenvectors_of_equation_34():
    rng = np.random.default_rng(0)
    fecundity = rng.uniform(0.05, 0.9, (30, 1)) * (np.arange(15) > 2)
    pup_hazard, adult_hazard = rng.uniform(0.1, 4, 30), rng.uniform(0.01, 0.2, (30, 15))
    table = life_table(fecundity, pup_hazard, adult_hazard)
    for draw in range(30):
        births, survival = np.zeros((15, 15)), np.diag(np.exp(-adult_hazard[draw, :-1]), -1)
        births[0], survival[-1, -1] = (
            0.5 * fecundity[draw] * np.exp(-pup_hazard[draw]),
            np.exp(-adult_hazard[draw, -1]),
        )
        (roots, right), (same, left) = np.linalg.eig(births + survival), np.linalg.eig((births + survival).T)
        w, v = right[:, roots.real.argmax()].real, left[:, same.real.argmax()].real
        assert table.growth[draw] == pytest.approx(np.log(roots.real.max()))
        assert table.generation_time[draw] == pytest.approx(1 + (v @ survival @ w) / (v @ births @ w))


def test_in_a_constant_environment_the_herd_at_k_neither_grows_nor_shrinks(draws, data):
    calm = draws.assign(
        {
            name: 0 * draws[name]
            for name in ("survival_effect", "fecundity_effect", "climate_effect", "ice_effect")
        }
    )
    level = capacity.carrying_capacity(
        calm, data, CapacitySettings(settling_years=400, years=50), np.random.default_rng(0)
    )
    rates, nothing, abundance = equations.rates(calm, data), 0 * level, level
    for _ in range(20):
        pup_hazard, adult_hazard = equations.natural_hazards(rates, abundance, nothing)
        ice = equations.ice_hazard(nothing, nothing)
        table = life_table(equations.fecundity(rates, abundance, nothing), pup_hazard + ice, adult_hazard)
        abundance = level / (1 + table.pups_per_seal)
    np.testing.assert_allclose(table.growth, 0, atol=1e-6)
    np.testing.assert_allclose(capacity.generation_time(calm, data, level), table.generation_time, rtol=1e-3)


def test_a_tiny_herd_grows_at_r_max(draws, data):
    normal = data.assign(ice_anomaly=0 * data["ice_anomaly"])
    start = futures.unhunted(draws, normal, np.zeros((draws.sizes["sample"], 120), dtype=int))
    total = projection.project(replace(start, numbers=start.numbers * 1e-20), NONE, NONE).total[0]
    np.testing.assert_allclose(np.log(total[-1] / total[-2]), capacity.r_max(draws, data), rtol=1e-5)
