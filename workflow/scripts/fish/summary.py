"""A stock's rows of the summary."""

import gulfstock.run.start

from gulfstock.fish.summary import summary_rows
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    results = job.read_named("fit", "reference", "forecast", "peel", or_failed=True)
    runs = dict(zip(job.params["runs"], job.read_all("runs", or_failed=True), strict=True))
    rows = summary_rows(job.params["key"], results, runs, job.params["limits"], job.params["show_unsound"])
    job.write("summary", rows)
