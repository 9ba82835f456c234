"""No old number passes for a current one, and a job's identity holds all that it uses."""

import fcntl
import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from fnmatch import fnmatch

import pytest

import gulfstock
from gulfstock.io.paths import RESOURCES
from gulfstock.run import plan
from gulfstock.run.config import load_config
from gulfstock.run.outdated import HEADLINE_FILES
from tests.conftest import ROOT
from tests.workflow.project import Project, wait_for

CASES = ROOT / "tests/cases/reruns"
CHANGE = {"consumption": {"draws": 120}}
# These choose the jobs, their inputs or the values of a table, or reach a job under another name. This run
# has no food web fit, and a predator's defaults are left out of its params.
INDIRECT = """
*.stock consumption.predators.* food_web.area_km2 food_web.balancing.rebalance food_web.ensemble.members*
food_web.fit.* food_web.fitted_herd food_web.series.* harp_seal.advice.harvest.ice harp_seal.checks.hindcast_*
harp_seal.checks.refits harp_seal.checks.variants.greenland_* mackerel.diagnostics.* mackerel.index_fleet
mackerel.posterior mackerel.predation.enabled mackerel.predation.min_coverage mackerel.samples.ages
mackerel.samples.update mackerel.strategies harp_seal.readings.*
"""
QUEUED = """
include: "{root}/Snakefile"

onstart:
    Path("mass.csv").write_text("a typo")
    Path("config/config.yaml").write_text("consumption: {{draws: 77}}")

rule queued:
    output: "seen.txt"
    run:  # for which Snakemake reads every rule again, in a new process
        Path(output[0]).write_text(f"{{CONFIG.consumption.draws}} {{workflow.is_main_process}}")
"""


def total(project):
    return project.summary().query("scenario == 'total'").estimate.dropna().iloc[-1]


def test_the_order_of_keys_counts(small):
    before = total(small)
    small.config.write_text(
        (CASES / "order_after.yaml").read_text().replace("assessment: t", "assessment: small")
    )
    assert "cases is in a new order" in small.gulfstock("archive", "old", succeeds=False)
    small.run()
    assert total(small) > 3 * before


@pytest.mark.parametrize(
    "options",
    [
        ("--until", "consumption_total"),
        pytest.param(("results/small/consumption/total.nc",), marks=pytest.mark.full),
        pytest.param(("results/small/inputs/consumption/tuna_mass.nc",), marks=pytest.mark.full),
        pytest.param(("--touch",), marks=pytest.mark.full),
    ],
)
def test_a_partial_run_leaves_no_old_headline(small, options):
    small.configure(CHANGE)
    printed = small.run(*options)
    assert "ate" not in printed.split() and "not complete and current" in printed
    assert not [name for name in HEADLINE_FILES if (small.results / name).exists()]
    assert (small.results / "outdated/report.html").exists()
    assert "is not current" in small.gulfstock("compare", "small", "small", succeeds=False)
    assert "ate" in small.run().split()
    assert not (small.results / "outdated").exists() and not (small.results / "NOT_CURRENT.txt").exists()


@pytest.mark.full
def test_a_target_that_is_current_leaves_the_report(small):
    assert "ate" in small.run("results/small/consumption/total.nc").split()


def hooked(project, folder, code):
    """Every Python of the project's runs starts with this code."""
    (folder / "sitecustomize.py").write_text(code)
    project.environment = {"PYTHONPATH": str(folder)}


@pytest.mark.full
def test_a_late_failure_leaves_no_old_report(small, tmp_path):
    refuse = """
import sys
def hook(event, arguments):
    if event == "open" and "figures/.partial" in str(arguments[0]):
        raise OSError("no room")
sys.addaudithook(hook)
"""
    hooked(small, tmp_path, refuse)
    small.configure(CHANGE)
    assert "not complete and current" in small.run(succeeds=False)
    assert (small.results / "summary.csv").exists() and (small.results / "NOT_CURRENT.txt").exists()
    assert not (small.results / "report.html").exists() and not list(small.results.glob("figures/*.png"))


