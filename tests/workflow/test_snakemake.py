"""The workflow among other people's rules, and under Snakemake's own options."""

import os
import re
import shutil
import signal
import subprocess
import sys

import pytest

from tests.conftest import ROOT
from tests.workflow.project import Project, assert_same_numbers, wait_for

pytestmark = pytest.mark.full

SNAKEMAKE = (sys.executable, "-m", "snakemake")
AS_MODULE = f"""
import yaml

module gulfstock:
    snakefile: "{ROOT}/Snakefile"
    config: yaml.safe_load(open("config/config.yaml"))

use rule * from gulfstock as gulf_*
"""
INCLUDED = f'include: "{ROOT}/Snakefile"\n'
OWN_RULE = """
rule all:
    input: "mine.txt", "results/small/report.html"

rule mine:
    input: "note.txt", "results/small/summary.csv"
    output: "mine.txt"
    shell: "cat note.txt > {output}; while [ -e wait ]; do sleep 0.1; done; echo end >> {output}"
"""


@pytest.mark.parametrize("how", [AS_MODULE, INCLUDED], ids=["module", "include"])
def test_an_outside_snakefile_gets_the_same_numbers_and_keeps_its_own_ways(small, finished_small, how):
    shutil.rmtree(small.folder / "results")
    (small.folder / "Snakefile").write_text(OWN_RULE + how)
    note, mine, outside = (
        small.folder / "note.txt",
        small.folder / "mine.txt",
        Project(small.folder, SNAKEMAKE),
    )
    note.write_text("first\n")
    outside.gulfstock("--cores", 2)
    assert_same_numbers(small, finished_small)
    assert small.records().keys() == finished_small.records().keys()
    assert (small.results / "benchmarks/consumption_predator.tuna.tsv").exists()

    before = small.finish_times()
    note.write_text("second\n")
    (small.results / "inputs/consumption/tuna_mass.nc").touch()
    (small.folder / "wait").touch()
    process = outside.start("--cores", 2, start_new_session=True)
    wait_for(lambda: mine.exists() and mine.read_text() == "second\n", process)
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()
    (small.folder / "wait").unlink()
    assert "ncomplete" in outside.start("--cores", 2, "--nolock").communicate()[0]
    outside.gulfstock("--cores", 2, "--nolock", "--rerun-incomplete")
    assert mine.read_text() == "second\nend\n"
    assert small.finish_times() == before


def test_environment_modules_are_honoured(small):
    """`module` here is a shell function that notes its call and changes the environment."""
    changed = "use rule consumption_predator from gulfstock as gulf_consumption_predator with:\n"
    changed += '    envmodules: "mine"\n'
    (small.folder / "Snakefile").write_text(AS_MODULE + changed)
    module = '() { echo "$@" >> modules.txt; export LOADED=1; }'
    small.configure({"consumption": {"draws": 120}})
    Project(small.folder, SNAKEMAKE, {"BASH_FUNC_module%%": module}).gulfstock(
        "--cores", 2, "--sdm", "env-modules"
    )
    assert "load mine" in (small.folder / "modules.txt").read_text()
    cold, warm = (
        small.records()[job]["use"]["start_up_seconds"]
        for job in ("consumption_predator.tuna", "consumption_total")
    )
    assert cold > warm  # it imported its libraries for itself


def test_deleting_all_output_takes_the_figures(small):
    small.run("--delete-all-output", "-pn")
    assert list(small.results.glob("figures/*.png"))
    small.run("--delete-all-output")
    assert not [
        path for kind in ("png", "pdf", "csv", "nc", "html") for path in small.results.rglob(f"*.{kind}")
    ]


def test_every_lint_has_its_reason_in_the_manual(finished):
    command = [*SNAKEMAKE, "--snakefile", ROOT / "Snakefile", "--lint"]
    printed = subprocess.run(command, cwd=finished.folder, capture_output=True, text=True).stderr
    kinds = set(re.findall(r"(?m)^    \* (\w+ \w+ \w+)", printed))
    assert kinds == set(re.findall(r"(?m)^\| ([A-Z]\w+ \w+ \w+)", (ROOT / "docs/snakemake.md").read_text()))


def test_an_unknown_snakemake_is_refused(small, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(
        "import snakemake.jobs\ndel snakemake.jobs.Reason.no_metadata\n"
    )
    small.environment = {"PYTHONPATH": str(tmp_path)}
    (small.results / "summary.csv").unlink()  # or there would be no call for Snakemake
    assert "nothing was run" in small.run(succeeds=False)
