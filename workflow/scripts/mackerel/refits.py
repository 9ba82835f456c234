"""One batch of refits."""

import gulfstock.run.start

from gulfstock.fish.censored.checks.refits import refits
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, fit, settings = job.read("data"), job.read("fit"), job.settings("reference", ReferenceSettings)
    (kind, cases), starts = job.params["batch"], job.params["starts"]
    job.write("refits", refits(data, fit, kind, cases, job.rng, starts, settings))
