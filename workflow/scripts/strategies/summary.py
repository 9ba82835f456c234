"""A strategy evaluation's rows of the summary."""

import gulfstock.run.start

from gulfstock.fish.strategies.summary import summary_rows
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    system, prefix, shown = (job.params[name] for name in ("system", "prefix", "show_unsound"))
    job.write("summary", summary_rows(system, prefix, job.read("performance", or_failed=True), shown))
