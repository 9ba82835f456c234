"""What a job finds when it starts, seen by a probe rule on the workflow's own foundation."""

import json
import sys

from tests.conftest import ROOT
from tests.workflow.project import Project

SNAKEFILE = """
include: "{rules}/common.smk"

rule all:
    input: expand(RESULTS + "/{{n}}.json", n=[1, 2])

rule probe:
    output: RESULTS + "/{{n}}.json"
    log: **logged("probe.{{n}}")
    script: "probe.py"

include: "{rules}/reruns.smk"
"""

PROBE = """
import os
import gulfstock.run.start
import numba
import nutpie
import pytensor
import threadpoolctl
from gulfstock.io.files import write_json
from gulfstock.job import run

def main(job):
    threads = [pool["num_threads"] for pool in threadpoolctl.threadpool_info()]
    threads.append(numba.config.NUMBA_NUM_THREADS)
    locking = os.environ["HDF5_USE_FILE_LOCKING"]
    write_json(job.outputs()[0], [threads, locking, str(pytensor.config.compiledir), job.rng().random()])

run(main)
"""


def test_a_job_has_one_thread_no_hdf5_locks_and_its_own_compile_folder_and_stream(tmp_path):
    (tmp_path / "Snakefile").write_text(SNAKEFILE.format(rules=ROOT / "workflow/rules"))
    (tmp_path / "probe.py").write_text(PROBE)
    (tmp_path / "config.yaml").write_text("systems: [consumption]")
    greedy = {f"{library}_NUM_THREADS": "8" for library in ("OMP", "OPENBLAS", "NUMBA")}
    Project(tmp_path, (sys.executable, "-m", "snakemake"), greedy).gulfstock("--cores", 2)
    jobs = [json.loads((tmp_path / f"results/example/{n}.json").read_text()) for n in (1, 2)]
    threads, locking, folders, draws = zip(*jobs, strict=True)
    assert len(threads[0]) > 1
    assert {*threads[0], *threads[1]} == {1}
    assert set(locking) == {"FALSE"}
    assert len(set(folders)) == len(set(draws)) == 2


def test_a_warm_job_is_warned_of_a_module_that_only_other_jobs_import(tmp_path):
    """The server has loaded it for them, which must not hide that this job's code hash lacks it."""
    sly = """
rule sly:
    output: RESULTS + "/sly.txt"
    log: **logged("sly")
    script: "sly.py"
"""
    script = """import gulfstock.run.start
from gulfstock.run.job import run
{}
run(lambda job: job.outputs()[0].touch())
"""
    rules = SNAKEFILE.format(rules=ROOT / "workflow/rules").replace("rule probe:", f"{sly}\nrule probe:")
    (tmp_path / "Snakefile").write_text(rules)
    (tmp_path / "probe.py").write_text(script.format("from gulfstock.io.summary import Row"))
    (tmp_path / "sly.py").write_text(script.format('__import__("gulf" + "stock.io.summary")'))
    (tmp_path / "config.yaml").write_text("systems: [consumption]")
    Project(tmp_path, (sys.executable, "-m", "snakemake")).gulfstock("all", "sly", "--cores", 2)
    logs = {log.stem: log.read_text() for log in (tmp_path / "results/example/logs").iterdir()}
    assert {name for name, log in logs.items() if "will not rerun" in log} == {"sly"}
    assert "io/summary.py" in logs["sly"]
