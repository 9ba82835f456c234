"""The predation variant beside the base case."""

from itertools import zip_longest

import gulfstock.run.start

from gulfstock.mackerel.exhibits.predation import Case, present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    stages = (job.read_all(name, or_failed=True) for name in ("fits", "references", "projections"))
    data = job.read("data", or_failed=True)  # a herd that failed must not speak on the base case's card
    publish(job, present, data, *(Case(*results) for results in zip_longest(*stages)))
