"""Maturity, fecundity and sex ratio from sampled fish."""

import gulfstock.run.start

from gulfstock.mackerel.samples.fit.biology import reproduction
from gulfstock.mackerel.samples.settings import BiologySettings, SpawnerSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    spawners, settings = job.settings("spawners", SpawnerSettings), job.settings("biology", BiologySettings)
    fish = job.read("fish_samples")
    job.write("biology", reproduction(fish, job.params["ages"], spawners, settings, job.params["years"]))
