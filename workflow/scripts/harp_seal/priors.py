"""Priors against posteriors."""

from gulfstock.harp_seal.checks.learning import priors_and_posteriors
from gulfstock.harp_seal.population import pooled
from gulfstock.harp_seal.priors import Priors
from gulfstock.job import Job, run


def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"))
    job.write("priors", priors_and_posteriors(draws, job.read("data"), job.settings("priors", Priors)))


run(main)
