"""The figures of EwE, Rpath and the thesis. Those of the model files are in `formats`."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from gulfstock.food_web.advice.readings import AS_RATES, PROBABLE, readings
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.checks import prebalance
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.exhibits.thesis import responses
from gulfstock.food_web.model.ecosim.drivers import Drivers
from gulfstock.food_web.model.ecosim.simulation import simulate, trajectory
from gulfstock.food_web.model.ecosim.web import build_web, vulnerabilities
from gulfstock.food_web.model.flows import Flows
from gulfstock.food_web.settings import BalancingSettings, EcosimSettings, ScenarioSettings
from gulfstock.food_web.tables.assembly import solve_with_diet
from gulfstock.food_web.tables.reconstruction import reconstruct
from gulfstock.io import store
from gulfstock.notices import labels
from tests.conftest import ROOT
from tests.food_web.helpers import COD, MALES, bundled, eighties, forcing, thesis_model

THESIS_MALES = [-0.06, -0.20, -0.35]


@pytest.fixture(scope="module")
def experiment():
    return Experiment(thesis_model(), ScenarioSettings(), EcosimSettings())


def test_the_1980s_model_matches_ewe():
    ewe = pd.read_csv(ROOT / "resources/food_web/southern_gulf_1980s_groups.csv")[:-1]
    model = eighties().isel(group=slice(-1))
    assert (model["estimated"] == "biomass").sum() == 6
    assert_allclose(model["ee"], ewe["ee"], atol=1e-5)
    assert_allclose(model["biomass"], ewe["biomass_t_km2"], rtol=1e-5)
    assert_allclose(model["respiration"], ewe["respiration_t_km2_year"], rtol=1e-5)


def test_the_1980s_model_matches_rpath(shared):
    rpath = pd.read_csv(shared / "data/reference/rpath_southern_gulf_1980s_balance.csv")
    for name in ("ee", "trophic_level"):
        assert_allclose(eighties()[name].sel(group=rpath["group"].tolist()), rpath[name], atol=1e-5)


@pytest.mark.parametrize("vulnerability", [2, 10])
def test_trajectories_match_rpath(shared, vulnerability):

    rpath = pd.read_csv(shared / "data/reference/rpath_southern_gulf_1980s_ecosim.csv")
    rpath = rpath[rpath["vulnerability"] == vulnerability].pivot(index="elapsed_months", columns="group")
    groups = eighties()["group"].values
    web = build_web(Flows.of(eighties()), vulnerabilities(eighties(), vulnerability))
    drivers = Drivers.of(forcing(removal_rate={"Grey seals": 0.1, COD: 0.2}), np.arange(51), groups)
    monthly = trajectory(web, drivers.schedule(web), EcosimSettings().tolerance, per_year=12)
    assert_allclose(monthly[rpath.index], rpath["biomass_t_km2"][groups], rtol=1e-3)


def test_large_cod_mortality():
    """The males' share is set by their biomass, which was chosen for it. Only the rest can disagree."""
    predation = thesis_model()["predation_mortality"].sel(prey=COD)
    assert predation.drop_sel(predator=MALES).sum() == pytest.approx(0.289 - 0.238, abs=0.05)
    assert thesis_model()["fishing_mortality"].sel(group=COD).sum() == pytest.approx(0.0189, abs=1e-15)


def test_rebalancing_keeps_the_thesis_values_and_warns_of_its_pq():
    model, given = thesis_model(), reconstruct(bundled())
    assert (model["ee_before"] > 1).sum() == 7
    assert model["ee"].max() < 1 + 1e-9
    assert model["biomass"].equals(given["biomass"]) and model["pb"].equals(given["pb"])
    seals = {"predator": [MALES, "Grey seal females"]}
    assert_allclose(model["diet"].sel(seals), given["diet"].sel(seals), rtol=2e-4)
    warned = [warning.partition(": P/Q")[0] for warning in labels(model, "warnings")]
    assert warned == ["Shrimp", "Polychaetes", "Large zooplankton"]
    assert model.attrs["stand_ins"] == "reconstructed food web"


@pytest.mark.parametrize("model", [eighties, thesis_model])
def test_an_unforced_run_is_flat(model):
    assert_allclose(simulate(model(), 0, 100)["biomass"] / model()["biomass"], 1, atol=1e-6)


def test_removals_move_the_groups_as_in_the_thesis(experiment):
    model, removals = experiment.model, experiment.removals()
    verdicts = responses(Results(experiment.settings, True, model, prebalance(model), removals))
    agreeing = set(verdicts["group"][verdicts["verdict"] == "agrees"])
    assert agreeing >= {COD, "Flounders", "Large demersals", "Green. halibut"}
    assert agreeing >= {"Large zooplankton", "Small zooplankton", "Phytoplankton"}
    assert_allclose(removals["biomass"].sel(year=2010) / model["biomass"], 1, atol=1e-9)


