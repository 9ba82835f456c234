"""Priors against posteriors."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.checks.learning import priors_and_posteriors
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"))
    job.write("priors", priors_and_posteriors(draws, job.read("data"), job.settings("priors", Priors)))
