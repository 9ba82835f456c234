# The one patch to Snakemake: for gulfstock's own jobs, the ledger says what is stale.
#
# Snakemake judges by timestamps and by notes kept outside `results/`, so it would recompute results that
# were copied. docs/snakemake.md says why no public means will do. Other rules are judged as usual.

import inspect
import re
from dataclasses import replace

from snakemake.dag import DAG
from snakemake.jobs import Reason

from gulfstock.io.files import write_json
from gulfstock.run.assessment import Planned
from gulfstock.run.job import as_json
from gulfstock.run.ledger import Ledger
from gulfstock.run.schedule import time_ahead

# What Snakemake concludes from timestamps and from its notes.
BY_TIME_OR_NOTES = {"params_changed", "code_changed", "input_changed", "no_metadata", "outdated_metadata"}


class LedgerReason(Reason):
    """Why one of our jobs runs. Being forced, a missing output and an upstream job still count."""

    updated_input = property(lambda self: set())

    def __init__(self, job, ledger):
        super().__init__()
        script = Path(str(job.rule.basedir), job.rule.script).resolve()
        self.name, self.results = Path(job.log.job).stem, ledger.results
        files = (list(map(str, files)) for files in (job.input, job.output))
        self.planned = Planned(self.name, script, as_json(dict(job.params.items())), *files)
        self.found = self.planned.why_stale(ledger)
        kinds = {reason.kind for reason in self.found}
        self.params_changed = "; ".join(reason.text for reason in self.found if reason.kind == "settings")
        self.code_changed, self.input_changed = "code" in kinds, "input" in kinds
        if kinds & {"new", "output"}:
            self.missing_output.update(file for file in job.output if not os.path.exists(file))
            self.forced = not self.missing_output
        self.settled = True

    def __setattr__(self, name, value):
        if name not in BY_TIME_OR_NOTES or not hasattr(self, "settled"):
            super().__setattr__(name, value)


def is_ours(job):
    log = job.log.get("job")
    return job.rule.script and log and Path(log).parents[1].name == CONFIG.assessment


def listing(dag, ours):
    return {
        reason.name: {
            "stale": dag.needrun(job),
            "reasons": [found.text for found in reason.found],
            "needs": sorted(ours[other].name for other in dag.job_dependencies(job) if other in ours),
        }
        for job, reason in ours.items()
    }


def prioritise(dag, ours, ledger):
    """Start the longest paths first. A job that has never run counts a second for each minute it asks for."""
    taken = {record["job"]: record.get("use", {}).get("wall_seconds") for record in ledger.records()}
    stale = {job: reason.name for job, reason in ours.items() if dag.needrun(job)}
    seconds = {name: taken.get(name) or job.resources.get("runtime", 1) for job, name in stale.items()}
    needs = {
        name: [stale[one] for one in dag.job_dependencies(job) if one in stale] for job, name in stale.items()
    }
    ahead = time_ahead(seconds, needs)
    for job, name in stale.items():
        job.rule.priority = max(job.rule.priority, round(ahead[name]))


def lift_rate_limit():
    """Snakemake's default limit on jobs a second is for a cluster's queue.

    With it, each finished job leaves a timer that wakes the scheduler every second until the run ends.
    """
    if not any(word.startswith("--max-jobs-per") for word in sys.argv):
        workflow.scheduling_settings.max_jobs_per_timespan = None


def before_jobs(dag, ours):
    """Only once the jobs are known can old results be set aside, or their figures deleted."""
    results = next(iter(ours.values())).results
    if state.STATUS_FILE in os.environ:
        write_json(os.environ[state.STATUS_FILE], listing(dag, ours))
    if "--delete-all-output" in sys.argv and not any(
        re.match("--dry|-[a-zA-Z]*n", word) for word in sys.argv
    ):
        # Figures and tables depend on the results, so no rule can name them as outputs.
        for file in (file for reason in ours.values() for file in Ledger(results).products(reason.name)):
            file.unlink(missing_ok=True)
    if workflow.executor_plugin is not None and not workflow.dryrun:
        jobs = [replace(reason.planned, stale=dag.needrun(job)) for job, reason in ours.items()]
        alone = STANDALONE and not workflow.non_local_exec
        try:
            ASSESSMENT.begin(results, jobs, alone=alone)
        except (GulfstockError, OSError) as error:
            stop(error)
        if alone:
            lift_rate_limit()
        if STANDALONE:
            prioritise(dag, ours, Ledger(results))
        if STANDALONE and any(job.rule.name == "all" for job in dag.jobs):
            ASSESSMENT.list_jobs(jobs)
        workflow.iocache.clear()  # it has listed the files that were set aside
        if STANDALONE and not any(map(dag.needrun, dag.jobs)):  # then Snakemake calls no handler
            say_where_results_are()


def with_ledger(update_needrun):
    async def update(dag, *arguments, **options):
        new = [job for job in dag.jobs if is_ours(job) and not hasattr(dag.reason(job), "settled")]
        ledger = new and Ledger(Path(new[0].log.job).parents[1])
        ours = {job: LedgerReason(job, ledger) for job in new}
        dag._reason.update(ours)
        if any(dag.reason(job) is not ours[job] for job in ours):
            stop(UNKNOWN_SNAKEMAKE)
        await update_needrun(dag, *arguments, **options)
        if ours:
            before_jobs(dag, ours)

    return update


UNKNOWN_SNAKEMAKE = (
    "This Snakemake decides what is stale in a way that gulfstock does not know, so nothing was run. "
    "Install the version in gulfstock's requirements.lock."
)

if workflow.is_main_process:
    if not (
        inspect.iscoroutinefunction(getattr(DAG, "update_needrun", None))
        and {*BY_TIME_OR_NOTES, "updated_input", "missing_output"} <= set(dir(Reason))
        and {name for name in Reason.__slots__ if name.endswith("_changed")}
        <= {*BY_TIME_OR_NOTES, "software_stack_changed"}
    ):
        stop(UNKNOWN_SNAKEMAKE)
    DAG.update_needrun = with_ledger(DAG.update_needrun)
