"""Figures, tables and headline of the harvest advice."""

from gulfstock.harp_seal.exhibits.harvest import present
from gulfstock.job import Job, run
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    publish(job, present, job.read("limits"), job.read("status"), job.params["as_paper"])


run(main)
