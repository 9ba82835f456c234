"""Posterior predictive checks and cross-validation."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.checks.predictive import predictive_checks
from gulfstock.seal.model.population import pooled


@run
def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"), job.params["draws"])
    job.write("predictive", predictive_checks(draws, job.read("data"), job.rng()))
