"""Figures, tables and headline of the fit and the herd's status."""

import gulfstock.run.start

from gulfstock.harp_seal.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run
from gulfstock.seal.exhibits.history import history


@run
def main(job: Job) -> None:
    data, fit = job.read("data"), job.read_tree("posterior")
    ice = job.read("ice") if job.has("ice") else None
    parameters = fit["diagnostics"].to_dataset()
    publish(
        job, present, data, ice, history(fit, data), parameters, job.read("status"), job.params["as_paper"]
    )
