"""Figures and tables of one herd's fit."""

import gulfstock.run.start

from gulfstock.grey_seal.exhibits.herds import present_fit
from gulfstock.inference.outcome import cause
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run
from gulfstock.seal.exhibits.history import history


@run
def main(job: Job) -> None:
    status, results = job.read("status", or_failed=True), []
    if not cause(status):
        data, fit = job.read("data"), job.read_tree("posterior")
        results = [data, history(fit, data), fit["diagnostics"].to_dataset(), status]
    publish(job, present_fit, job.wildcards["herd"], job.params["name"], *results)
