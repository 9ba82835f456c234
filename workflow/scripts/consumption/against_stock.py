"""Total consumption over the catch and SSB."""

import gulfstock.run.start

from gulfstock.consumption.fit.totals import against_stock
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    job.write("ratios", against_stock(job.read("total"), job.read("data"), job.read("fit"), job.rng()))
