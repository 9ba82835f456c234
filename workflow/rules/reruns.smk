# Give every rule its seed, code hash and log, and let the ledger decide which jobs are stale.
#
# Snakemake judges by timestamps and by notes that it keeps outside `results/`. Both mislead once results
# are copied or the package is installed again, so both are turned off. This file and launch.smk reach
# into Snakemake's internals, which is why pyproject.toml holds it to one minor version.

import snakemake.jobs
import snakemake.workflow
from snakemake.dag import DAG

from gulfstock.io.files import write_json
from gulfstock.run.job import as_json
from gulfstock.run.ledger import Ledger, job_name
from gulfstock.io.source_hash import sources


def script_of(rule):
    return Path(str(rule.basedir), rule.script).resolve()


for each in workflow.rules:
    if each.script:
        # Ingest needs no code hash: the hash of the values is taken with the current code.
        each.set_params(seed=CONFIG.seed, code={} if each.name == "ingest" else sources(script_of(each)))
        pattern = job_name(each.name, {name: f"{{{name}}}" for name in each.wildcard_names})
        each.log_modifier = each.output_modifier
        each.set_log(f"{RESULTS}/logs/{pattern}.log")


def name_of(job):
    return job_name(job.rule.name, dict(job.wildcards.items()))


class LedgerDAG(DAG):
    reasons = None

    async def update_needrun(self, create_inventory=False):
        first = self.reasons is None and self.workflow.is_main_process
        running = first and self.workflow.executor_plugin is not None and not self.workflow.dryrun
        if running:
            self.begin()
        if first:
            self.consult_ledger()
        await super().update_needrun(create_inventory)
        if first and state.STATUS_FILE in os.environ:
            write_json(os.environ[state.STATUS_FILE], self.listing())
        if running and not any(True for job in self.needrun_jobs()):
            say_where_results_are()

    def begin(self):
        try:
            self.held = state.lock(Path(RESULTS))
            overrides = dict(self.workflow.config_settings.config)
            state.begin(Path(RESULTS), CONFIG.model_dump(mode="json"), CONFIG_FILES, overrides)
        except (GulfstockError, OSError) as error:
            stop(error)
        for line in PLAN.remarks(notes=False):
            print(line, file=sys.stderr)

    def consult_ledger(self):
        ledger, self.reasons = Ledger(Path(RESULTS)), {}
        for job in self.jobs:
            if job.rule.script:
                settings = as_json(dict(job.params.items()))
                code = settings.pop("code")
                self.reasons[job] = ledger.why_stale(name_of(job), settings, code, job.input, job.output)
                reason, kinds = self.reason(job), {found.kind for found in self.reasons[job]}
                reason.params_changed = "; ".join(r.text for r in self.reasons[job] if r.kind == "settings")
                reason.code_changed = "code" in kinds
                reason.input_changed = "input" in kinds
                if kinds & {"new", "output"}:
                    reason.missing_output.update(file for file in job.output if not os.path.exists(file))
                    reason.forced = not reason.missing_output

    def listing(self):
        return {
            name_of(job): {
                "stale": self.needrun(job),
                "reasons": [reason.text for reason in reasons],
                "needs": sorted(name_of(other) for other in self._dependencies[job]),
            }
            for job, reasons in self.reasons.items()
        }


async def no_timestamp(job):
    return None


def prepare_dag(*arguments, **options):
    workflow.dag_settings.rerun_triggers = frozenset()
    # The ledger knows an unfinished job, and the lock on the assessment needs no unlocking after a kill.
    type(workflow)._prepare_dag(
        workflow, *arguments, **{**options, "ignore_incomplete": True, "nolock": True}
    )


workflow._prepare_dag = prepare_dag
snakemake.workflow.DAG = LedgerDAG
snakemake.jobs.Job.output_mintime = property(no_timestamp)
