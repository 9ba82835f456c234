"""Figures and tables of the checks that need no refit."""

import gulfstock.run.start

from gulfstock.harp_seal.exhibits.present import present_checks
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    checks = [job.read(name) for name in ("predictive", "priors", "simulation")]
    publish(job, present_checks, job.read_tree("posterior"), *checks)
