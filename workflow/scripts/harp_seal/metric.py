"""The metric and starting points that all chains share."""

from gulfstock.harp_seal.density import Density
from gulfstock.harp_seal.metric import find_metric
from gulfstock.harp_seal.priors import Priors
from gulfstock.job import Job, run


def main(job: Job) -> None:
    density = Density(job.read("data"), job.settings("priors", Priors))
    job.progress("finding the mode (the model is compiled on first use)")
    job.write("metric", find_metric(density, job.rng(), job.progress))


run(main)
