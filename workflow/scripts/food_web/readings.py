"""Run the removals as the thesis probably did."""

import gulfstock.run.start

from gulfstock.food_web.advice.readings import readings
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    experiment = Experiment.of(job.read_named("model", "history", "fit"), job.params)
    job.write("readings", readings(experiment, job.read("removals"), job.read("vulnerabilities")))
