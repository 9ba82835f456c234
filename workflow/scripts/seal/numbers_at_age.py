"""The herd's numbers at age, for other systems."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.advice.numbers import numbers_at_age
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.advice import NumbersSettings


@run
def main(job: Job) -> None:
    settings = job.settings("numbers", NumbersSettings)
    draws = pooled(job.read_tree("posterior"), settings.draws)
    job.write("numbers", numbers_at_age(draws, job.read("data"), settings, job.rng()))
