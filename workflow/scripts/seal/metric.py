"""The metric and starting points that all chains share."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.fit.metric import find_metric
from gulfstock.seal.model.density import Density
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    density = Density(job.read("data"), job.settings("priors", Priors))
    job.progress("finding the mode (the model is compiled on first use)")
    job.write("metric", find_metric(density, job.rng(), job.progress))
