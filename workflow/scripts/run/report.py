"""Join the parts' exhibits into the report, the workbook, the headline and the advisory reports."""

import json

import gulfstock.run.start

from gulfstock.io import summary
from gulfstock.report.advisory.build import build as build_advisories
from gulfstock.report.document.build import build
from gulfstock.run.job import Job, run
from gulfstock.run.outdated import clear_outdated


@run
def main(job: Job) -> None:
    parts = zip(job.inputs("parts"), job.params["places"], strict=True)
    records = [json.loads(path.read_bytes()) | place for path, place in parts]
    provenance = json.loads(job.input("provenance").read_bytes())
    numbers = summary.frame(job.read("summary"))
    chapters = build(job.results, records, provenance, numbers)
    build_advisories(
        job.results, chapters, provenance, numbers, job.params["advised"], job.params["advisory"]
    )
    clear_outdated(job.results)
