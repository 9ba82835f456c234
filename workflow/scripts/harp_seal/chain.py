"""One Markov chain."""

from gulfstock.harp_seal.chain import sample_chain
from gulfstock.harp_seal.density import Density
from gulfstock.harp_seal.fit_settings import SamplingSettings
from gulfstock.harp_seal.priors import Priors
from gulfstock.job import Job, run


def main(job: Job) -> None:
    density = Density(job.read("data"), job.settings("priors", Priors))
    settings = job.settings("sampling", SamplingSettings)
    job.write("chain", sample_chain(density, job.read("metric"), settings, job.rng(), job.progress))


run(main)
