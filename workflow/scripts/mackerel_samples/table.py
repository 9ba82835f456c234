"""One of the fit's tables, from the stage that built it."""

from gulfstock.job import Job, run
from gulfstock.mackerel.samples.products import as_table


def main(job: Job) -> None:
    previous = job.read("previous") if job.has("previous") else None
    job.write("table", as_table(job.wildcards["table"], job.read("built"), previous))


run(main)
