"""Consumption's figures, tables and headline."""

import gulfstock.run.start

from gulfstock.consumption.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    ratios = job.read("ratios", or_failed=True) if job.has("ratios") else None
    publish(job, present, job.read("total"), job.read_all("predators"), ratios, job.params["as_published"])
