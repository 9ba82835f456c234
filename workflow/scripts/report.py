"""Join the parts' exhibits into the report, the workbook and the headline."""

import json

from gulfstock import summary
from gulfstock.job import Job, run
from gulfstock.report.document.build import build


def main(job: Job) -> None:
    records = [json.loads(path.read_bytes()) for path in job.inputs("parts")]
    provenance = json.loads(job.input("provenance").read_bytes())
    build(job.results, records, provenance, summary.frame(job.read("summary")))


run(main)
