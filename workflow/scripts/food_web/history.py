"""Gather the observations and drivers."""

import gulfstock.run.start

from gulfstock.food_web.settings import SeriesSettings
from gulfstock.food_web.tables.series import history
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    tables = job.read_named()
    first, last = job.params["years"]
    settings = job.settings("series", SeriesSettings)
    job.write("history", history(tables["model"], tables, first, last, settings, job.params["herd"]))
