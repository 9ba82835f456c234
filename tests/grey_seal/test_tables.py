"""Herds' tables as their authors saved them, further herds, and what is refused."""

import re
from pathlib import Path

import numpy as np
import pytest

from gulfstock.cli.init import init
from gulfstock.errors import InputError
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables, make_plan
from gulfstock.settings import merge
from tests.findings import notes
from tests.grey_seal import made_up


@pytest.fixture
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return made_up.config(tmp_path)


def test_the_authors_layout_becomes_the_models_data(config):
    data = made_up.data_of(load_tables(config, "grey_seal"))
    assert data["survey_year"].values.tolist() == list(range(1960, 2017, 8))
    assert (data["reported"] == 52).all() and (data["reported_young"] == 36).all()
    assert (data["females"].sum(), data["pregnant"].sum()) == (40, 35)
    assert data["ice_survival"].sel(year=[2005, 2006]).values.tolist() == [1, 0.5]
    assert data["density_unit"] == 1e5  # the median survey would give 10,000


def test_a_column_of_remarks_is_no_removal(config):
    before, path = made_up.data_of(load_tables(config, "grey_seal")), Path("shelf_removals.csv")
    path.write_text(
        path.read_text().replace("cullpup", "cullpup,remarks").replace(",6\n", ",6,revised in 2019\n", 1)
    )
    assert made_up.data_of(load_tables(config, "grey_seal")).equals(before)


def test_tidy_removals_give_the_same_data(config, tmp_path):
    wide = made_up.data_of(load_tables(config, "grey_seal"))
    header = "year,source,reported,yoy_fraction,reported_uncertainty,yoy_fraction_uncertainty"
    rows = [(year, "removals", 52, 36 / 52, "moderate", "moderate") for year in made_up.YEARS]
    made_up.write(tmp_path / "shelf_removals.csv", header, rows)
    assert made_up.data_of(load_tables(config, "grey_seal")).equals(wide)


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("pup_production", "1960,300,30", "1960,300,NA", 'row 2, column "se".*must not be missing'),
        ("pup_production", r"(?m)^(\d+),.*", r"\1,NA,NA", "has no survey"),
        ("pregnancy", "40,35", "40,NA", 'row 2, column "nPreg".*must not be missing'),
        ("removals", "science", "bycatch", "the column bycatch would not be counted"),
        ("removals", "1961,10", "1961,-10", 'row 3, column "nuisance", value "-10"'),
        ("removals", "1961,.*\n", "", "no row for year 1961"),
        ("ice_survival", "2006,.5", "2006,50", 'column "survRate", value "50"'),
        ("ice_survival", "2006,.5", "2006,0", "must be above 0"),
    ],
)
def test_faults_name_their_place(config, table, old, new, message):
    path = Path(f"gulf_{table}.csv")
    path.write_text(re.sub(old, new, path.read_text()))
    with pytest.raises(InputError, match=f"gulf_{table}.csv.*{message}"):
        load_tables(config, "grey_seal")


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ({"herds": {"shelf": None, "gulf": None}}, "every herd is turned off"),
        ({"herds": {"baltic": {}}}, "herds.baltic.inputs.pup_production: this table is needed"),
        ({"inputs": {"pup_production": "pups.csv"}}, "name each table under its herd"),
        (
            {"herds": {"gulf": {"inputs": {"pups": "pups.csv"}}}},
            "unknown key 'grey_seal.herds.gulf.inputs.pups'",
        ),
        ({"herds": {"gulf": {"model": {"last_year": 2020}}}}, "herds.gulf: .*no rows for 2017-2020"),
        (
            {"herds": {"gulf": {"model": {"removal_columns": {"columns": {"canpup": {"source": "hunt"}}}}}}},
            "names the source hunt",
        ),
    ],
)
def test_settings_that_cannot_work_are_refused(config, section, message):
    with pytest.raises(InputError, match=message):
        make_plan(load_config(merge(config, {"grey_seal": section})))


def test_a_further_herd_takes_nothing_of_the_canadian_ones(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    init(tmp_path, ["grey_seal"])
    for name, path in made_up.herd(tmp_path).items():
        if (table := tmp_path / f"data/grey_seal/{name}.csv").exists():
            table.write_text(Path(path).read_text())
    made_up.write(
        tmp_path / "data/grey_seal/removals.csv", "year,young,older", [(y, 5, 3) for y in made_up.YEARS]
    )
    plan = make_plan(load_config(tmp_path / "config/config.yaml"))
    found, (herd,) = plan.findings["grey_seal"], plan.config.grey_seal.fitted.values()
    assert (list(found.herds), found.as_published) == (["my_herd"], [])
    assert {table.origin for table in plan.tables["grey_seal"].values()} == {"user"}
    assert herd.priors.initial_density.distribution == "cauchy"
    assert "herd my_herd, the priors on N0 and phi are read in units of 100000 seals" in notes(found)


def test_the_public_files_are_read_as_they_are(shared, monkeypatch):
    monkeypatch.setenv("GULFSTOCK_MIRROR", str(shared / "data/external"))
    tables = load_tables({"systems": ["grey_seal"]}, "grey_seal")
    shelf, gulf = (made_up.data_of(tables, key) for key in ("shelf", "gulf"))
    assert (shelf.sizes["survey_year"], gulf.sizes["survey_year"]) == (33, 15)
    assert "ice_survival" in gulf and "ice_survival" not in shelf
    raw = np.loadtxt(shared / "data/external/grey_seal/seal-removals-gulf.csv", delimiter=",", skiprows=1)
    np.testing.assert_array_equal(gulf["reported"][:, 0], raw[:, 1:].sum(1))
    np.testing.assert_array_equal(gulf["reported_young"][:, 0], raw[:, [3, 6]].sum(1))
