"""Figures and tables of the checks that need no refit."""

from gulfstock.harp_seal.checks.exhibits import present
from gulfstock.job import Job, run
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    checks = [job.read(name) for name in ("predictive", "priors", "simulation")]
    publish(job, present, job.read_tree("posterior"), *checks)


run(main)
