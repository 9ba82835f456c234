import numpy as np
import pandas as pd
import pytest

from gulfstock.errors import InputError
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.checks import prebalance
from gulfstock.food_web.exhibits.present import present
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.settings import EcosimSettings, FoodWebSettings, ScenarioSettings
from gulfstock.food_web.summary import summary_rows
from gulfstock.food_web.system import DIETS, EIGHTIES, SYSTEM, Stage
from gulfstock.food_web.tables.readers import read_diet_columns, read_removals, read_vulnerabilities
from gulfstock.food_web.tables.reconstruction import reconstruct
from gulfstock.io import summary
from gulfstock.notices import noticed, unsound
from gulfstock.report.publish import render
from gulfstock.system import Context
from tests.findings import notes, skipped
from tests.food_web.helpers import bundled, chain

OVEREATEN = chain(biomass=[0.3, 4, 10, 20, 50])


def facts(tables, user=(), **settings):
    origin = {name: "user" if name in user else "bundled" for name in tables}
    return SYSTEM.check(FoodWebSettings(**settings), dict(tables), Context(["food_web"], origin, {}))


def test_only_the_borrowed_diets_are_rebalanced_unasked():
    found = facts(bundled())
    assert found.balancing.rebalance and found.thesis
    assert [skip.stage for skip in found.skipped] == [Stage.FIT]
    found = facts(bundled(), user=[EIGHTIES[1]])
    assert not found.balancing.rebalance and not found.thesis
    assert sum("above 1" in note for note in notes(found)) == 7


def test_an_own_model_is_left_as_it_is_and_the_thesis_is_skipped():
    assert not any(
        table.bundled for table in SYSTEM.tables(FoodWebSettings(inputs={"model": "web"})).values()
    )
    found = facts({"model": OVEREATEN}, user=["model"])
    assert not found.balancing.rebalance and found.area_km2 is None
    assert any(note.startswith("fish: EE is 1.7") for note in notes(found))
    assert {skip.stage for skip in found.skipped} == set(Stage) - {Stage.READINGS}
    assert not found.runs(Stage.READINGS)
    assert "no group Grey seal males" in skipped(found)["removal scenarios"]
    found = facts({**bundled(), "model": OVEREATEN}, user=["model"], scenarios={"removed_group": "seals"})
    assert {skip.stage for skip in found.skipped} == {Stage.TONNAGES, Stage.DIETS, Stage.FIT}


def test_the_thesis_is_reread_only_for_its_own_removals():
    assert facts(bundled()).runs(Stage.READINGS)
    tables = {name: table for name, table in bundled().items() if name != DIETS}
    for scenarios in ({"removed_group": "Harp seals"}, {"removal_year": 2020}):
        assert (
            "not the thesis's" in skipped(facts(tables, scenarios=scenarios))["other readings of the thesis"]
        )
    table = bundled()["seal_vulnerabilities"].assign_coords(predator=["a", "b", "c", "harp seals"])
    with pytest.raises(InputError, match="a: seal_vulnerabilities names it"):
        facts({**bundled(), "seal_vulnerabilities": table}, user=["seal_vulnerabilities"])


def test_tidy_tables_under_either_pair_of_names_are_a_model():
    assert facts(bundled(), user=EIGHTIES).model_tables == EIGHTIES
    tables = {"groups": bundled()[EIGHTIES[0]], "diet": bundled()[EIGHTIES[1]]}
    assert facts(tables, user=tables).model_tables == ("groups", "diet")
    with pytest.raises(InputError, match=r"inputs\.groups is needed"):
        facts({"diet": tables["diet"]}, user=["diet"])
    with pytest.raises(InputError, match="both model and diet"):
        facts({**tables, "model": OVEREATEN})


