"""The herd simulated from its first year."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.checks.simulation import simulate_history
from gulfstock.seal.model.population import pooled


@run
def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"), job.params["draws"])
    job.write("simulation", simulate_history(draws, job.read("data"), job.rng()))
