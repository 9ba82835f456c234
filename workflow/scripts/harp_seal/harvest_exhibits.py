"""Figures, tables and headline of the harvest advice."""

import gulfstock.run.start

from gulfstock.harp_seal.exhibits.present import present_harvest
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    base = job.read("limits"), job.read("status"), job.params["as_paper"]
    publish(job, present_harvest, *base, job.read("range"), job.read("data"))