def test_faults_of_the_reconstruction_name_the_group():
    groups = bundled()["groups"]
    renamed = groups.assign_coords(
        group=[name.replace("Capelin", "Smelt") for name in groups["group"].values]
    )
    with pytest.raises(InputError, match=r"(?s)Smelt: the 1980s model has no.*Capelin: grey_seal_diets"):
        facts({**bundled(), "groups": renamed}, user=["groups"])
    with pytest.raises(InputError, match="Large cod: no change to the free diets"):
        facts(bundled(), reconstruction={"biomass": {"Grey seal males": 0.2}})


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_diet_columns, "prey,males\ncod,1.1\nhake,-0.1\n", "row 3.*males.*must not be negative"),
        (read_vulnerabilities, "prey,seals\ncod,0.5\n", "row 2.*seals.*must be at least 1"),
        (read_removals, "year,removal\n2010,1\n", "needs its own percentage"),
        (read_removals, "year,removal_25\n2010,1\n2012,1\n", "2011"),
    ],
)
def test_bad_scenario_tables_are_refused(read, text, message, tmp_path):
    (tmp_path / "table.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        read(tmp_path / "table.csv")


def test_the_summary_is_in_tonnes_only_with_an_area():
    model, settings = balance(chain()), ScenarioSettings(removed_group="seals", focal_group="fish")
    removals = Experiment(model, settings, EcosimSettings()).removals()
    for area, unit in ((None, "t/km2"), (100, "t")):
        rows = summary.frame(summary_rows(model, removals, [], None, settings, area))
        rows = rows.set_index(["quantity", "scenario", "year"])
        assert rows.index.is_unique
        flat = rows.loc["biomass", "removal_0/fish", 2045]
        assert (flat["estimate"], flat["unit"]) == (pytest.approx(4 * (area or 1)), unit)
    assert rows.loc["predation_mortality", "fish/seals", 1995]["estimate"] == pytest.approx(0.25)
    assert rows.loc["biomass_over_no_removal", "removal_50/fish", 2045]["estimate"] > 1


@pytest.mark.full
def test_an_unconverged_fit_gives_no_scenario(tmp_path):
    model, settings = balance(chain()), ScenarioSettings(removed_group="seals", focal_group="fish")
    removals = Experiment(model, settings, EcosimSettings()).removals()
    removals = removals.assign_attrs(noticed(removals, unsound("inference.not_converged")))
    rows = summary.frame(summary_rows(model, removals, [], None, settings, None))
    is_advice = rows["quantity"] != "predation_mortality"
    assert is_advice.any() and (rows["estimate"].isna() == is_advice).all()
    shown = summary.frame(summary_rows(model, removals, [], None, settings, None, show_unsound=True))
    assert shown["estimate"].notna().all() and (shown["stand_ins"][is_advice] != "").all()

    results = Results(settings, False, model, prebalance(model), removals)
    record = render(tmp_path, "food_web", present, results, subject={"show_unsound": False})["en"]
    said = " ".join(line["text"] for line in record["headline"])
    assert "Try more fit.starts" in said and "removing" not in said
    assert "projections" not in {block["section"] for block in record["blocks"]}


@pytest.mark.full
def test_an_own_model_without_scenarios_is_presented_in_both_languages(tmp_path):
    model, settings = balance(OVEREATEN), ScenarioSettings()
    removals = Experiment(model, settings, EcosimSettings()).removals()
    record = render(
        tmp_path, "food_web", present, Results(settings, False, model, prebalance(model), removals)
    )
    assert record["en"]["headline"][0]["text"].startswith(
        "Predators take 150% of the production of the group “fish”."
    )
    assert "dépasse 1" in record["fr"]["warnings"][0]
    assert np.allclose(pd.read_csv(tmp_path / "tables/food_web-baseline_change.csv")["change"], 0)


def test_columns_added_to_the_thesis_groups_are_used():
    groups = bundled()["groups"]
    catch = groups["biomass_t_km2"].where(groups["group"] == "Capelin") / 100
    model = reconstruct({**bundled(), "groups": groups.assign(catch_t_km2_year=catch)})
    landed = model["landings"].sel(group=["Capelin", "Large cod", "Shrimp"]).sum("fleet")
    assert np.allclose(landed, [0.2153, 0.0189 * 1.61, 0])
