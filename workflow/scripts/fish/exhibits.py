"""A stock's figures, tables and headline."""

import gulfstock.run.start

from gulfstock.fish.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    results = job.read_named(*(set(job.input_names()) - {"runs", "posterior"}), or_failed=True)
    runs = dict(zip(job.params["runs"], job.read_all("runs", or_failed=True), strict=True))
    if job.has("posterior"):
        results["posterior"] = job.read_tree("posterior", or_failed=True)
    publish(job, present, results, runs, job.params["unit"])
