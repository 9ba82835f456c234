import subprocess
import sys
import zipfile

import pandas as pd
import pytest
import yaml

from gulfstock.archive import checksums
from gulfstock.cli.main import main
from gulfstock.run.systems import SYSTEMS
from tests.workflow.project import Project, assert_same_numbers


@pytest.fixture(scope="module")
def archived(finished, tmp_path_factory):
    project = finished.copy(tmp_path_factory.mktemp("archived") / "project")
    project.gulfstock("archive", "avis 2024")
    return project


def folder_of(project):
    return project.folder / "results/archive/avis 2024"


def test_an_archive_is_whole_and_standard_tools_can_check_it(archived):
    folder = folder_of(archived)
    subprocess.run(["sha256sum", "--check", "--quiet", "SHA256SUMS"], cwd=folder, check=True)
    results = {path.relative_to(archived.results).as_posix() for path in archived.snapshot()}
    extras = {"config.yaml", "requirements.lock", "archive.json", "code.zip", "raw/harp_seal/removals.csv"}
    assert results | extras <= set(checksums.read(folder))
    assert "intact" in archived.gulfstock("verify", folder)


@pytest.mark.parametrize(
    ("name", "cause"), [("avis 2024", "never overwritten"), ("../out", "one folder"), ("/tmp", "one folder")]
)
def test_a_taken_or_escaping_name_is_refused(archived, name, cause, monkeypatch, capsys):
    monkeypatch.chdir(archived.folder)
    assert main(["archive", name]) == 1
    assert cause in capsys.readouterr().err
    assert [path.name for path in folder_of(archived).parent.iterdir()] == ["avis 2024"]


def test_verify_names_each_changed_missing_and_added_file(archived, tmp_path, capsys):
    folder = folder_of(archived.copy(tmp_path / "copy"))
    (folder / "summary.csv").write_text("edited")
    (folder / "report.html").unlink()
    (folder / "notes.txt").write_text("new")
    assert main(["verify", str(folder)]) == 1
    lines = capsys.readouterr().out.splitlines()
    assert sorted(lines[:-1]) == ["added: notes.txt", "changed: summary.csv", "missing: report.html"]


def test_stale_or_incomplete_results_are_refused(project):
    project.configure({"mackerel": {"natural_mortality": 0.3}})
    (project.results / "report.fr.html").unlink()
    printed = project.gulfstock("archive", "early", succeeds=False)
    assert "natural_mortality" in printed
    assert "report.fr.html is missing" in printed
    assert not (project.folder / "results/archive/early").exists()


@pytest.mark.full
def test_compare_bridges_two_assessments(archived, tmp_path):
    project = archived.copy(tmp_path / "next year")
    index = pd.read_csv(project.table("mackerel", "egg_index"))
    index.loc[index.year == 2019, "total_egg_production_trillions"] *= 3
    index.to_csv(project.table("mackerel", "egg_index"), index=False)
    project.configure({"mackerel": {"natural_mortality": 0.3}})
    project.run()
    printed = project.gulfstock("compare", "avis 2024", project.results, "--csv", "bridge.csv")
    assert "mackerel.egg_index: 1 value of total_egg_production_trillions revised in 2019" in printed
    assert "mackerel.natural_mortality: 0.27 -> 0.3" in printed
    estimates, advice = printed.partition("Estimates")[2].split("Advice")
    last = [
        side.summary().query("quantity == 'ssb' and scenario.isna()").iloc[-1] for side in (archived, project)
    ]
    assert f"mackerel ssb: 2020: {last[0].estimate:,.0f} -> {last[1].estimate:,.0f}" in estimates
    assert "ssb_over_lrp" in advice
    assert set(pd.read_csv(project.folder / "bridge.csv").query("moved").system) == {"mackerel"}


@pytest.mark.full
def test_a_moved_archive_reruns_from_its_own_inputs_and_code(archived, tmp_path):
    elsewhere = Project(folder_of(archived)).copy(tmp_path / "five years on").folder
    for system, section in yaml.safe_load((elsewhere / "config.yaml").read_text()).items():
        for entry in section["inputs"].values() if system in SYSTEMS else ():
            assert all(str(name).startswith(f"raw/{system}/") for name in pd.Series(entry).dropna())
    zipfile.ZipFile(elsewhere / "code.zip").extractall(tmp_path / "code")
    rerun = Project(elsewhere, (sys.executable, "-m", "gulfstock"), {"PYTHONPATH": str(tmp_path / "code")})
    rerun.run()
    assert_same_numbers(rerun, archived)
    assert "intact" in rerun.gulfstock("verify", ".")
