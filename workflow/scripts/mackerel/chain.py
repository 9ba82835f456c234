"""One chain of the full posterior."""

import gulfstock.run.start

from gulfstock.fish.censored.fit.chain import sample_chain
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("posterior", PosteriorSettings)
    job.write("chain", sample_chain(job.read("data"), job.read("fit"), settings, job.rng()))
