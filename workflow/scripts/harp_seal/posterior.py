"""The chains merged, with their diagnostics."""

from gulfstock.harp_seal.fit_settings import ConvergenceSettings
from gulfstock.harp_seal.merging import merge_chains, verdict
from gulfstock.job import Job, run


def main(job: Job) -> None:
    settings = job.settings("convergence", ConvergenceSettings)
    fit = merge_chains(job.read_trees("chains"), job.read("data"), settings)
    job.progress(verdict(fit))
    job.write("posterior", fit)


run(main)
