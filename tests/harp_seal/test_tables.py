"""The seal tables: what is read from them, and how each fault is named."""

import numpy as np
import pandas as pd
import pytest

from gulfstock.errors import InputError
from gulfstock.harp_seal import system
from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables
from gulfstock.seal.tables.readers import read_climate_index
from gulfstock.system import Context
from tests.findings import notes, skipped
from tests.seal.small_herd import config, design


def checked(given):
    tables = load_tables(given, "harp_seal")
    context = Context(["harp_seal"], dict.fromkeys(tables, "user"), {name: f"{name}.csv" for name in tables})
    return system.SYSTEM.check(load_config(given).harp_seal, tables, context)


def fault(given):
    with pytest.raises(InputError) as caught:
        checked(given)
    return str(caught.value)


@pytest.fixture(scope="module")
def bundled():
    tables = load_tables(None, "harp_seal")
    del tables["ice"]
    return tables


def test_the_bundled_tables_are_those_of_the_paper(bundled):
    data = model_data(bundled)
    assert (data.sizes["year"], data.sizes["survey_year"], int(data["females"].sum())) == (73, 14, 4417)
    assert data["density_unit"] == 1e6
    np.testing.assert_allclose(data["share_concentration"], 30.15 * np.array([0.17, 0.07, 0.76]))
    hunt = data.sel(source="atlantic_canada", year=[1982, 1983])
    assert hunt["recovered_young"].values.tolist() == [0.99, 0.95]
    assert hunt["reported_cv"].values.tolist() == [0.05, 0.05]
    np.testing.assert_allclose(data["surveyed_share"].sel(year=2022), np.array([63.9, 46.2, 504]) / 614.1)


def test_older_seals_join_the_last_class(bundled):
    data = model_data(bundled, ModelSettings(plus_age=25, mature_age=7))
    assert data["aged"].sum() == bundled["age_composition"]["seals"].sum()
    assert data["females"].sel(pregnancy_age=7).sum() == bundled["pregnancy"]["females"].sel(age=[7, 8]).sum()


def test_a_missing_total_is_the_sum_of_the_areas(tmp_path):
    areas = ["southern_gulf", "northern_gulf", "front"]
    surveys = pd.DataFrame({"year": 2000, "area": areas, "pups": [10, 0, 30], "pups_se": [3, 0, 4]})
    data = model_data(load_tables(config(tmp_path, design() | {"pup_production": surveys}), "harp_seal"))
    assert (data["pups"].sel(year=2000), data["pups_se"].sel(year=2000)) == (40, 5)
    assert "needs a row for area total" in fault(config(tmp_path, design() | {"pup_production": surveys[:1]}))


def test_both_releases_of_the_climate_index_are_read_and_lagged(shared, bundled):
    folder = shared / "data/external/harp_seal"
    older, newer = (read_climate_index(folder / name) for name in ("nlci_2023.csv", "nlci_2024.rda"))
    assert (older["year"].max(), newer["year"].max()) == (2023, 2024)
    assert older["climate_index"].sel(year=1950).isnull()
    index = newer["climate_index"]
    data = model_data(bundled | {"climate_index": newer}, ModelSettings(survival_climate_lag=-1))
    assert data["climate_survival"].sel(year=2000) == index.sel(year=2001)
    assert data["climate_fecundity"].sel(state_year=[1951, 2000]).values.tolist() == [0, index.sel(year=1999)]


def changed(column, value):
    def change(frame):
        frame = frame.astype({column: object})
        frame.loc[2, column] = value
        return frame

    return change


@pytest.mark.parametrize(
    ("table", "change", "words"),
    [
        ("pregnancy", changed("pregnant", 41), ["row 4", "pregnant", "41", "must not exceed females"]),
        ("removals", changed("yoy_fraction", 1.2), ["row 4", "yoy_fraction", "1.2"]),
        ("removals", changed("source", "norway"), ["row 4", "norway", "greenland"]),
        ("removals", changed("reported", ""), ["row 4", "reported"]),
        ("removals", changed("reported_uncertainty", "some"), ["row 4", "some", "moderate"]),
        ("removals", lambda frame: frame[frame["year"] != 2005], ["2005"]),
        ("removals", lambda frame: frame.drop(index=5), ["1998", "greenland"]),
        ("removals", lambda frame: frame.assign(reported=0), ["nothing is reported"]),
        ("pup_production", changed("year", 1996), ["row 4", "1996"]),
        ("pup_production", changed("pups_se", 0), ["row 4", "pups_se"]),
        ("pup_production", lambda frame: frame.assign(year=frame["year"] - 50), ["no survey in 1996-2020"]),
        ("age_composition", changed("seals", -1), ["row 4", "seals", "-1"]),
        ("age_composition", lambda frame: frame[:0], []),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, table, change, words):
    frames = design()
    message = fault(config(tmp_path, frames | {table: change(frames[table])}))
    assert [word for word in [f"{table}.csv", *words] if word not in message] == []


def test_years_beyond_the_removals_are_refused_and_years_beyond_the_fit_are_noted(tmp_path):
    assert "no rows for 2021-2022" in fault(config(tmp_path, design(), model={"last_year": 2022}))
    found = notes(checked(config(tmp_path, design(), model={"last_year": 2018})))
    assert "pregnancy: 2019-2020 left out, as the fit covers 1996-2018" in found


def test_another_herd_needs_only_its_tables(tmp_path):
    facts = checked(config(tmp_path, design(), checks={"refits": True, "hindcast_surveys": [1, 9]}))
    assert "atlantic_canada" in skipped(facts)["harvest advice"]
    assert skipped(facts)["hindcast surveys_9"] == "no pup survey would be left"
    assert dict(facts.hindcasts["surveys_1"]) == {"from_year": 2020, "samples": False}
    assert "the priors on N0 and phi are read in units of 10000 seals" in notes(facts)


def test_the_papers_variants_are_skipped_without_their_source_and_a_users_is_refused(tmp_path):
    frames = design()
    frames["removals"] = frames["removals"].query("source == 'bycatch'")
    facts = checked(config(tmp_path, frames, checks={"refits": True}))
    assert facts.variants == ["pup_variance_3"]
    assert "no source greenland" in skipped(facts)["variant greenland_young_0"]
    mine = {"variants": {"mine": {"priors": {"survival_sd": {"scale": -1}}}}}
    assert "variants.mine: priors.survival_sd" in fault(config(tmp_path, frames, checks=mine))


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"priors": {"survival_sd": {"distribution": "uniform"}}}, "survival_sd"),
        ({"model": {"mature_age": 3}}, "first_breeding_age"),
        (
            {"model": {"sources": {"greenland": [{"from_year": 1990, "young": 1, "adult": 1}]}}},
            "first period",
        ),
        ({"checks": {"variants": {"../up": {}}}}, "variants"),
    ],
)
def test_a_bad_setting_is_refused(tmp_path, settings, words):
    assert words in fault(config(tmp_path, design(), **settings))
