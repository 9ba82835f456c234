"""The herd simulated from its first year."""

from gulfstock.harp_seal.checks.simulation import simulate_history
from gulfstock.harp_seal.population import pooled
from gulfstock.job import Job, run


def main(job: Job) -> None:
    draws = pooled(job.read_tree("posterior"), job.params["draws"])
    job.write("simulation", simulate_history(draws, job.read("data"), job.rng()))


run(main)
