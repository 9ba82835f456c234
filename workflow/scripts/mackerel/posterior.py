"""The chains joined, with their diagnostics."""

import gulfstock.run.start

from gulfstock.fish.censored.model.structure import called
from gulfstock.fish.fit.posterior import join_chains
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    fit = job.read("fit")
    job.write("posterior", join_chains(job.read_all("chains"), fit, called(fit)))
