"""Catch and weight at age from landings and port samples."""

import gulfstock.run.start

from gulfstock.mackerel.samples.fit.catch import catch_at_age
from gulfstock.mackerel.samples.settings import CatchSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    landings, lengths, fish = map(job.read, ("landings_by_stratum", "length_samples", "fish_samples"))
    settings = job.settings("catch", CatchSettings)
    job.write("catch", catch_at_age(landings, lengths, fish, job.params["ages"], settings, job.rng()))
