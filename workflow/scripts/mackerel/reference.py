"""Reference points and status."""

import gulfstock.run.start

from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("reference", ReferenceSettings)
    job.write("reference", reference_points(job.read("data"), job.read("fit"), settings))
