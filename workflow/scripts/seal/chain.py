"""One Markov chain."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.fit.chain import sample_chain
from gulfstock.seal.fit.density import density_of
from gulfstock.seal.settings.model import SamplingSettings
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    density = density_of(job.read("data"), job.settings("priors", Priors))
    settings = job.settings("sampling", SamplingSettings)
    job.write("chain", sample_chain(density, job.read("metric"), settings, job.rng(), job.progress))
