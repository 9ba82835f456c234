"""Posterior predictive checks and cross-validation."""

from gulfstock.harp_seal.checks.predictive import predictive_checks
from gulfstock.harp_seal.population import pooled
from gulfstock.job import Job, run


def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"), job.params["draws"])
    job.write("predictive", predictive_checks(draws, job.read("data"), job.rng()))


run(main)
