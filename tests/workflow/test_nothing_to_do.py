"""`gulfstock run` answers without Snakemake only when Snakemake would do nothing."""

import re
import shutil
import sys

import pytest

from gulfstock.cli.run import _is_plain
from gulfstock.io.paths import BUNDLE
from gulfstock.run import assessment, state
from gulfstock.run.config import read_yaml
from gulfstock.run.current import finish_if_current
from gulfstock.run.schedule import time_ahead
from tests.conftest import ROOT
from tests.io.tables import add_year

SHORT_CUT = "every job is current"


@pytest.fixture
def current(small, monkeypatch):
    """Whether a copy of a finished run is found to be current. As yet it is."""
    monkeypatch.chdir(small.folder)

    def ask():
        return finish_if_current(read_yaml(small.config), ["config/config.yaml"])

    assert ask()
    return ask


def test_a_current_run_gives_its_headline_and_changes_nothing(small):
    before = small.snapshot()
    printed = small.run()
    assert SHORT_CUT in printed and "Building DAG" not in printed
    assert (small.results / "headline.txt").read_text().strip() in printed
    assert small.snapshot() == before


def test_the_server_that_it_did_not_need_leaves_nothing_behind(small, tmp_path_factory):
    small.environment = {"TMPDIR": str(scratch := tmp_path_factory.mktemp("scratch"))}
    assert SHORT_CUT in small.run()
    assert not list(scratch.iterdir())


@pytest.mark.skipif(sys.platform != "linux", reason="jobs start warm only on Linux")
def test_the_server_started_before_the_plan_takes_its_jobs(small):
    (small.results / "summary.csv").unlink()
    small.run()
    assert "matplotlib" in small.records()["summary"]["versions"]  # which its script does not import


def test_any_file_that_a_job_made_or_its_record_is_missed(small, current):
    records = small.records()
    made = [name for record in records.values() for name in (*record["outputs"], *record["products"])]
    assert len(made) > 15
    for file in (small.results / name for name in (*made, *(f"records/{job}.json" for job in records))):
        content = file.read_bytes()
        file.write_bytes(content[: len(content) // 2])
        assert not current(), file
        file.unlink()
        assert not current(), file
        file.write_bytes(content)
    assert current()


@pytest.mark.parametrize(
    "change", [{"seed": 2}, {"show_unsound": True}, {"consumption": {"draws": 101}}, {"assessment": "other"}]
)
def test_a_changed_setting_is_found(small, current, change):
    small.configure(change)
    assert not current()


def test_a_changed_table_is_found_and_a_comment_is_not(project, monkeypatch):
    monkeypatch.chdir(project.folder)
    project.config.write_text(f"# A comment\n{project.config.read_text()}")
    assert finish_if_current(read_yaml(project.config), ["config/config.yaml"])
    add_year(project.table("consumption", "gannet_abundance"))
    assert not finish_if_current(read_yaml(project.config), ["config/config.yaml"])


@pytest.mark.parametrize(
    "file",
    [
        "Snakefile",
        "workflow/rules/consumption.smk",
        "workflow/scripts/consumption/total.py",
        "workflow/src/gulfstock/consumption/model/equations.py",
        "workflow/src/gulfstock/report/text/common.fr.yaml",
    ],
)
def test_edited_code_is_found(current, tmp_path, monkeypatch, file):
    copy = tmp_path / "checkout"
    shutil.copytree(ROOT / "workflow", copy / "workflow", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "Snakefile", copy)
    monkeypatch.setattr(assessment, "BUNDLE", copy)
    monkeypatch.setattr(assessment, "PACKAGE", copy / "workflow/src/gulfstock")
    assert current()
    edited = copy.rename(tmp_path / "edited")  # a process reads each path once
    (edited / file).write_text((edited / file).read_text() + "\n# edited\n")
    monkeypatch.setattr(assessment, "BUNDLE", edited)
    monkeypatch.setattr(assessment, "PACKAGE", edited / "workflow/src/gulfstock")
    assert not current()


@pytest.mark.full
def test_a_run_of_one_target_does_not_vouch_for_the_rest(small):
    shutil.rmtree(small.folder / "results/.cache")
    small.configure({"consumption": {"draws": 101}})
    small.run("results/small/consumption/total.nc")
    assert SHORT_CUT not in small.run()
    assert SHORT_CUT in small.run()


def test_a_run_in_progress_is_not_called_current(small):
    with state.lock(small.results):
        assert "Another run is working" in small.run(succeeds=False)


def test_any_other_option_or_profile_is_left_to_snakemake(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert all(_is_plain(options.split()) for options in ("", "--cores 2", "-c4", "--cores=all"))
    assert not any(_is_plain(options.split()) for options in ("-F", "-c 2 -n", "report", "--config seed=2"))
    with monkeypatch.context() as changed:
        changed.setenv("SNAKEMAKE_PROFILE", "slurm")
        assert not _is_plain([])
    (tmp_path / "profiles/default").mkdir(parents=True)
    assert not _is_plain([])


def test_the_rules_of_systems_read_nothing_but_the_plan():
    """Otherwise the jobs could change while the plan and the code do not."""
    reading = re.compile(
        r"\b(open|sha256|read_\w+|exists|is_file|is_dir|r?glob|glob_wildcards|listdir|iterdir)\(|environ"
    )
    files = [
        path for path in (BUNDLE / "workflow/rules").glob("*.smk") if path.stem not in ("common", "reruns")
    ]
    assert len(files) > 5
    assert [(path.name, found) for path in files if (found := reading.findall(path.read_text()))] == []


def test_the_time_ahead_of_a_job_is_its_longest_path_to_the_end():
    needs = {"data": [], "chain": ["data"], "figure": ["data"], "report": ["chain", "figure"]}
    seconds = {"data": 1, "chain": 30, "figure": 5, "report": 2}
    assert time_ahead(seconds, needs) == {"data": 33, "chain": 32, "figure": 7, "report": 2}
