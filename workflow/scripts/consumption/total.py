"""The total, and its rows of the summary."""

import gulfstock.run.start

from gulfstock.consumption.fit.totals import total
from gulfstock.consumption.summary import summarise
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    predators = job.read_all("predators")
    totals = total(predators, job.params["left_out"])
    job.write("total", totals, inherit=False)
    job.write("summary", summarise(totals, predators, job.params["show_unsound"]))
