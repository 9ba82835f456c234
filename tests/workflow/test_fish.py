"""Fish stocks in the workflow: their own jobs, chapters and reruns, a failure, and an archive."""

import docx
import pytest

from tests.fish.helpers import SCALELESS, frames, write_folder, write_tables
from tests.report.word import text
from tests.workflow.project import Project, unstandard_units

pytestmark = pytest.mark.full

NO_CHECKS = {"peels": 0, "leave_out": False, "jitters": 0, "self_tests": 0, "residuals": False}


def test_stocks_run_rerun_and_archive_each_on_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project = Project(tmp_path)
    project.gulfstock("init", ".", "--own", "fish")
    assert "no rows of data" in project.gulfstock("check", succeeds=False)
    write_tables(tmp_path / "data/fish")
    folder = write_folder(tmp_path / "data/hake", "HAKE_")
    (folder / "model.cfg").write_text("$fbarRange\n3 6\n$stockRecruitmentModelCode\n1\n")
    (folder / "notes.txt").write_text("not a table")
    hake = {
        "name": "Merlu <argenté>",
        "folder": "data/hake",
        "runs": {"walk": {"recruitment": "random_walk"}},
        "reference": {"lrp": 1e6},
        "strategies": {
            "draws": 120,
            "draws_per_job": 100,
            "years": 2,
            "models": {"base": {}, "walk": {"run": "walk", "recruitment": "model"}},
            "rules": {
                "refit": {"kind": "assessment", "draws": 2},
                "flat": {"kind": "constant_catch", "tac": 900},
            },
        },
        "diagnostics": {"peels": 2, "jitters": 1, "self_tests": 1},
    }
    stocks = {
        "mine": {"diagnostics": NO_CHECKS, "forecast": None},
        "hke.4X": hake,
        "lost": {"folder": "data/hake", "model": SCALELESS, "diagnostics": NO_CHECKS | {"peels": 1}},
    }
    project.configure({"assessment": "small", "fish": {"stocks": stocks}})
    assert "Note, fish_hke_4x: files that are not used: notes.txt" in project.gulfstock("check")

    printed = " ".join(project.run().split())
    assert "Merlu <argenté> (critical zone, probability" in printed and "no zone is given" in printed
    assert "lost This assessment gives no advice" in printed and "do not determine log_" in printed
    rows = project.summary().set_index(["scenario", "quantity"]).sort_index()["estimate"]
    assert rows["lost"].isna().all() and len(rows["mine", "ssb"]) == 40
    assert rows["hke.4X/walk", "aic"].item() == pytest.approx(rows["mine", "aic"].item())
    assert rows["hke.4X", "aic"].item() < rows["mine", "aic"].item()  # its model.cfg holds
    assert rows["hke.4X/walk/flat", "strategy_catch"].tolist() == pytest.approx([900, 900])
    assert "strategies_fish.fish_hke_4x.base.refit.0: draws 1 to 2: year 2 of 2" in printed
    page = (project.results / "report.fr.html").read_text()
    assert "Merlu &lt;argenté&gt;" in page and page.count('<section class="chapter"') == 4
    drafts = {key: text(docx.Document(project.results / f"advice/{key}.docx")) for key in stocks}
    assert (
        drafts["hke.4X"].startswith("Merlu <argenté>: ")
        and "in the critical zone, with a" in drafts["hke.4X"]
    )
    assert "Nothing in this report is advice" in drafts["lost"] and "Catch options" not in drafts["lost"]
    assert unstandard_units(project.results) == []

    project.gulfstock("archive", "first")
    archive = Project(tmp_path / "results/archive/first")
    archive.gulfstock("verify", ".")
    fresh = Project(tmp_path / "again")
    (fresh.folder / "config").mkdir(parents=True)
    (fresh.folder / "raw").symlink_to(archive.folder / "raw")
    fresh.config.write_text((archive.folder / "config.yaml").read_text())
    (fresh.folder / "results").symlink_to(tmp_path / "results")
    assert fresh.stale() == set()  # the archive's config and files are the same assessment

    shared = {"summary", "provenance", "report"}
    project.configure({"fish": {"stocks": {"hke.4X": {"forecast": {"tacs": [5000]}}}}})
    assert project.stale() - shared == {f"fish_{job}.hke_4x" for job in ("forecast", "summary", "exhibits")}
    project.configure({"fish": {"stocks": {"hke.4X": {"forecast": {"tacs": []}}}}})
    rules = {"fish": {"stocks": {"hke.4X": {"strategies": {"rules": {"new": {"kind": "no_fishing"}}}}}}}
    before = project.config.read_text()
    project.configure(rules)
    loops = {job for job in project.stale() if job.startswith("strategies_fish")}
    assert len(loops) == 4 and all(".new." in job for job in loops)
    project.config.write_text(before)
    write_tables(tmp_path / "data/fish", {"catch": frames(seed=1)[0]["catch"]})
    stale = project.stale() - shared
    assert "fish_fit.mine" in stale and all(".mine" in job for job in stale)
