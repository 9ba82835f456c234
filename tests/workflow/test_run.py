"""A small whole workflow, and what bad input does to it."""

import json
import re

import docx
import pandas as pd
import pytest

from gulfstock.cli.main import main
from gulfstock.io import store
from gulfstock.io.summary import COLUMNS
from tests.report.word import text
from tests.workflow.project import unstandard_units

QUANTITIES = {
    "harp_seal": "total_abundance pup_production n_max carrying_capacity generation_time r_max max_r_hat "
    "min_ess_bulk pbr harvest_limit harvest_limit_range parameter",
    "mackerel": "ssb recruitment fbar catch lrp f40 negative_log_likelihood mohn_rho egg_index_from_stations "
    "p_above_lrp ssb_over_lrp",
    "consumption": "consumption",
    "food_web": "biomass predation_mortality",
}


def test_the_summary_has_each_systems_quantities_once(finished):
    summary = finished.summary()
    assert tuple(summary.columns) == COLUMNS
    for system, quantities in QUANTITIES.items():
        assert set(quantities.split()) <= set(summary.quantity[summary.system == system])
    assert not summary.duplicated(["system", "quantity", "scenario", "year"]).any()
    assert not (summary.lower > summary.upper).any()


def test_stand_ins_are_named_on_the_rows_that_rest_on_them_and_no_others(finished):
    summary = finished.summary().fillna({"scenario": "", "stand_ins": ""})
    assert summary.query("system == 'harp_seal'").stand_ins.str.contains("simulated ice").all()
    assert (summary.query("system in ('consumption', 'food_web')").stand_ins != "").all()
    assert set(summary.query("quantity == 'ssb' and scenario == ''").stand_ins) == {""}
    assert "" not in set(summary.query("quantity == 'ssb' and scenario == 'predation'").stand_ins)


def test_a_run_ends_with_its_headline_and_flags_a_fit_that_has_not_converged(finished):
    for words in ("Harp seal", "not converged", "Results are in results/small/"):
        assert words in finished.printed
    assert finished.summary().query("quantity == 'converged'").estimate.tolist() == [0]
    limits = finished.records()["harp_seal_limits"]["outputs"]
    assert all("not converged" in store.read(finished.results / name).attrs["warnings"] for name in limits)


def test_every_stored_result_has_its_provenance_and_no_path(finished):
    for path in finished.results.rglob("*.nc"):
        attributes = store.read(path).attrs
        assert attributes["format_version"] == 2, path
        assert {"package_version", "seed", "settings", "input_hashes", "stand_ins", "notices"} <= set(
            attributes
        ), path
    records = json.dumps(finished.records(), ensure_ascii=False)
    assert str(finished.folder) not in records
    assert "/workflow/" not in records


def test_bad_input_is_all_named_before_any_job_and_earlier_results_stay(project):
    pregnancy = pd.read_csv(project.table("harp_seal", "pregnancy"))
    pregnancy.loc[0, "pregnant"] = 99
    pregnancy.to_csv(project.table("harp_seal", "pregnancy"), index=False)
    project.table("mackerel", "egg_index").write_text("")
    project.configure({"food_web": {"inputs": {"grups": "a.csv", "grey_seal_diets": "absent.csv"}}})
    before = project.snapshot()
    printed = project.run(succeeds=False)
    for words in (
        "pregnancy.csv",
        "row 2",
        "99",
        "egg_index.csv",
        "empty",
        "Did you mean 'groups'",
        "absent.csv",
    ):
        assert words in printed
    assert project.snapshot() == before


