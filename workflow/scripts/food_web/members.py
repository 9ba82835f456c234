"""Draw and run one batch of the ensemble."""

import gulfstock.run.start

from gulfstock.food_web.advice.ensemble import run_members
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.settings import VariationSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    cv, members, sweeps = job.settings("cv", VariationSettings), job.params["members"], job.params["sweeps"]
    experiment = Experiment.of(job.read_named("model", "history", "fit"), job.params)
    job.write("members", run_members(experiment, cv, members, sweeps, job.rng()))
