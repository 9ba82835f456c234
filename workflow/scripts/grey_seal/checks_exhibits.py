"""Figures and tables of one herd's checks."""

import gulfstock.run.start

from gulfstock.grey_seal.exhibits.herds import present_checks
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    fit = job.read_tree("posterior", or_failed=True)
    checks = [job.read(name, or_failed=True) for name in ("predictive", "priors", "simulation")]
    publish(job, present_checks, job.wildcards["herd"], job.params["name"], fit, *checks)
