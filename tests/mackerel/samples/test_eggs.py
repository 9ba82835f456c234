import gstools
import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad
from scipy.spatial.distance import cdist

from gulfstock.errors import InputError
from gulfstock.mackerel.samples import simulation
from gulfstock.mackerel.samples.fit.eggs import egg_production
from gulfstock.mackerel.samples.model import spawning
from gulfstock.mackerel.samples.model.frames import along
from gulfstock.mackerel.samples.model.kriging import Region, fit_variogram, krige
from gulfstock.mackerel.samples.model.spawning import spawning_curves
from gulfstock.mackerel.samples.settings import EggSurveySettings
from gulfstock.mackerel.samples.tables.products import summary_rows
from tests.mackerel.samples.helpers import bundled, curves, grid_survey, read

PATCHY = np.random.default_rng(1).gamma(2, 50, 36)


def production(*surveys, curve=None, **settings):
    tows = pd.concat(surveys)
    curve = curves(tows["year"].unique()) if curve is None else curve
    return egg_production(read("egg_stations", tows), curve, EggSurveySettings(**settings))


def test_total_follows_the_equations_from_counts():
    counts = {"stage_1": 30, "stage_5": 10, "fraction": 0.25, "depth_m": 50, "volume_m3": 400}
    eggs = production(grid_survey(day=168, **counts).drop(columns="eggs_per_m2"))
    daily = 20 * 24 / np.exp(7.76 - 1.61 * np.log(10))
    r = (168 / 172) ** 25
    assert eggs["estimate"].item() == pytest.approx(daily * 6.945e10 / (25 / 168 * r / (1 + r) ** 2) / 1e12)


def test_daily_shares_add_up_to_the_season():
    start, end = (spawning.day_of_share(share, 172, 25) for share in (0.05, 0.95))
    assert quad(spawning.daily_share, start, end, (172, 25))[0] == pytest.approx(0.9)
    days = np.linspace(160, 180, 2001)
    assert spawning.peak_day(172, 25) == pytest.approx(
        days[spawning.daily_share(days, 172, 25).argmax()], abs=0.01
    )


@pytest.fixture(scope="module")
def field():
    survey = grid_survey()
    region = Region(survey["longitude"].values, survey["latitude"].values)
    model = gstools.Exponential(dim=2, var=4, len_scale=60, nugget=1)
    return region, region.project(survey["longitude"].values, survey["latitude"].values), model


def test_projection_keeps_areas(field):
    degree = np.radians(1) * 6371
    assert field[0].area_km2 == pytest.approx(5 / 3 * 2.5 * degree**2 * np.cos(np.radians(46.83)), rel=0.01)


def test_cells_match_the_kriging_of_gstools(field):
    region, points, model = field
    theirs = gstools.krige.Ordinary(model, points.T, PATCHY)(region.cells.T)[0]
    assert krige(region, points, PATCHY, model).cells == pytest.approx(theirs)


def test_block_error_is_that_of_the_weights(field):
    region, points, model = field
    weights = np.array([krige(region, points, unit, model).mean for unit in np.eye(len(points))])
    contrast = np.concatenate([weights, np.full(len(region.cells), -1 / len(region.cells))])
    everywhere = np.vstack([points, region.cells])
    variance = contrast @ model.covariance(cdist(everywhere, everywhere)) @ contrast + weights @ weights
    assert weights.sum() == pytest.approx(1)
    assert krige(region, points, PATCHY, model).standard_error ** 2 == pytest.approx(variance, rel=1e-3)


def test_variogram_is_recovered():
    rng = np.random.default_rng(0)
    truth, points = gstools.Spherical(dim=2, var=4, len_scale=80, nugget=1), rng.uniform(0, 400, (500, 2))
    root = np.linalg.cholesky(truth.covariance(cdist(points, points)) + np.eye(500))
    fits = [fit_variogram(points, root @ rng.standard_normal(500), "spherical") for _ in range(10)]
    medians = np.median([(fit.var, fit.len_scale, fit.nugget) for fit in fits], axis=0)
    assert medians == pytest.approx([4, 80, 1], rel=0.25)


def test_trimming_leaves_out_the_land_in_a_hull():
    bay = grid_survey().query("latitude < 46.5 or longitude < -63.2")
    region = Region(bay["longitude"].values, bay["latitude"].values, 20_000)
    assert region.surveyed.mean() * region.area_km2 == pytest.approx(20_000, rel=0.01)
    assert not region.surveyed[np.argmin(cdist(region.cells, region.project([-62.5], [47.1])))]