@pytest.mark.full
def test_an_interrupt_is_one_line(small):
    small.configure({"consumption": {"draws": 50_000}})
    (log := small.results / "logs/consumption_predator.tuna.log").unlink()
    process = small.start("run", start_new_session=True)
    wait_for(log.exists, process)
    os.killpg(process.pid, signal.SIGINT)
    printed = process.communicate()[0]
    assert process.returncode and "Traceback" not in printed
    assert printed.splitlines()[-1].startswith("Interrupted.")
    small.configure(CHANGE)
    small.run()


@pytest.mark.full
def test_a_second_config_file_lies_over_the_first(small):
    (small.folder / "more.yaml").write_text("consumption: {draws: 120}")
    small.gulfstock("run", "--config", small.config, "--", "--configfile", "more.yaml")
    assert set(small.summary().scenario) <= {"tuna", "total"}
    assert small.records()["consumption_predator.tuna"]["settings"]["draws"] == 120
    small.gulfstock("archive", "both")


@pytest.mark.full
def test_old_results_keep_the_versions_that_made_them(small):
    path = small.results / "records/consumption_predator.tuna.json"
    record = json.loads(path.read_text())
    today, record["versions"]["numpy"] = record["versions"]["numpy"], "1.0"
    path.write_text(json.dumps(record))
    small.run("--forcerun", "provenance")
    assert json.loads((small.results / "provenance.json").read_text())["versions"]["numpy"] == f"1.0, {today}"


def test_a_new_credit_in_the_manifest_is_checked_again(monkeypatch):
    config = load_config()
    before = plan._check_key(config, "harp_seal")
    credited = {name: replace(remote, credit="someone else") for name, remote in plan.manifest().items()}
    monkeypatch.setattr(plan, "manifest", lambda: credited)
    assert plan._check_key(config, "harp_seal") != before


@pytest.mark.full
def test_a_queued_job_sees_what_was_planned(small):
    """The config and a table are spoilt as the run starts. Then a job is started as a cluster starts it."""
    (small.folder / "mass.csv").write_text(
        (RESOURCES / "consumption/tuna_mass.csv").read_text() + "2030,200,20\n"
    )
    small.configure({"consumption": {"draws": 120, "inputs": {"tuna_mass": "mass.csv"}}})
    (small.folder / "Snakefile").write_text(QUEUED.format(root=ROOT))
    Project(small.folder, (sys.executable, "-m", "snakemake")).gulfstock("--cores", 2, "all", "queued")
    assert small.records()["consumption_predator.tuna"]["settings"]["draws"] == 120
    assert 2030 in gulfstock.read(small.results / "inputs/consumption/tuna_mass.nc")["year"]
    assert (small.folder / "seen.txt").read_text() == "120 False"


def test_results_open_where_files_cannot_be_locked(finished):
    """HDF5 fails alike on a file that another process has locked."""
    path = finished.results / "harp_seal/posterior.nc"
    code = "import gulfstock as g, sys; g.read(sys.argv[1]); print(len(g.read_tree(sys.argv[1]).posterior))"
    with path.open("rb") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        environment = {**os.environ, "HDF5_USE_FILE_LOCKING": "TRUE"}
        assert int(subprocess.check_output([sys.executable, "-c", code, path], env=environment)) > 5


def test_every_module_that_a_job_loaded_is_in_its_code_hash(finished):
    assert [
        log.name for log in (finished.results / "logs").iterdir() if "will not rerun" in log.read_text()
    ] == []
    assert all("inference/streams.py" in record["code"] for record in finished.records().values())


def test_every_setting_reaches_a_job_or_decides_which_jobs_there_are(finished):
    """A job can see no setting but those of its record, so each that it uses makes it stale."""
    settings = json.loads((finished.results / "provenance.json").read_text())["settings"]
    records = [record["settings"] for job, record in finished.records().items() if job != "provenance"]
    seen = {(key.rpartition(".")[2], str(value)) for record in records for key, value in leaves(record)}
    unseen = {key for key, value in leaves(settings) if (key.rpartition(".")[2], str(value)) not in seen}
    assert len(leaves(settings)) > 300
    assert [key for key in unseen if not any(fnmatch(key, pattern) for pattern in INDIRECT.split())] == []


def leaves(values, key=""):
    if isinstance(values, dict):
        return [leaf for name, value in values.items() for leaf in leaves(value, f"{key}.{name}".lstrip("."))]
    return [(key, values)]
