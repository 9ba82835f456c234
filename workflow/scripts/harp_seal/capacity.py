"""N_max, K, generation time and R_max of each posterior draw."""

from gulfstock.harp_seal.advice.capacity import capacity
from gulfstock.harp_seal.advice.settings import CapacitySettings
from gulfstock.harp_seal.population import pooled
from gulfstock.job import Job, run


def main(job: Job) -> None:
    settings = job.settings("capacity", CapacitySettings)
    draws = pooled(job.read_tree("posterior"), settings.draws)
    job.write("capacity", capacity(draws, job.read("data"), settings, job.rng()))


run(main)
