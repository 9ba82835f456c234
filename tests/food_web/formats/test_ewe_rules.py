"""A file is read by the rules of the program that wrote it, and in its own units."""

import shutil

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.food_web import balance, read_model, simulate
from gulfstock.food_web.model.flows import Flows, new_model
from gulfstock.food_web.model.units import biomass_unit
from gulfstock.io import store
from tests.conftest import ROOT
from tests.food_web.formats.test_small_models import EWE, XML, eiixml
from tests.food_web.helpers import saved

CASES = ROOT / "tests/cases/food_web"
BAY = {path.name: path.read_text() for path in (CASES / "km_caret").iterdir()}


@pytest.mark.parametrize(
    ("case", "ee"),
    [
        ("pool_accumulation", [0, 0, 100 / 540]),
        ("stanza_accumulation", [0.85, 0.85, 0, 0.032, 0]),
        ("pool_import_twice", [0, 0, 100 / 740]),
        ("mixotroph", [0, 0.2, 0]),
        ("detritus_with_ee", [0, 0.1, 50 / 490]),
        ("km_caret", [0, 0.1, 50 / 490]),
        ("minus_99", [0, 0, 100 / 540]),
        ("rda_no_stanzas/bay.rda", [0.05, 0.1, 50 / 489]),
    ],
)
def test_each_case_balances_as_worked_on_paper_and_stays_flat(case, ee):
    model = balance(read_model(CASES / case))
    assert_allclose(model["ee"], ee, atol=1e-12)
    assert model["kind"].values[-1] == "detritus" and not model.attrs["warnings"]
    assert_allclose(simulate(model, 0, 50)["biomass"] / model["biomass"], 1, atol=1e-9)


def test_a_cannibal_that_imports_keeps_our_trophic_level():
    assert balance(read_model(CASES / "cannibal_import_level"))["trophic_level"][0] == pytest.approx(2.25)


def test_empty_stanza_tables_are_no_stanzas(tmp_path):
    shutil.copy(CASES / "rda_no_stanzas/bay.rda", tmp_path)
    xr.testing.assert_identical(read_model(tmp_path), read_model(CASES / "rda_no_stanzas/control.rda"))
    with pytest.raises(InputError, match=r"bay\.rda, control\.rda could each be the model"):
        read_model(CASES / "rda_no_stanzas")


def test_a_pools_catch_is_taken_but_left_out_of_its_ee(tmp_path):
    landings = ",Group name,Dredge (t/km^2/year)\n3,Detritus,40\n"
    model = balance(read_model(saved(tmp_path, BAY | {"Bay-Landings.csv": landings})))
    assert model["ee"][2] == pytest.approx(50 / 490)
    assert_allclose(simulate(model, 0, 2)["catch"].sel(group="Detritus")[:2], 40)


def test_an_overdrawn_pool_passes_nothing_on():
    diet = np.zeros((4, 4))
    diet[1:, 0] = 0.5, 0.2, 0.3
    model = new_model(
        ["worms", "algae", "offal", "mud"],
        ["consumer", "producer", "detritus", "detritus"],
        biomass=10,
        pb=[2, 50, np.nan, np.nan],
        qb=[10, np.nan, np.nan, np.nan],
        diet=diet,
        detritus_import=[0, 0, 5, 0],
        detritus_fate=[[0, 1], [0, 1], [0, 1], [0, 0]],
    )
    assert_allclose(Flows.of(model := balance(model)).supply[2:], [5, 470])
    assert_allclose(simulate(model, 0, 20)["biomass"], 10)


