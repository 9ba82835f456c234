"""The total, and its rows of the summary."""

import gulfstock.run.start

from gulfstock.consumption.fit.totals import total
from gulfstock.consumption.summary import summarise, without_total
from gulfstock.inference.outcome import cause, usable
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    predators = job.read_all("predators", or_failed=True)
    if any(map(cause, predators)):
        named = dict(zip((path.stem for path in job.inputs("predators")), predators, strict=True))
        job.write("summary", without_total(named, job.params["show_unsound"]))
    totals = total(list(map(usable, predators)), job.params["left_out"])
    job.write("total", totals, inherit=False)
    job.write("summary", summarise(totals, predators, job.params["show_unsound"]))
