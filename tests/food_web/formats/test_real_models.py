"""Models saved by EwE and Rpath balance to those programs' own results."""

import csv
import io
import shutil

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock.cli.main import main
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import Flows
from gulfstock.food_web.tables.formats.eiixml_tables import Database
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.io import store
from tests.io import forms

ALASKA = "ewe_western_gulf_of_alaska.eiixml"


@pytest.fixture(scope="module")
def models(shared):
    return shared / "data/external/food_web"


@pytest.fixture(scope="module")
def alaska(models):
    return balance(read_model(models / ALASKA))


@pytest.fixture(scope="module")
def alaska_stored(models):
    columns = ["Biomass", "ProdBiom", "ConsBiom", "Unassim", "Respiration", "Export"]
    return Database(models / ALASKA).table("EcopathGroup", ["GroupName"], columns).set_index("GroupName")


def test_north_sea_matches_its_basic_estimates(models, tmp_path, capsys):
    """EwE's seventh digit is not exact, in single precision. The pools' fates were not exported."""
    folder = shutil.copytree(
        models / "ewe_north_sea", tmp_path / "m", ignore=shutil.ignore_patterns("*estim*")
    )
    assert main(["ecopath", str(folder)]) == 0
    printed, warnings = capsys.readouterr()
    ours = pd.read_csv(io.StringIO(printed), index_col="group")
    theirs = pd.read_csv(models / "ewe_north_sea/Basic_estimates.csv", index_col=1).dropna(
        subset="Trophic level"
    )
    assert list(ours) == ["trophic_level", "biomass", "ee"] and list(ours.index) == list(theirs.index)
    np.testing.assert_allclose(ours["biomass"], theirs["Biomass (t/km²)"], rtol=1e-6)
    np.testing.assert_allclose(ours["ee"][:-3], theirs["Ecotrophic Efficiency"][:-3], atol=1e-6, rtol=0)
    error = (ours["trophic_level"] / theirs["Trophic level"] - 1).abs()
    assert error.drop("Halibut").max() < 1e-6
    # Halibut's exported diet sums to 0.9999964. It is scaled to 1 here, and EwE leaves it.
    assert 1 + (ours["trophic_level"]["Halibut"] - 1) * 0.9999964 == pytest.approx(
        theirs["Trophic level"]["Halibut"], rel=1e-6
    )
    assert "Detritus fate table is missing" in warnings
    assert "stanza ageing (Cod, Whiting, Haddock, Saithe, Herring)" in warnings


def test_eiixml_biomasses_match_its_respiration(alaska, alaska_stored):
    consumers = alaska["group"].values[alaska["kind"] == "consumer"]
    stored = alaska_stored.loc[consumers].query("Biomass.isna()")
    ours = alaska.sel(group=stored.index.tolist())
    theirs = stored["Respiration"] / (ours["qb"].values * (1 - stored["Unassim"]) - stored["ProdBiom"])
    assert len(stored) == 29
    np.testing.assert_allclose(ours["biomass"], theirs, rtol=1e-3)


def test_eiixml_detritus_export_pedigree_and_unused(alaska, alaska_stored):
    surplus = pd.Series(Flows.of(alaska).unused, alaska["group"].values)
    for pool in ("Discards", "Benthic detritus"):
        assert surplus[pool] == pytest.approx(alaska_stored["Export"][pool], rel=1e-3)
    whales = alaska.sel(group="Transient killer whales", parameter="biomass")
    assert (whales["pedigree_index"], whales["pedigree_range"]) == (0.7, 0.3)
    assert "Walleye pollock" in alaska.attrs["unused"] and "feeding time adjustment" in alaska.attrs["unused"]


def test_stanzas_left_blank_come_out_as_in_ewe(models, alaska, tmp_path):
    """EwE sums over a limited span of ages, which shows in the Q/B of long-lived fish."""
    text = (models / ALASKA).read_text("utf-8")
    juveniles = [name for name in alaska["group"].values if name.endswith("juvenile")]
    young = alaska.sel(group=[name for name in juveniles if "seal" not in name])
    for biomass, qb in zip(young["biomass"].values, young["qb"].values, strict=True):
        assert f",{biomass},0,,{qb}," in text
        text = text.replace(f",{biomass},0,,{qb},", ",-9999,0,,-9999,")
    (tmp_path / ALASKA).write_text(text, "utf-8")
    ours = read_model(tmp_path / ALASKA).sel(group=young["group"])
    assert ours.sizes["group"] == 9
    np.testing.assert_allclose(ours["biomass"], young["biomass"], rtol=1e-3)
    np.testing.assert_allclose(ours["qb"], young["qb"], rtol=1e-2)


def test_rpath_folder_balances_with_two_pools(models):
    model = balance(read_model(models / "rpath_eastern_bering_sea"))
    assert model["pool"].values.tolist() == ["Pelagic detritus", "Benthic detritus"]
    assert ((model["ee"] >= 0) & (model["ee"] <= 1)).all() and not model.attrs["warnings"]
    assert model["ee"].sel(group="Benthic microbes") == pytest.approx(0.8, abs=1e-6)
    pollock = model.sel(group="Walleye pollock", fleet="Fishery/Subsistence")
    assert (pollock["landings"], pollock["discards"]) == (0.4041824, 2.104923)
    assert pollock["detritus_fate"].values.tolist() == [0.392, 0.608]
    np.testing.assert_allclose(model["pedigree_range"].sel(group="Toothed whales"), [0.8, 0.6, 0.6, 0.8, 0.3])


@pytest.mark.parametrize("name", ["ewe_north_sea", "rpath_eastern_bering_sea"])
def test_french_files_and_one_workbook_give_the_same_model(models, tmp_path, name):
    tables = {
        path.stem: list(csv.reader(path.read_text("utf-8-sig").splitlines()))
        for path in (models / name).iterdir()
    }
    (folder := tmp_path / "Modèle 2").mkdir()
    for stem, rows in tables.items():
        (folder / f"Mer-{stem}.csv").write_bytes(forms.FORMS["French"][1](rows))
    (tmp_path / "model.xlsx").write_bytes(forms.workbook(tables))
    expected = read_model(models / name)
    xr.testing.assert_identical(read_model(folder), expected)
    xr.testing.assert_identical(read_model(tmp_path / "model.xlsx"), expected)


@pytest.mark.parametrize("name", ["ewe_north_sea", "rpath_eastern_bering_sea", ALASKA])
def test_models_can_be_stored(models, tmp_path, name):
    model = read_model(models / name)
    store.write(model, tmp_path / "model.nc")
    xr.testing.assert_equal(store.read(tmp_path / "model.nc"), model)
