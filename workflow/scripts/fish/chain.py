"""One chain of a stock's full posterior."""

import gulfstock.run.start

from gulfstock.fish.fit.chain import sample_chain
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("posterior", PosteriorSettings)
    job.write("chain", sample_chain(**job.read_named(), settings=settings, rng=job.rng()))
