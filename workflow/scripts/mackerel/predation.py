"""The data of the predation variant."""

import gulfstock.run.start

from gulfstock.fish.censored.settings import PredationSettings
from gulfstock.fish.censored.tables.predation import with_predation
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("predation", PredationSettings)
    job.write("data", with_predation(job.read("base"), job.read("total"), settings))
