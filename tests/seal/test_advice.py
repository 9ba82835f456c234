"""Status, the sweep and its limits, on a posterior made without sampling."""

import numpy as np
import pytest
import xarray as xr
from pydantic import ValidationError
from scipy import stats

from gulfstock.harp_seal.advice import advise
from gulfstock.harp_seal.settings import AdviceSettings, ProjectionSettings
from gulfstock.io import summary
from gulfstock.notices import Severity, notices_of, warning
from gulfstock.seal.advice.limits import crossing, limits
from gulfstock.seal.advice.objectives import Objective, objectives
from gulfstock.seal.advice.sweep import SCALES, count_meeting, sweep
from gulfstock.seal.settings.advice import HarvestSettings, ObjectiveSettings
from gulfstock.seal.summary import limit_rows
from tests.seal.paper_herd import as_fit, bundled, scattered

QUICK = {"capacity": {"draws": 100, "years": 100}, "projection": {"simulations": 200}}
REACH = Objective("reach", "reach", 20, 0.8, 4.5e6)


@pytest.fixture(scope="module")
def herd():
    data, ice = bundled()
    return scattered(data, 200), data, ice


@pytest.fixture(scope="module")
def advice(herd):
    draws, data, ice = herd
    fixed = {"mine": {"seals": 4.5e6}, "far": {"seals": 2e7, "strategy": "current"}}
    settings = AdviceSettings(**QUICK, harvest={"step": 25_000}, objectives={"fixed_levels": fixed})
    return advise(as_fit(draws), data, ice, settings)


def swept(herd, harvests, seed=0, goal=REACH, simulations=200):
    settings = ProjectionSettings(simulations=simulations)
    return sweep(*herd[:2], [goal], harvests, [95], settings, np.random.default_rng(seed))


def test_status_follows_its_definitions(herd, advice):
    status, capacity = advice["status"].to_dataset(), advice["capacity"].to_dataset()
    final, peak = capacity["total_abundance"].values, capacity["n_max"].values
    assert peak.mean() == pytest.approx(herd[0]["total_abundance"].values.max(axis=1).mean(), rel=0.02)
    current = status.sel(strategy="current", statistic="estimate")
    assert current["reference_level"].values == pytest.approx([0.3 * peak.mean(), 0.7 * peak.mean()])
    assert current["zone_probability"].sel(zone="healthy").item() == np.mean(final >= 0.7 * peak.mean())
    assert current["paired_zone_probability"].sel(zone="healthy").item() == np.mean(final >= 0.7 * peak)
    n_min = stats.lognorm(*stats.lognorm.fit(final, floc=0)).ppf(0.2)
    expected = [0.5 * 0.12 * 0.5 * n_min, 0.5 * float(capacity["r_max"].mean()) * 0.75 * n_min]
    assert status["pbr"].values == pytest.approx(expected)


def test_limits_fall_with_more_adults_worse_ice_and_a_higher_level(advice):
    result = advice["limits"].to_dataset().sel(objective="revised_mine")
    limit = result["harvest_limit"]
    assert (limit.diff("percent_young") < 0).all()
    assert (limit.sel(ice="declining") < limit.sel(ice="recent")).all()
    assert (result["limit_by_scale"].fillna(0).diff("scale") <= 0).all()
    assert (result["chance"].diff("harvest") <= 0).all()
    assert result["years"] == np.ceil(1.5 * advice["capacity"]["generation_time"].mean())


def test_the_limit_itself_meets_the_objective_narrowly(herd):
    limit = limits([swept(herd, list(range(0, 500_001, 10_000)), simulations=1000)], xr.Dataset())[
        "harvest_limit"
    ].item()
    at_limit = swept(herd, [limit], simulations=1000)
    assert at_limit["met"].sel(scale=1).values.mean() == pytest.approx(0.8, abs=0.01)
    assert at_limit["abundance"].sel(percentile=20).item() == pytest.approx(REACH.level, rel=0.005)


def test_an_objective_that_no_harvest_meets_is_empty_in_the_summary(advice):
    rows = summary.frame(limit_rows("harp_seal", advice["limits"].to_dataset())).set_index("scenario")
    assert np.isnan(rows["estimate"]["current_far/recent/95"])
    assert rows["estimate"]["revised_mine/declining/50"] > 0
    assert len(rows) == 9 * 3 * 3


@pytest.mark.parametrize(
    ("chance", "limit"),
    [
        ([1, 0.9, 0.7], 15),
        ([0.8, 0.7, 0], 0),
        ([0.79, 0.9, 0.9], np.nan),
        ([1, 1, 0.8], 20),
        ([0.9, 0.7, 0.9], 5),
    ],
)
def test_crossing(chance, limit):
    assert crossing(np.array([0, 10, 20]), np.array(chance), 0.8) == pytest.approx(limit, nan_ok=True)


