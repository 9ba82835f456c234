"""Join the parts' exhibits into the report, the workbook and the headline."""

import json

import gulfstock.run.start

from gulfstock.io import summary
from gulfstock.report.document.build import build
from gulfstock.run.job import Job, run
from gulfstock.run.outdated import clear_outdated


@run
def main(job: Job) -> None:
    parts = zip(job.inputs("parts"), job.params["places"], strict=True)
    records = [json.loads(path.read_bytes()) | place for path, place in parts]
    provenance = json.loads(job.input("provenance").read_bytes())
    build(job.results, records, provenance, summary.frame(job.read("summary")))
    clear_outdated(job.results)
