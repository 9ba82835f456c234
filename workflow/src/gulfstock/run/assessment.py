"""One assessment as a Snakemake process sees it: its plan, and what is done before its first job."""

import json
import os
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import IO, Any

from gulfstock.errors import GulfstockError
from gulfstock.io.files import PARTIAL, digest, read_json, sha256, write_json
from gulfstock.io.paths import BUNDLE, CACHE, FORMAT_VERSION, PACKAGE
from gulfstock.io.source_hash import first_imports, libraries, sources, whole_code
from gulfstock.run import outdated, state, warm_client, warm_start
from gulfstock.run.config import validate
from gulfstock.run.ledger import Ledger, Reason
from gulfstock.run.plan import Plan, make_plan

#: Hands a job on a cluster the plans that were made, in the order in which the workflow was included.
PLANS = "GULFSTOCK_PLANS"

_inclusions = count()


@dataclass(frozen=True)
class Planned:
    """One of this assessment's jobs that the run has looked at."""

    name: str
    script: Path
    settings: dict[str, Any]
    inputs: list[str]
    outputs: list[str]
    stale: bool = False

    def why_stale(self, ledger: Ledger) -> list[Reason]:
        return ledger.why_stale(self.name, self.settings, sources(self.script), self.inputs, self.outputs)


@dataclass
class Assessment:
    """``files`` and ``overrides`` are where its config came from, for `gulfstock archive` to read again."""

    plan: Plan
    files: list[str] = field(default_factory=list)
    overrides: dict[str, Any] = field(default_factory=dict)
    _lock: IO[str] | None = None

    def begin(self, results: Path, jobs: Sequence[Planned], alone: bool = False) -> None:
        """Take the lock, clear what a killed run left, set old results aside, and get ready for the jobs.

        ``alone`` says that the workflow has no other rules, and runs on this machine.
        """
        if self._lock:
            return
        self._lock = state.lock(results)
        for partial in results.rglob(f"{PARTIAL}*"):
            partial.unlink(missing_ok=True)
        last, whole = state.last_run(results) or {}, self._whole
        _set_aside(results, jobs, unchanged=last.get("plan") == whole)
        now = {"format_version": FORMAT_VERSION, "config": self.plan.config.model_dump(mode="json")}
        now |= {"files": self.files, "overrides": self.overrides, "plan": whole}
        if last != now:
            write_json(results / ".last_run.json", now)
        for line in self.plan.remarks(notes=False):
            print(line, file=sys.stderr)
        _prepare_python([job.script for job in jobs if job.stale], alone)

    @cached_property
    def _whole(self) -> str:
        """A hash of all that decides which jobs there are, and what each is given."""
        code = whole_code(PACKAGE, BUNDLE / "workflow/rules", BUNDLE / "workflow/scripts")
        return digest([self._name(), code, sha256(BUNDLE / "Snakefile")])

    def list_jobs(self, jobs: Sequence[Planned]) -> None:
        """Keep all the jobs of this plan, for `gulfstock.run.current`."""
        listed = [
            [job.name, os.path.relpath(job.script, BUNDLE), job.settings, job.inputs, job.outputs]
            for job in jobs
        ]
        with suppress(OSError):
            write_json(self._listing(), {"plan": self._whole, "jobs": listed})

    def listed_jobs(self) -> list[Planned]:
        """Those jobs, or none if they were listed for another plan or other code."""
        kept = read_json(self._listing()) or {}
        listed = kept["jobs"] if kept.get("plan") == self._whole else []
        return [Planned(name, BUNDLE / script, *rest) for name, script, *rest in listed]

    def _listing(self) -> Path:
        return CACHE / "jobs" / f"{self.plan.config.assessment}.json"

    def _name(self) -> str:
        return digest(json.dumps(self.plan.as_json()))[:24]

    def hand_down(self) -> None:
        """Keep the plan for the Snakemake that starts each job on a cluster, which reads the rules again."""
        path = CACHE / "plans" / f"{self._name()}.json"
        with suppress(OSError):  # a read-only folder can still have a dry run
            if not read_json(path):
                write_json(path, self.plan.as_json())
        os.environ[PLANS] = ",".join([*os.environ.get(PLANS, "").split(",")[: next(_inclusions)], path.stem])


def planned(given: Mapping[str, Any], files: list[str], overrides: dict[str, Any]) -> Assessment:
    """Check a config and its tables. Raises `InputError`."""
    assessment = Assessment(make_plan(validate(given, ", ".join(files) or "config")), files, overrides)
    assessment.hand_down()
    return assessment


def as_planned() -> Assessment:
    """In a job on a cluster: the assessment as it was when the run began, whatever has been saved since."""
    os.environ.pop(warm_client.ADDRESS, None)
    names = os.environ.get(PLANS, "").split(",")[next(_inclusions) :]
    if not (kept := names and read_json(CACHE / "plans" / f"{names[0]}.json")):
        raise GulfstockError(f"The run's plan is not in {CACHE}/, or ${PLANS} did not reach this job.")
    return Assessment(Plan.from_json(kept))


def _set_aside(results: Path, jobs: Sequence[Planned], unchanged: bool) -> None:
    """A run with a target looks at only some jobs. The rest hold only if nothing has changed."""
    stale = {Path(file): job.stale for job in jobs for file in job.outputs}
    doubtful = not unchanged or any(stale.values())
    written = Ledger(results).outputs("report")
    drafts = [file for file in {**stale, **written} if file.parent == results / "advice"]
    old = [results / name for name in outdated.HEADLINE_FILES] + drafts
    old = [file for file in old if stale.get(file, doubtful)]
    for kept in outdated.keep_edited(set(drafts) & set(old), written):
        print(f"An advisory report had been edited. Your version is kept as {kept}.", file=sys.stderr)
    if old:
        exhibits = [file for job in jobs if job.stale for file in Ledger(results).products(job.name)]
        outdated.set_aside(results, old + exhibits)
    elif results / "headline.txt" in stale:
        outdated.clear_outdated(results)


def _prepare_python(scripts: Sequence[Path], all_ours: bool) -> None:
    wanted = Counter(name for script in scripts for name in {*libraries(script), *first_imports(script)})
    if len(scripts) > 1:
        warm_start.serve(sorted(name for name, uses in wanted.items() if uses > 1))
    if scripts:
        warm_start.choose_python(all_ours)
