"""Join the parts' exhibits into the report, the workbook, the headline and the advisory reports."""

import json
from functools import partial

import gulfstock.run.start

from gulfstock.io import summary
from gulfstock.report.advisory.build import build as build_advisories
from gulfstock.report.document.build import build, chapters_of
from gulfstock.report.together import both
from gulfstock.run.job import Job, run
from gulfstock.run.outdated import clear_outdated


@run
def main(job: Job) -> None:
    parts = zip(job.inputs("parts"), job.params["places"], strict=True)
    records = [json.loads(path.read_bytes()) | place for path, place in parts]
    provenance = json.loads(job.input("provenance").read_bytes())
    numbers = summary.frame(job.read("summary"))
    given = job.results, chapters_of(records, provenance), provenance, numbers
    advisories = partial(build_advisories, *given, job.params["advised"], job.params["advisory"])
    both(partial(build, *given), advisories, job.threads)
    clear_outdated(job.results)
