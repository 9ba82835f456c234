"""The egg index from the survey's stations, and its rows of the summary."""

import gulfstock.run.start

from gulfstock.mackerel.samples.fit.eggs import egg_production
from gulfstock.mackerel.samples.model.spawning import given_first, spawning_curves
from gulfstock.mackerel.samples.settings import EggSurveySettings, SpawnerSettings
from gulfstock.mackerel.samples.tables.products import summary_rows
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    curves = [job.read("spawning_curves")] if job.has("spawning_curves") else []
    if job.has("fish_samples"):
        curves.append(spawning_curves(job.read("fish_samples"), job.settings("spawners", SpawnerSettings)))
    settings = job.settings("egg_survey", EggSurveySettings)
    eggs = egg_production(job.read("egg_stations"), given_first(*curves), settings, job.rng())
    job.write("eggs", eggs)
    job.write("rows", summary_rows(eggs))
