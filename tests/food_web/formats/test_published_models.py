"""Published models beside the estimates that EwE printed for them, and one from its export to a report."""

import json

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from gulfstock.errors import InputError
from gulfstock.food_web import balance, history, read_model, simulate
from gulfstock.io import store
from gulfstock.notices import notices_of
from tests.workflow.project import Project, unstandard_units


def estimates(path):
    return pd.read_csv(path, index_col=1).dropna(subset="Trophic level")


def agrees(model, theirs):
    estimated = np.strings.find(model["estimated"].values, "biomass") >= 0
    gaps = model["biomass"].values / theirs.filter(regex=r"^Biomass \(").iloc[:, 0].to_numpy() - 1
    same_ee = np.abs(model["ee"].values - theirs["Ecotrophic Efficiency"].fillna(0)).max() <= 0.01
    return same_ee and (np.abs(gaps[estimated & (model["kind"].values != "detritus")]) <= 0.01).all()


@pytest.mark.full
def test_published_models_balance_as_in_ewe_and_drift_only_by_their_accumulation(shared):
    paths, agreeing = sorted((shared / "data/reference/ewe_models").glob("*.eiixml")), 0
    for path in paths:
        theirs = estimates(path.with_name(f"{path.stem}-Basic estimates.csv"))
        if not theirs["Trophic level"].any():  # EwE could not balance it either
            with pytest.raises(InputError, match="its diet sums to"):
                balance(read_model(path))
            continue
        model = balance(read_model(path))
        assert agrees(model, theirs), path.name
        agreeing += 1
        run = simulate(model, 0, 50)
        causes = [one.values["cause"].code for one in notices_of(run) if one.code == "food_web.drift"]
        flat = np.allclose(run["biomass"], model["biomass"], rtol=1e-3, atol=1e-11)
        assert causes == ["food_web.by_accumulation"] * (not flat), path.name
    assert len(paths) == 85 and agreeing >= 0.95 * len(paths)


@pytest.fixture(scope="module")
def shelf(shared):
    return shared / "data/reference/ewe_nwacs"


def test_an_exported_folder_gives_ewes_balance_and_fishing(shelf):
    model = balance(read_model(shelf))
    assert agrees(model, estimates(next(shelf.glob("*Basic estimates.csv"))))
    assert (model["vulnerability"].notnull() == (model["diet"] > 0)).all()
    past = history(model, {}, 1985, 2018)
    grid = pd.read_csv(next(shelf.glob("*mortality functions grid.csv")), header=2, index_col=0).iloc[
        :396:12, :17
    ]
    assert_allclose(
        past["fishing_rate"].drop_sel(group="spiny dogfish")[:-1],
        grid.drop(columns="spiny dogfish"),
        rtol=1e-6,
    )
    caught = simulate(model, 1985, 2018, past)["catch"].sel(group="spiny dogfish")
    assert_allclose(caught[:-1], past["forced_catch"].sel(group="spiny dogfish")[:-1])


@pytest.mark.full
def test_an_exported_folder_goes_to_a_fit_and_a_report(shelf, tmp_path):
    project = Project(tmp_path)
    settings = {"inputs": {"model": str(shelf)}, "fit": {"starts": 1, "max_parameters": 3}}
    project.config.parent.mkdir()
    project.config.write_text(
        json.dumps({"assessment": project.results.name, "systems": ["food_web"], "food_web": settings})
    )
    project.run()
    fit = store.read(project.results / "food_web/fit.nc")
    assert fit.sizes["series"] == 25 and fit["aicc"] < fit["step_aicc"][0] - 10
    biomass = project.summary().query("quantity == 'biomass'")
    assert set(biomass["unit"]) == {"1e6 mt"} and biomass["year"].min() == 1985
    page = (project.results / "report.html").read_text()
    assert "Stanzas do not age here" in page and "PP 11 splines" in page and "t/km" not in page
    assert not unstandard_units(project.results)
