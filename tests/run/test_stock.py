"""Nothing of the Gulf reaches another stock. The invented one has a true SSB of 3,385 t in 2020."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest
import yaml

from gulfstock import harp_seal, load_config, load_tables, mackerel, notices_of
from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.fish.censored.checks.refits import refits
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.io.paths import RESOURCES
from gulfstock.run.plan import make_plan
from gulfstock.run.stock import settled
from gulfstock.run.systems import BUNDLED_SYSTEMS
from gulfstock.settings import merge
from tests.conftest import ROOT
from tests.findings import notes, skipped
from tests.io.tables import add_year
from tests.seal import small_herd

FEW = mackerel.FitSettings(starts=2)
HERD = {"plus_age": 30, "prime_age": 8, "first_breeding_age": 4, "mature_age": 8}
HERD["sources"] = {"nets": [{"young": 1, "adult": 1}], "hunt": [{"young": 0.9, "adult": 0.8}]}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "tests/cases/own_stock", tmp_path / "own"))


def case(name, **section):
    with open(f"{name}.yaml") as file:  # noqa: PTH123
        return merge(yaml.safe_load(file), {"mackerel": section})


def fitted(config):
    data = mackerel.assemble(load_tables(config, "mackerel"))
    return data, mackerel.fit(data, FEW)


def plan(config):
    return make_plan(load_config(config))


def test_python_takes_the_files_settings_and_finds_the_truth():
    data, fit = fitted("right.yaml")
    assert (data["natural_mortality"] == 0.2).all()
    assert fit.attrs["stand_ins"] == ""
    assert json.loads(fit.attrs["model"])["spawning_time"] == 0.5
    assert fit["ssb_lower"][-1] < 3385 < fit["ssb_upper"][-1]
    assert float(fit["catch"][-1]) == pytest.approx(684, rel=0.02)


def test_landings_are_the_catch_and_a_tac_of_zero_removes_nothing():
    (data, fit), (right, _) = fitted("own_landings.yaml"), fitted("right.yaml")
    assert all(data[name].equals(right[name]) for name in ("catch_lower", "catch_upper"))
    data, fit = fitted("default_missing_catch.yaml")
    advice = mackerel.decision_table(
        data, fit, mackerel.reference_points(data, fit), mackerel.ProjectionSettings(draws=50)
    )
    assert advice["tac"].values.tolist() == [0, 500]
    assert float(advice["catch_upper"].sel(tac=0).max()) == pytest.approx(0, abs=1e-6)


def test_all_that_is_lacking_is_listed_at_once():
    with pytest.raises(InputError) as error:
        plan(case("tables_not_named", natural_mortality=None))
    assert "taken as your own stock" in error.value.faults[0]
    lacking = [fault.split()[0].rstrip(":") for fault in error.value.faults[1:]]
    assert lacking == ["mackerel.inputs.egg_index", "mackerel.inputs.landings", "mackerel.natural_mortality"]


def test_a_file_of_several_fleets_needs_a_choice():
    for fleet in (None, "Spawner trawl", "Trawl"):
        with pytest.raises(
            InputError, match=r'"Spawner trawl" \(ages 3 to 5\), "Juvenile seine".*index_fleet'
        ):
            plan(case("survey_of_two_fleets", index_fleet=fleet))
    chosen = load_tables(case("survey_of_two_fleets", index_fleet="Juvenile seine"), "mackerel")
    assert chosen["egg_index"].sizes == {"year": 20}


def test_no_result_depends_on_the_unit_of_the_samples_or_the_index():
    index = pd.read_csv("index.csv")
    index.assign(egg_index=index["egg_index"] * 1e7).to_csv("large.csv", index=False)
    _, thousands = fitted("zeros_thousands.yaml")
    _, shares = fitted(case("zeros_shares", inputs={"egg_index": "large.csv"}))
    for name in ("ssb", "recruitment"):
        np.testing.assert_allclose(shares[name], thousands[name], rtol=0.002)
    with pytest.raises(InputError, match="thousands of fish"):
        plan(case("zeros_shares", fit={"zero_catch_at_age": 0.5}))


def test_a_window_of_years_moves_with_a_peel_or_the_reason_is_given():
    data, fit = fitted("fixed_recruitment_years.yaml")

    def peel(window):
        return refits(
            data,
            fit,
            "peel",
            [6],
            lambda _: np.random.default_rng(0),
            1,
            ReferenceSettings(recruitment_years=window),
        ).isel(case=0)

    moved = peel((2016, 2020))
    short = mackerel.refit(data.isel(year=slice(-6)), fit, starts=1)
    by_hand = mackerel.reference_points(
        data.isel(year=slice(-6)), short, ReferenceSettings(recruitment_years=(2010, 2014))
    )
    assert float(moved["lrp"]) == pytest.approx(float(by_hand["lrp"]))
    assert "recruitment_years has none" in peel((2001, 2003))["reason"].item()


@pytest.mark.parametrize(("factor", "stock"), [(1, "gulf"), (1.1, "gulf"), (0.5, "own")])
@pytest.mark.parametrize(
    ("system", "table", "column"),
    [("mackerel", "catch_at_age", "catch_thousands"), ("harp_seal", "pup_production", "pups")],
)
def test_a_revised_table_is_still_the_gulfs(system, table, column, factor, stock):
    frame = pd.read_csv(RESOURCES / system / f"{table}.csv")
    frame.assign(**{column: frame[column] * factor}).to_csv("revised.csv", index=False)
    config, reasons = settled(load_config({system: {"inputs": {table: "revised.csv"}}}), [system])
    assert config.section(system).stock == stock
    assert f"{system}.stock" in str(reasons[system])


def test_unreported_catch_that_stops_before_the_data_is_a_warning(tmp_path):
    assert main(["init", "gulf"]) == 0
    inputs = {path.stem: str(path) for path in (tmp_path / "own/gulf/data/mackerel").glob("*.csv")}
    inputs = {
        name: path
        for name, path in inputs.items()
        if "samples" not in name and name not in ("egg_stations", "landings_by_stratum")
    }
    config = {"systems": ["mackerel"], "mackerel": {"inputs": inputs}}
    assert not notices_of(mackerel.assemble(load_tables(config, "mackerel")))
    for name in inputs:
        add_year(tmp_path / f"own/gulf/data/mackerel/{name}.csv")
    assert plan(config).config.mackerel.stock == "gulf"
    assert "is last set for 2020" in mackerel.assemble(load_tables(config, "mackerel")).attrs["warnings"]
    assert any("to 2021" in line for line in notes(plan(config).findings["mackerel"]))


def test_the_gulfs_predators_do_not_eat_an_own_stock():
    found = plan(case("right") | {"systems": ["mackerel", "consumption"]}).findings
    assert "the predators are the Gulf's" in skipped(found["mackerel"])["predation variant"]
    assert any("the predators are the Gulf's" in reason for reason in skipped(found["consumption"]).values())


def own_herd(folder, **settings):
    frames = small_herd.simulate(folder)[0]
    frames["removals"]["source"] = frames["removals"]["source"].map({"bycatch": "nets", "greenland": "hunt"})
    return small_herd.config(folder, frames, stock=None, **settings)


def test_an_own_herd_has_none_of_the_gulfs_hunts_areas_ice_or_lags(tmp_path):
    with pytest.raises(InputError, match=r"(?s)own stock.*model\.sources.*plus_age"):
        plan(own_herd(tmp_path))
    config = own_herd(tmp_path, model=HERD, advice={"projection": {"source": "hunt"}})
    shown = json.dumps(plan(config).provenance()["settings"])
    assert not [word for word in ("gulf", "front", "greenland", "canad", "1995") if word in shown]
    data = harp_seal.model_data(load_tables(config, "harp_seal"))
    assert (data.sizes["age"], data.sizes["area"]) == (30, 1)
    assert plan(config).config.harp_seal.model.fecundity_climate_lag == 0


@pytest.mark.parametrize("system", BUNDLED_SYSTEMS)
def test_an_own_stock_takes_no_table_that_it_does_not_name(system):
    with pytest.raises(InputError, match="your own stock needs"):
        plan({"systems": [system], system: {"stock": "own"}})
