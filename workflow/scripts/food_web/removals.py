"""Run the model with no removal, and with each rate of removal."""

import gulfstock.run.start

from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    experiment = Experiment.of(job.read_named("model", "history", "fit"), job.params)
    job.write("runs", experiment.removals())
