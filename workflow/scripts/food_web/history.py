"""Gather the observations and drivers."""

from gulfstock.food_web.series import history
from gulfstock.food_web.settings import SeriesSettings
from gulfstock.job import Job, run


def main(job: Job) -> None:
    tables = {name: job.read(name) for name in job.input_names()}
    first, last = job.params["years"]
    settings = job.settings("series", SeriesSettings)
    job.write("history", history(tables["model"], tables, first, last, settings, job.params["herd"]))


run(main)