def test_intervals_cover_simulated_truth():
    catch, truth = simulation.example_truth()
    years = np.arange(2000, 2040)
    catch = catch.isel(year=[0] * 40).assign_coords(year=years)
    truth = truth.isel(year=[0] * 40).assign_coords(year=years)
    tables, midpoints = simulation.simulate_samples(catch, truth, np.random.default_rng(2))
    fitted = spawning_curves(read("fish_samples", tables["fish_samples"]))
    eggs = egg_production(read("egg_stations", tables["egg_stations"]), fitted)
    assert abs((fitted["midpoint"].values - midpoints).mean()) < 0.5
    assert float(fitted["slope"].median()) == pytest.approx(simulation.SLOPE, rel=0.05)
    assert float((eggs["estimate"] / truth).mean()) == pytest.approx(1, abs=0.05)
    assert ((eggs["lower"] < truth) & (truth < eggs["upper"])).mean() >= 0.85


def test_a_mistimed_survey_is_flagged_and_less_sure():
    eggs = production(grid_survey(2000), grid_survey(2001, day=190))
    width = (eggs["upper"] / eggs["lower"]).values
    assert eggs["mistimed"].values.tolist() == [False, True]
    assert "missed most of the spawning in 2001" in eggs.attrs["warnings"]
    assert width[1] > 1.5 * width[0]
    exact = production(grid_survey(), curve=curves([2000], midpoint_se=0.0, slope_se=0.0))
    assert exact["upper"].item() == pytest.approx(exact["lower"].item())


@pytest.mark.parametrize("named", [True, False])
def test_each_pass_counts_at_its_own_date(named):
    late = grid_survey(day=184, density=60.0, **{"pass": 2 if named else 1})
    results = {
        rule: production(grid_survey(**{"pass": 1}), late, passes=rule)
        for rule in ("first", "mean", "pooled")
    }
    passes = along(results["mean"], "visit", "pass_")
    assert passes["day"].tolist() == [172, 184]
    assert results["first"]["estimate"].item() == pytest.approx(passes["total"][0])
    assert results["mean"]["estimate"].item() == pytest.approx(passes["total"].mean())
    pooled = np.average(passes["total"], weights=passes["daily_share"])
    assert results["pooled"]["estimate"].item() == pytest.approx(pooled)


def test_years_without_an_index_say_why():
    surveys = [
        grid_survey(2000, PATCHY),
        grid_survey(2001, 0.0),
        grid_survey(2002, rejected="yes"),
        grid_survey(2003),
        grid_survey(2004).head(10),
        grid_survey(2005, np.nan),
        grid_survey(2006, latitude=47.0, longitude=-63.0),
    ]
    eggs = production(*surveys, curve=curves([2000, 2001, 2002, 2004]))
    statuses = ["used", "no_eggs", "rejected", "no_curve", "few_stations", "no_tows", "few_stations"]
    assert eggs["status"].values.tolist() == statuses
    assert eggs["total_egg_production_trillions"].dropna("year")["year"].values.tolist() == [2000]
    assert eggs["estimate"].sel(year=2001) == 0
    assert "2001: no eggs were found" in eggs.attrs["warnings"]
    assert summary_rows(eggs)["year"].values.tolist() == [2000]


def test_tows_at_one_position_are_averaged():
    survey = grid_survey(density=PATCHY)
    twice = pd.concat([survey.head(1).assign(eggs_per_m2=PATCHY[0] * share) for share in (0.5, 1.5)])
    assert production(twice, survey[1:])["estimate"].item() == pytest.approx(
        production(survey)["estimate"].item()
    )


@pytest.mark.parametrize("place", [{"latitude": 47.0, "longitude": -63.0}, {"longitude": -63.0}])
def test_stations_that_enclose_no_area_are_refused(place):
    with pytest.raises(InputError, match="at one position or along one line"):
        production(grid_survey(**place))


def test_occasional_stations_do_not_count():
    usual = [grid_survey(year, PATCHY) for year in (2000, 2001, 2002)]
    extra = usual[0].head(1).assign(station="offshore", latitude=44.0, eggs_per_m2=1e4)
    assert production(*usual, extra)["estimate"].equals(production(*usual)["estimate"])


def test_a_new_survey_leaves_the_others_alone():
    before, after = (
        production(grid_survey(2000, PATCHY)),
        production(grid_survey(1999), grid_survey(2000, PATCHY)),
    )
    assert after["upper"].sel(year=2000).item() == pytest.approx(before["upper"].item())


def test_gonads_that_miss_the_decline_give_no_curve():
    fish = bundled("fish_samples")
    flat = fish.assign(gonad_g=fish["weight_g"] * (0.1 + 0.001 * np.sin(fish["day"])))
    for samples in (flat, fish.isel(row=fish["day"].values < 165)):
        assert spawning_curves(samples)["midpoint"].isnull().all()


def test_given_curves_come_before_fitted_ones():
    fitted = spawning_curves(bundled("fish_samples"))
    both = spawning.given_first(curves([2014, 2015, 2016], midpoint=[160, 161, np.nan]), fitted)
    assert both["midpoint"].values[:3].tolist() == [160, 161, fitted["midpoint"].sel(year=2016)]
    assert both["midpoint_se"].sel(year=2015).isnull()