@pytest.mark.parametrize(
    "reading",
    [
        PROBABLE,
        pytest.param(
            AS_RATES, marks=pytest.mark.xfail(strict=True, reason="With v = 2 the last is 12 points short")
        ),
    ],
)
def test_with_table_4_as_rates_male_seals_fall_as_in_the_thesis(experiment, reading):
    ratios = readings(experiment, bundled()["grey_seal_removals"], bundled()["seal_vulnerabilities"])["ratio"]
    assert_allclose(ratios.sel(reading=reading, group=MALES) - 1, THESIS_MALES, atol=0.10)


def test_the_printed_vulnerabilities_are_those_of_the_seals_links():
    printed = bundled()["seal_vulnerabilities"]["vulnerability"]
    diet = reconstruct(bundled())["diet"]
    diet = diet.assign_coords(predator=diet["predator"].str.lower()).sel(predator=printed["predator"])
    assert (printed.reindex_like(diet).notnull() == (diet > 0)).all()


def test_the_tonnages_wipe_out_an_unforced_herd(experiment):
    runs = experiment.tonnages(bundled()["grey_seal_removals"])
    assert (runs["change"].sel(group=MALES) < -0.999).all()
    assert "larger than the stock" in runs.attrs["warnings"]


def test_diets_are_scaled_and_the_herd_follows_the_thesis(experiment):
    shares, given = bundled()["male_grey_seal_diet_scenarios"]["share"], reconstruct(bundled())
    models = {
        name: solve_with_diet(given, MALES, shares.sel(diet=name), BalancingSettings(rebalance=True))
        for name in ("high_cod", "base", "low_cod")
    }
    runs = experiment.diets(models, bundled()["grey_seal_removals"])
    herd = runs["biomass"].sel(group=MALES, year=[1995, 2010, 2045])
    assert_allclose(herd / [0.025, 4 * 0.01309299, 4 * 0.02386776], 1)
    assert (np.diff([*runs["change"].sel(group=COD).values, 0]) > 0).all()
    assert "summed to 1.01 " in runs.attrs["warnings"] and "summed to 0.9399 " in runs.attrs["warnings"]


@pytest.mark.full
def test_the_example_gives_each_removal_an_interval(example):
    rows = pd.read_csv(example / "summary.csv").query("system == 'food_web'")
    assert (rows["stand_ins"] == "reconstructed food web").all()
    cod = rows[(rows["scenario"] == f"removal_50/{COD}") & (rows["year"] == 2045)].set_index("quantity")
    assert cod.loc["biomass", "lower"] < cod.loc["biomass", "estimate"] < cod.loc["biomass", "upper"]
    assert cod.loc["p_gain", "estimate"] > 0.5


@pytest.mark.full
@pytest.mark.parametrize("name", ["example", "published"])
def test_the_headline_is_the_range_over_the_readings(request, name):
    results = request.getfixturevalue(name)
    rows = (
        pd.read_csv(results / "summary.csv").query("system == 'food_web'").set_index(["quantity", "scenario"])
    )
    each = [
        rows.loc[("biomass_over_no_removal", f"{n}_50/{COD}"), "estimate"].item()
        for n in ("removal", AS_RATES, PROBABLE)
    ]
    span = rows.loc[[("biomass_over_no_removal_range", f"removal_50/{COD}")]].iloc[0]
    assert [span["estimate"], span["lower"], span["upper"]] == [each[0], min(each), max(each)]
    record = json.loads((results / "report/food_web.json").read_text())["en"]
    said = " ".join(line["text"] for line in record["headline"])
    assert f"{min(each) - 1:+.0%} to {max(each) - 1:+.0%}" in said.replace("\u2212", "-")
    assert "infer" in said and "probability" not in said
    assert not {"Probability of a gain", "0.2380"} & set(
        re.findall(r'"([^"]*)"', json.dumps([b.get("grid") for b in record["blocks"]]))
    )
    males = [
        rows.loc[("biomass_over_no_removal", f"{PROBABLE}_{p}/{MALES}"), "estimate"].item()
        for p in (25, 50, 75)
    ]
    assert_allclose(np.array(males) - 1, THESIS_MALES, atol=0.10)


@pytest.mark.full
def test_the_published_fit_improves_on_the_default(published):
    fit = store.read(published / "food_web/fit.nc")
    assert fit["observed"].count() == 126
    assert fit["aicc"] < fit["step_aicc"][0] - 10
    assert "not converged" not in fit.attrs["warnings"]


@pytest.mark.full
@pytest.mark.parametrize(
    "group",
    [
        COD,
        "Green. halibut",
        "Small zooplankton",
        *(
            pytest.param(
                group, marks=pytest.mark.xfail(strict=True, reason="It loses with the fitted vulnerabilities")
            )
            for group in ("Flounders", "Large demersals")
        ),
    ],
)
def test_the_fitted_model_responds_as_in_the_thesis(published, group):
    verdicts = pd.read_csv(published / "tables/food_web-responses.csv", index_col="group")["verdict"]
    assert verdicts[group] == "agrees"
