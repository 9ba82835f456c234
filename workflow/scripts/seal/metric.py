"""The metric and starting points that all chains share."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.fit.density import density_of
from gulfstock.seal.fit.metric import find_metric
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    density = density_of(job.read("data"), job.settings("priors", Priors))
    job.progress("finding the mode")
    job.write("metric", find_metric(density, job.rng(), job.progress))
