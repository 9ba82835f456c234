"""The chains merged, with their diagnostics."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.fit.posterior import merge_chains, verdict
from gulfstock.seal.settings.model import ConvergenceSettings


@run
def main(job: Job) -> None:
    settings = job.settings("convergence", ConvergenceSettings)
    fit = merge_chains(job.read_trees("chains"), job.read("data"), settings)
    job.progress(verdict(fit))
    job.write("posterior", fit)