def test_objectives_judge_the_right_years():
    total = np.random.default_rng(0).uniform(0, 2, (3, 8, 50))
    levels = SCALES[:, None, None, None]
    for kind, expected in {
        "reach": total[:, 5:6] > levels,
        "stay": total[:, 1:6] > levels,
        "grow": np.diff(np.log(total[:, :6]), axis=1).mean(axis=1, keepdims=True) > 0 * levels,
    }.items():
        found = count_meeting(total, Objective(kind, kind, 5, 0.8, 1.0), np.arange(50) // 2)
        np.testing.assert_allclose(
            found, expected.mean(axis=2).reshape(-1, 3, 25, 2).sum(axis=3).transpose(1, 2, 0)
        )


def test_slices_give_the_numbers_of_the_whole_sweep(herd):
    harvests = list(range(0, 500_001, 100_000))
    whole, sliced = [swept(herd, harvests)], [swept(herd, part) for part in (harvests[:2], harvests[2:], [])]
    xr.testing.assert_identical(limits(whole, xr.Dataset()), limits(sliced, xr.Dataset()))


def test_a_sweep_for_the_limits_alone_stops_early_and_finds_the_same(herd):
    tried = ([REACH, Objective("growth", "grow", 10, 0.95)], list(range(0, 900_001, 50_000)), [95, 50])
    whole, early = (
        sweep(
            *herd[:2], *tried, ProjectionSettings(simulations=200), np.random.default_rng(0), only_limits=only
        )
        for only in (False, True)
    )
    assert early["abundance"].isnull().mean() > 0.3
    kept = ["harvest_limit", "monte_carlo_error"]
    xr.testing.assert_equal(limits([whole], xr.Dataset())[kept], limits([early], xr.Dataset())[kept])


def test_monte_carlo_error_matches_the_scatter_of_repeated_analyses(herd):
    data, results = herd[1], []
    population = scattered(data, 500, seed=1)
    for seed in range(20):
        draws = population.isel(sample=np.random.default_rng(seed).integers(500, size=200))
        peak = draws["total_abundance"].max("state_year")
        peak = peak * 4.5e6 / population["total_abundance"].max("state_year").mean()
        goal = Objective("reach", "reach", 20, 0.8, float(peak.mean()), "n_max")
        part = swept((draws, data), list(range(0, 600_001, 25_000)), seed, goal)
        results.append(limits([part], xr.Dataset({"n_max": peak})))
    found = xr.concat(results, "repeat", coords="different", compat="equals")
    assert found["monte_carlo_error"].values.mean() == pytest.approx(
        found["harvest_limit"].values.std(ddof=1), rel=0.4
    )


@pytest.mark.parametrize(
    ("harvests", "code"), [([0, 10], "seal.short_grid"), ([0, 10**7], "seal.coarse_grid")]
)
def test_a_grid_that_misses_the_limit_is_flagged(herd, harvests, code):
    assert notices_of(limits([swept(herd, harvests)], xr.Dataset()), Severity.WARNING) == [warning(code)]


def test_advice_scales_with_the_size_of_the_herd(herd):
    draws, data, _ = herd
    counts = ("abundance", "pup_production", "total_abundance", "final_numbers")
    small = draws.assign({name: draws[name] / 100 for name in counts})
    few = data.assign({name: data[name] / 100 for name in ("pups", "density_unit")})
    settings = AdviceSettings(**QUICK, harvest={"ice": ["recent"], "percent_young": [95]})
    large, little = (
        advise(as_fit(a), b, settings=settings)["limits"] for a, b in ((draws, data), (small, few))
    )
    assert large["harvest"].values.tolist() == list(range(0, 500_001, 10_000))
    assert large["harvest_limit"].notnull().any()
    np.testing.assert_allclose(100 * little["harvest_limit"], large["harvest_limit"], atol=51)


@pytest.mark.parametrize("grid", [{"percent_young": [95, 95]}, {"percent_young": [0.95]}, {"ice": ["warm"]}])
def test_bad_grids_are_refused(grid):
    with pytest.raises(ValidationError):
        HarvestSettings(**grid)


@pytest.mark.parametrize(("generation", "years"), [(20.0, 30), (1e5, 200), (np.inf, 200), (np.nan, 200)])
def test_an_endless_generation_does_not_make_an_endless_projection(generation, years):
    found = xr.Dataset({"generation_time": generation, "n_max": 1e5, "carrying_capacity": 1e5})
    assert {one.name: one.years for one in objectives(found, ObjectiveSettings(), 0.7)}["revised"] == years
