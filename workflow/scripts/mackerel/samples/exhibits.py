"""The figures and tables of whichever stages ran."""

import gulfstock.run.start

from gulfstock.mackerel.samples.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    results = job.read_named(or_failed=True)
    publish(job, present, results, job.params["rebuilt"], job.params["as_published"])
