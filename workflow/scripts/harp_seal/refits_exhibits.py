"""Figures and tables of the variants and hindcasts."""

import gulfstock.run.start

from gulfstock.harp_seal.exhibits.present import present_refits
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    refits = (job.read_all(name, or_failed=True) for name in ("variants", "hindcasts"))
    publish(job, present_refits, job.read("simulation"), *refits)
