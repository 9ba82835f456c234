# The checked config, and the names that every rule file uses.

import os
import sys
from pathlib import Path

# Set before any library reads them, here and in every job. A job is one thread: libraries would
# otherwise take every core of a node. HDF5 needs no locks, since a file is renamed once it is whole,
# and it cannot take them on some network file systems.
for library in ("OMP", "OPENBLAS", "MKL", "NUMEXPR", "NUMBA", "RAYON"):
    os.environ[f"{library}_NUM_THREADS"] = "1"
os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
os.environ["HDF5_USE_FILE_LOCKING"] = "FALSE"
os.environ["MPLBACKEND"] = "Agg"

sys.stdout.reconfigure(errors="backslashreplace")

from gulfstock.run import state
from gulfstock.run.config import default_file, read_yaml, validate
from gulfstock.errors import GulfstockError
from gulfstock.run.plan import make_plan
from gulfstock.settings import merge


def stop(error):
    """End with the message alone: Snakemake would add a traceback to an exception."""
    print(f"Error: {error}", file=sys.stderr, flush=True)
    os._exit(1)


CONFIG_FILES = [str(path) for path in workflow.overwrite_configfiles or [default_file()]]
if state.CONFIG_FILE in os.environ:
    CONFIG_FILES = [os.environ[state.CONFIG_FILE], *CONFIG_FILES[1:]]

try:
    if not workflow.overwrite_configfiles:
        config.update(merge(read_yaml(default_file()), config))
    CONFIG = validate(config, ", ".join(CONFIG_FILES))
    PLAN = make_plan(CONFIG)
except GulfstockError as error:
    stop(error)

config["assessment"] = CONFIG.assessment
RESULTS = f"results/{CONFIG.assessment}"
TABLES = PLAN.tables
FINDINGS = PLAN.findings

# Rule files add the parts of summary.csv, and whatever else the default target should make.
SUMMARIES = []
TARGETS = []
# The record of each part of the report, with the system in whose chapter it stands.
PARTS = {}


def exhibits(part):
    """The output of the rule that presents a part: `output: **exhibits("mackerel")`.

    It joins the chapter of the system whose rule file this is. Which figures and tables it has depends on
    its results, so its job records them as it ends. See gulfstock.report.page.
    """
    path = f"{RESULTS}/report/{part}.json"
    PARTS[path] = SYSTEM
    TARGETS.append(path)
    return {"exhibits": path}


def ingested(system, table):
    return f"{RESULTS}/inputs/{system}/{table}.nc"


def needs(mem_mb, minutes):
    """A rule's resources on a cluster. Each retry asks for twice as much."""
    return {
        "mem_mb": lambda wildcards, attempt: mem_mb * 2 ** (attempt - 1),
        "runtime": lambda wildcards, attempt: minutes * 2 ** (attempt - 1),
    }


def say_where_results_are():
    print(state.ending(Path(RESULTS)), flush=True)
