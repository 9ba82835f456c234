"""Figures, tables and headline of the fit and the herd's status."""

from gulfstock.harp_seal.exhibits.assessment import present
from gulfstock.harp_seal.exhibits.history import history
from gulfstock.job import Job, run
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    data, fit = job.read("data"), job.read_tree("posterior")
    ice = job.read("ice") if job.has("ice") else None
    parameters = fit["diagnostics"].to_dataset()
    publish(
        job, present, data, ice, history(fit, data), parameters, job.read("status"), job.params["as_paper"]
    )


run(main)
