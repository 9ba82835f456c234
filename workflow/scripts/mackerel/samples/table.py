"""One of the fit's tables, from the stage that built it."""

import gulfstock.run.start

from gulfstock.mackerel.samples.tables.products import as_table
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    previous = job.read("previous") if job.has("previous") else None
    job.write("table", as_table(job.wildcards["table"], job.read("built"), previous))