@pytest.mark.parametrize(
    ("rows", "more", "kinds", "doubted"),
    [
        ("3,Kelp,1,5,,,0.5,\n4,Detritus,1,20,,,0.1,\n", {}, ["detritus", "detritus"], True),
        ("3,Kelp,1,5,,,0,\n4,Detritus,1,20,,,0.1,\n", {}, ["detritus", "detritus"], False),
        (
            "3,Kelp,1,5,,,0.5,\n4,Detritus,1,20,,,0.1,\n",
            {"Bay-Detritus fate.csv": ",Source / fate,Detritus,Export\n1,Worms,1,0\n"},
            ["producer", "detritus"],
            False,
        ),
    ],
)
def test_a_pool_is_told_from_a_producer_whose_pb_is_unknown(tmp_path, rows, more, kinds, doubted):
    model = read_model(saved(tmp_path, BAY | more, "3,Detritus,1,20,,,,\n", rows))
    assert model["kind"].values[2:].tolist() == kinds
    assert ("Kelp: it has an EE but no P/B" in model.attrs["warnings"]) == doubted


def test_a_models_name_may_hold_the_word_model(tmp_path):
    files = {name.replace("Bay", "Bay model"): text for name, text in BAY.items()}
    model = read_model(saved(tmp_path, files | {"Bay model-Traits.csv": ",Group name,Length\n1,Worms,3\n"}))
    assert model.attrs["unused"] == "other tables (traits)"


@pytest.mark.parametrize(
    ("printed", "unit"),
    [
        *(
            (spelling, "t/km2")
            for spelling in ("t/km²", "t/kmÂ²", "t km-2", "t·km⁻²", "t / km2", "T/KM^2", "tonnes/km2")
        ),
        ("g/m^2", "g/m2"),
        ("kg C/km²", "kg C/km2"),
        ("1e6 mt", "1e6 mt"),
    ],
)
def test_the_unit_comes_from_the_header_and_reaches_a_stored_run(tmp_path, capsys, printed, unit):
    folder = saved(tmp_path, EWE, "t/km²", printed)
    store.write(balance(read_model(folder)), tmp_path / "model.nc")
    model = store.read(tmp_path / "model.nc")
    assert_allclose(model["biomass"], [2, 1, 10, 50])
    run = simulate(model, 0, 1)
    assert (biomass_unit(run), run["catch"].attrs["units"]) == (unit, f"{unit}/year")
    assert main(["ecopath", str(folder)]) == 0
    assert (f"the model's unit, {unit}" in capsys.readouterr().err) == (unit not in ("t/km2", "g/m2"))


@pytest.mark.parametrize(
    ("row", "unit", "factor"),
    [("0,kg C/km²,1,", "kg C/km2", 1), ("4,,2,", "g/m2", 365), ("5,,0,month", "t/km2", 12)],
)
def test_the_units_of_an_eiixml_file(tmp_path, row, unit, factor):
    table = eiixml(EcopathModel=f"UnitCurrency,UnitCurrencyCustom,UnitTime,UnitTimeCustom | {row}")
    model = balance(read_model(saved(tmp_path, XML, "</EwEModel>", table.partition("<EwEModel>")[2])))
    assert biomass_unit(model) == unit
    assert_allclose(
        [model["pb"][0], model["landings"][0, 0], model["ee"][0]], [0.5 * factor, 0.3 * factor, 0.5]
    )


def test_a_time_unit_in_a_header_is_converted_or_else_named(tmp_path):
    assert read_model(saved(tmp_path, BAY, "/year", "/day"))["pb"][0] == 730
    assert "rates are per season" in read_model(saved(tmp_path, BAY, "/year", "/season")).attrs["warnings"]


def test_exported_vulnerabilities_are_used(tmp_path):
    model = read_model(CASES / "vulnerabilities_csv")
    assert_allclose(model["vulnerability"].sel(predator="Worms"), [np.nan, 50, 1.1])
    files = {path.name: path.read_text() for path in (CASES / "vulnerabilities_csv").iterdir()}
    xr.testing.assert_identical(read_model(saved(tmp_path, files, "predator,1", "predator,1.0")), model)
    with pytest.raises(
        InputError, match=r'Vulnerabilities.csv, row 4, column "1", value "0.3": must be at least 1'
    ):
        read_model(saved(tmp_path, files, "1.1", "0.3"))
