"""The egg index from the survey's own station file, against Table S7."""

import numpy as np
import pandas as pd
import pytest

from gulfstock.mackerel.samples.fit.eggs import egg_production
from gulfstock.mackerel.samples.model.frames import along, records
from gulfstock.mackerel.samples.model.stations import standard_tows
from gulfstock.mackerel.samples.tables.survey import read_egg_stations, read_spawning_curves
from tests.fish.censored.helpers import bundled_tables


@pytest.fixture(scope="module")
def survey(shared):
    return shared / "data/external/mackerel/egg_survey"


@pytest.fixture(scope="module")
def stations(survey):
    return read_egg_stations(survey / "mackerel_ichthyo.csv")


@pytest.fixture(scope="module")
def eggs(survey, stations):
    return egg_production(stations, read_spawning_curves(survey / "gsi_logistic_params.csv"))


@pytest.fixture(scope="module")
def difference(eggs):
    name = "total_egg_production_trillions"
    return (eggs[name] / bundled_tables()["egg_index"][name] - 1).to_series().dropna()


def test_the_index_is_within_a_median_tenth_from_1989(difference):
    assert len(difference.loc[1989:]) == 25
    assert difference.loc[1989:].abs().median() < 0.10


def test_the_years_far_from_the_table_are_those_of_the_manual(difference):
    assert difference.index[difference.abs() > 0.25].tolist() == [1984, 1985, 1986, 1991]


def test_the_surveys_left_out_and_flagged(eggs, stations):
    status = eggs["status"].to_series()
    rejected = dict.fromkeys([1982, 1999, 2001, 2006], "rejected")
    assert status[status != "used"].to_dict() == rejected | {1979: "no_tows", 2019: "no_curve"}
    assert eggs["year"].values[eggs["mistimed"].values].tolist() == [2006, 2017]
    assert standard_tows(records(stations))["station"].nunique() == 65


def test_the_station_file_is_low_in_1984_to_1986(survey, stations):
    report = pd.read_csv(survey / "egg_density_res_2014.075.csv", dtype=str).set_index("station")
    tows = standard_tows(records(stations)).query("`pass` == 1")
    ratios = {}
    for year in (1984, 1985, 1986, 1987, 1988):
        printed = pd.to_numeric(report[str(year)].str.replace(r"\s", "", regex=True))
        ours = tows[tows["year"] == year].groupby("station")["eggs_per_m2"].mean()
        ratios[year] = ours.mean() / printed.reindex(ours.index).mean()
    assert all(ratios[year] < 0.75 for year in (1984, 1985, 1986))
    assert [ratios[1987], ratios[1988]] == pytest.approx([1, 1], abs=0.1)


def test_shares_of_spawning_are_the_authors_but_for_1991(survey, eggs):
    theirs = pd.read_csv(survey / "gsi_logistic_params.csv", index_col="year")["spawning_fraction"]
    ratio = (along(eggs, "visit", "pass_").query("used").set_index("year")["daily_share"] / theirs).dropna()
    assert ratio.index[np.abs(ratio - 1) > 0.1].tolist() == [1991]


@pytest.mark.full
def test_the_published_assessment_fits_the_variant(published):
    summary = pd.read_csv(published / "summary.csv").query("system == 'mackerel'")
    index = summary.query("quantity == 'egg_index_from_stations'")
    ssb = summary.query("quantity == 'ssb' and scenario == 'egg_index_from_stations'")
    assert len(index) == 31
    assert len(ssb) == 53
    assert index["stand_ins"].isna().all()


@pytest.mark.full
def test_the_example_labels_its_index_and_not_its_fit(example):
    summary = pd.read_csv(example / "summary.csv", keep_default_na=False).query("system == 'mackerel'")
    simulated = summary[summary["stand_ins"].str.contains("simulated mackerel samples")]
    assert set(simulated["quantity"]) == {"egg_index_from_stations"}
    assert len(simulated) == 6
