"""From tables to the model's data: bounds, smoothing, Lowestoft files, and what is refused or skipped."""

import numpy as np
import pytest
from pydantic import ValidationError

from gulfstock.errors import InputError
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.censored.tables.data import truncate
from gulfstock.fish.censored.tables.readers import read
from gulfstock.mackerel import system
from gulfstock.mackerel.settings import DataSettings, FitSettings, MackerelSettings
from gulfstock.mackerel.tables.data import assemble
from gulfstock.mackerel.tables.readers import SCHEMAS
from gulfstock.system import Context
from tests.findings import notes, skipped
from tests.fish.censored.helpers import (
    authors_fit,
    bundled_data,
    bundled_tables,
    lowestoft_tables,
    other_tables,
)


def check(own, **settings):
    tables = bundled_tables() | own
    origin = {name: "user" if name in own else "bundled" for name in tables}
    context = Context(["mackerel"], origin, {name: f"{name}.csv" for name in tables})
    return system.SYSTEM.check(MackerelSettings(**settings), tables, context)


def faults(own, **settings):
    with pytest.raises(InputError) as error:
        check(own, **settings)
    return str(error.value)


def test_bounds_follow_the_landings_and_the_allowances():
    data = bundled_data().sel(year=[1990, 1991, 2019])
    canada, us = np.array([22986, 26195, 8704]), np.array([44575 - 9232, 37588 - 5989, 6857 - 52])
    assert data["catch_lower"].values == pytest.approx(1.1 * canada + 0.25 * us)
    assert data["catch_upper"].values == pytest.approx(
        1.1 * (canada + np.array([7510, 10510, 5255])) + 0.5 * us
    )


def test_lowestoft_files_give_the_authors_bounds_and_smoothing(shared):
    ours, theirs = assemble(lowestoft_tables(shared)), authors_fit(shared)[0]
    for name in ("catch_lower", "catch_upper"):  # ctUSA.dat has another figure for 2020 than the fit had
        np.testing.assert_allclose(ours[name][:-1], theirs[name][:-1])
    for name in ("egg_index", "catch_at_age", "fraction_female"):
        np.testing.assert_allclose(ours[name], theirs[name], rtol=1e-3)
    for name in ("weight", "maturity", "fecundity"):
        np.testing.assert_allclose(ours[name], theirs[name], rtol=0.02)


def test_smoothing_can_be_turned_off_and_keeps_maturity_a_fraction():
    raw, smooth = assemble(bundled_tables(), DataSettings(smoothing=None)), bundled_data()
    np.testing.assert_array_equal(raw["weight"], bundled_tables()["weight_at_age"]["weight_kg"])
    assert smooth["weight"].diff("year").std() < raw["weight"].diff("year").std() / 2
    assert smooth["maturity"].min() >= 0 and smooth["maturity"].max() == 1


def test_a_peel_is_smoothed_as_if_later_years_were_unknown():
    peeled, earlier = truncate(bundled_data(), 2015), assemble(bundled_tables(), DataSettings(last_year=2015))
    assert peeled.equals(earlier)
    assert not peeled["weight"].equals(bundled_data()["weight"].sel(year=peeled["year"]))


@pytest.mark.parametrize(
    ("table", "text", "words"),
    [
        ("catch_bounds", "year,lower_t,upper_t\n2000,5,4\n", "must not exceed upper_t"),
        ("catch_bounds", "year,lower_t,upper_t\n2000,-5,4\n", "-5"),
        ("catch_at_age", "year,age,catch_thousands\n2000,1,-3\n", "-3"),
        ("landings", "year,canada_total_t\n2000,-1\n", "canada_total_t"),
        (
            "landings",
            "year,canada_total_t,us_total_t,us_foreign_t\n2000,1,2,3\n",
            "must not exceed us_total_t",
        ),
        ("maturity_at_age", "year,age,fraction_mature\n2000,1,29\n", "29"),
        ("egg_index", "year,total_egg_production_trillions\n2000,0\n", "total_egg_production_trillions"),
    ],
)
def test_impossible_values_are_refused(tmp_path, table, text, words):
    (tmp_path / "table.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        read(tmp_path / "table.csv", SCHEMAS[table])


def test_every_gap_in_the_tables_is_named_at_once():
    tables = bundled_tables()
    caught = tables["catch_at_age"].copy(deep=True)
    caught["catch_thousands"].loc[1980, 3] = np.nan
    message = faults(
        {
            "catch_at_age": caught,
            "weight_at_age": tables["weight_at_age"].sel(year=slice(2017)),
            "maturity_at_age": tables["maturity_at_age"].sel(age=slice(8)),
            "landings": tables["landings"].drop_sel(year=1999),
        }
    )
    for words in ("age 3 in 1980", "weight_at_age.csv", "years 2018-2020", "ages 9-10", "years 1999"):
        assert words in message


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"last_year": 2022}, "covers 1968 to 2020"),
        ({"first_year": 2016}, "at least 8 years"),
        ({"last_year": 1982}, "years with an index"),
        ({"fit": {"selectivity_groups": [[1], [12]]}}, "age 12 is not among ages 1 to 10"),
        ({"fit": {"composition_groups": [[1, 2], [2, 3]]}}, "age 2 is listed twice"),
        ({"fit": {"mean_f_ages": [5, 11]}}, "mean_f_ages"),
        ({"fit": {"fixed": {"log_k": 1}}}, "no parameter log_k"),
        ({"reference": {"recruitment_years": [1950, 2000]}}, "recruitment_years"),
    ],
)
def test_settings_that_do_not_suit_the_tables_are_refused(settings, words):
    assert words in faults({}, **settings)


def test_a_range_must_rise():
    with pytest.raises(ValidationError, match="lower value first"):
        MackerelSettings(bounds={"us_share": [0.5, 0.25]})


def test_a_year_left_out_of_catch_at_age_has_no_samples():
    facts = check({"catch_at_age": bundled_tables()["catch_at_age"].drop_sel(year=[1990, 1991])})
    assert "no age samples in 1990-1991" in notes(facts)


def test_another_stock_needs_only_its_tables_and_skips_what_they_cannot_support():
    facts = check(other_tables())
    assert "landings in 2024" in skipped(facts)["projections"]
    assert not facts.papers_data and "landings" in facts.unused and "landings" not in facts.tables
    assert "projections" not in skipped(check(other_tables(), projection={"missing_catch": None}))
    assert check(other_tables(11)).peels == [1, 2, 3]


@pytest.mark.parametrize("ages", [range(3), range(1, 5), range(2, 9), range(1, 11), range(3, 30)])
def test_default_groups_adapt_to_the_ages(ages):
    model = structure(ages, FitSettings())
    assert sorted(model.composition) == list(range(len(ages) - 1))
    assert sorted([*model.selectivity, *model.mean_f]) == list(range(len(ages)))
    assert model.mean_f and model.selectivity
