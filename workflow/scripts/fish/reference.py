"""A stock's reference points and status."""

import gulfstock.run.start

from gulfstock.fish.advice.reference import reference_points
from gulfstock.fish.settings.stages import ReferenceSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("reference", ReferenceSettings)
    job.write("reference", reference_points(job.read("data"), job.read("fit"), settings))
