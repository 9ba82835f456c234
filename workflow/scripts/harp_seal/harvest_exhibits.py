"""Figures, tables and headline of the harvest advice."""

import gulfstock.run.start

from gulfstock.harp_seal.exhibits.present import present_harvest
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    publish(job, present_harvest, job.read("limits"), job.read("status"), job.params["as_paper"])
