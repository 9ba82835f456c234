"""Finding that a run has nothing to do, without starting Snakemake.

The jobs follow from the plan and the code alone, so a whole run keeps its list of them under a hash of both.
The tables are checked as in any run, and the ledger then judges each listed job as it would for Snakemake.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gulfstock.io.paths import RESULTS
from gulfstock.run import state
from gulfstock.run.assessment import Assessment
from gulfstock.run.config import validate
from gulfstock.run.ledger import Ledger
from gulfstock.run.plan import make_plan


def finish_if_current(given: Mapping[str, Any], files: list[str]) -> bool:
    """If every job is current, do all that such a run does. Raises `InputError` as a run would."""
    assessment = Assessment(make_plan(validate(given, ", ".join(files))), files)
    results = Path(RESULTS, assessment.plan.config.assessment)
    ledger, jobs = Ledger(results), assessment.listed_jobs()
    if not jobs or any(job.why_stale(ledger) for job in jobs):
        return False
    assessment.begin(results, jobs)
    print("Nothing to be done: every job is current.")
    print(state.ending(results), flush=True)
    return True
