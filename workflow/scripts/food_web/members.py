"""Draw and run one batch of the ensemble."""

from gulfstock.food_web.ensemble import run_members
from gulfstock.food_web.settings import VariationSettings
from gulfstock.food_web.stage import read_experiment
from gulfstock.job import Job, run


def main(job: Job) -> None:
    cv, members, sweeps = job.settings("cv", VariationSettings), job.params["members"], job.params["sweeps"]
    job.write("members", run_members(read_experiment(job), cv, members, sweeps, job.rng()))


run(main)
