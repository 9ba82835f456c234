"""N_max, K, generation time and R_max of each posterior draw."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.advice.capacity import capacity
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.advice import CapacitySettings


@run
def main(job: Job) -> None:
    settings = job.settings("capacity", CapacitySettings)
    draws = pooled(job.read_tree("posterior"), settings.draws)
    choices = job.params["regime"], job.params["year_effects"]
    job.write("capacity", capacity(draws, job.read("data"), settings, job.rng(), *choices))