def test_check_says_which_tables_are_bundled_and_which_stages_are_skipped(
    finished, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    own = json.dumps(str(finished.table("consumption", "tuna_mass")))
    (tmp_path / "c.yaml").write_text(f"systems: [consumption]\nconsumption: {{inputs: {{tuna_mass: {own}}}}}")
    assert main(["check", "--config", "c.yaml"]) == 0
    lines = {line.split()[0]: line for line in capsys.readouterr().out.splitlines()}
    assert lines["tuna_mass"].split()[1] == "user"
    assert "stand-in" in lines["tuna_mass"], "a copy of a stand-in is still a stand-in"
    assert lines["tuna_abundance"].split()[1] == "bundled"
    assert "Skipped," in lines


@pytest.mark.parametrize("command", [["init", "."], ["run", "--config", "absent.yaml"], ["verify", "data"]])
def test_a_mistaken_command_gets_a_message_and_changes_nothing(finished, command, monkeypatch, capsys):
    monkeypatch.chdir(finished.folder)
    config = finished.config.read_text()
    assert main(command) == 1
    assert capsys.readouterr().err.startswith("Error: ")
    assert finished.config.read_text() == config


def test_a_failed_fit_fails_what_rests_on_it_and_the_run_goes_on(project):
    unfittable = {"fit": {"fixed": {"log_sd_survival": -700}}}
    project.configure({"systems": ["mackerel", "consumption"], "mackerel": unfittable})
    printed = project.run()
    assert "This assessment gives no advice" in printed
    assert "the predators counted ate" in printed
    rows = project.summary().query("quantity in ['lrp', 'largest_tac']")
    assert len(rows) and rows.estimate.isna().all() and rows.stand_ins.str.startswith("withheld").all()
    draft = text(docx.Document(project.results / "advice/mackerel.docx"))
    assert "gives no advice" in draft and "LRP" not in draft
    for name in ("base/fit", "base/reference", "base/projection", "residuals", "refits/peel_1"):
        result = store.read(project.results / f"mackerel/{name}.nc")
        assert (result.attrs["outcome"], list(result)) == ("failed", []), name


def test_every_number_has_standard_units(finished):
    assert unstandard_units(finished.results) == []


@pytest.mark.full
def test_every_number_of_the_shipped_assessments_has_standard_units(example, published):
    assert unstandard_units(example) + unstandard_units(published) == []


def test_an_unconverged_fit_gives_no_advice_unless_asked(project, finished):
    advice = ["n_max", "carrying_capacity", "pbr", "harvest_limit", "harvest_limit_range"]
    shown = finished.summary()[lambda rows: rows.quantity.isin(advice)]
    assert shown.stand_ins.str.startswith("not advice").all()
    assert shown.query("quantity == 'pbr'").estimate.notna().all()

    project.configure({"systems": ["harp_seal"], "show_unsound": False})
    printed = project.run()
    assert "This assessment gives no advice" in printed
    assert "R-hat" in printed and "raise sampling.draws" in printed
    rows = project.summary()[lambda rows: rows.quantity.isin(advice)]
    assert rows.scenario.fillna("").tolist() == shown.scenario.fillna("").tolist()
    assert rows[["estimate", "lower", "upper"]].isna().all(axis=None)
    assert rows.stand_ins.str.startswith("withheld").all()
    assert project.summary().query("quantity == 'max_r_hat'").estimate.item() > 1.05
    assert not re.search(
        "precautionary level|(healthy|cautious|critical) zone[),<]",
        printed + (project.results / "report.html").read_text(),
    )
    trial, draft = (text(docx.Document(one.results / "advice/harp_seal.docx")) for one in (finished, project))
    assert all("Nothing in this report is advice" in one for one in (trial, draft))
    for words in (
        "The stock is in the",
        "Potential biological removal, from",
        "Revised strategy:",
        "level, revised",
    ):
        assert words in trial and words not in draft
    assert not (project.results / "advice/mackerel.docx").exists()
    empty = {"pbr": "pbr", "reference_levels": "estimate", "zones": "zone_probability"}
    for name, column in empty.items():
        assert pd.read_csv(project.results / f"tables/harp_seal-{name}.csv")[column].isna().all()
    limits = pd.read_csv(project.results / "tables/harp_seal_harvest-limits.csv")
    assert limits[["harvest_limit", "level"]].isna().all(axis=None)
    assert set(limits["outcome"]) == {"withheld"}
    assert not list(project.results.glob("*/harp_seal_harvest-[rc]*"))
