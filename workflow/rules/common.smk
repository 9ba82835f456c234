# The checked config, and the names and helpers that every rule file uses.

import gc
import os
import sys
from pathlib import Path

from gulfstock.errors import GulfstockError
from gulfstock.io.paths import BUNDLE
from gulfstock.run import state
from gulfstock.run.assessment import PLANS, as_planned, planned
from gulfstock.run.config import default_file, read_yaml
from gulfstock.settings import merge

# Otherwise this is a module of another workflow, or included in one.
STANDALONE = Path(workflow.main_snakefile).resolve() == (BUNDLE / "Snakefile").resolve()
EARLIER_RULES = [rule.name for rule in workflow.rules]

if STANDALONE:
    gc.set_threshold(100_000)  # nearly all that is made before the first job is libraries, which stay

# The Snakemake processes that start a job on its node count against the job's memory.
SNAKEMAKE_MB = 400


def stop(error):
    """End with the message alone: Snakemake would add a traceback to an exception."""
    print(f"Error: {error}", file=sys.stderr, flush=True)
    os._exit(1)


def assessment():
    """Another workflow gives the config as a module's `config:`, or under the key `gulfstock` of its own."""
    if not workflow.is_main_process:
        return as_planned()
    if not STANDALONE and config:
        return planned(config.get("gulfstock", config), [], config.get("gulfstock", config))
    files, overrides = list(map(str, workflow.overwrite_configfiles or [])), dict(
        workflow.config_settings.config
    )
    if state.CONFIG_FILE in os.environ:
        return planned(config, os.environ[state.CONFIG_FILE].splitlines(), overrides)
    given = config if files else merge(read_yaml(default_file()), config)
    return planned(given, files or [str(default_file())], overrides)


try:
    ASSESSMENT = assessment()
except GulfstockError as error:
    stop(error)


envvars:
    PLANS,


PLAN = ASSESSMENT.plan
CONFIG, TABLES, FINDINGS = PLAN.config, PLAN.tables, PLAN.findings
SEED = CONFIG.seed
RESULTS = f"results/{CONFIG.assessment}"

# Rule files add the parts of summary.csv, and whatever else the default target should make.
SUMMARIES = []
TARGETS = []
# The record of each part of the report, with its system and chapter.
PARTS = {}
# The strategy evaluations by their stock's chapter, for strategies.smk.
EVALUATIONS = {}


def logged(job):
    """A rule's log. It names the job, and puts the job in the ledger's care: see reruns.smk."""
    return {"job": f"{RESULTS}/logs/{job}.log"}


def measured(job):
    return f"{RESULTS}/benchmarks/{job}.tsv"


def exhibits(part, chapter=None):
    """The output of the rule that presents a part: `output: **exhibits("mackerel")`.

    It joins the chapter of the system whose rule file this is, or else the one named. Which figures and
    tables it has depends on its results, so its job records them as it ends. See gulfstock.report.page.
    """
    path = f"{RESULTS}/report/{part}.json"
    PARTS[path] = {"system": SYSTEM, "chapter": chapter}
    TARGETS.append(path)
    return {"exhibits": path}


def ingested(system, table):
    return f"{RESULTS}/inputs/{system}/{table}.nc"


def needs(mem_mb, minutes):
    """A rule's resources on a cluster, from what its script needs. Each retry doubles that."""
    return {
        "mem_mb": lambda wildcards, attempt: SNAKEMAKE_MB + mem_mb * 2 ** (attempt - 1),
        "runtime": lambda wildcards, attempt: minutes * 2 ** (attempt - 1),
    }


def say_where_results_are():
    print(state.ending(Path(RESULTS)), flush=True)
