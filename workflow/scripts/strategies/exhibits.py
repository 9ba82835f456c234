"""A strategy evaluation's figures, tables and headline."""

import gulfstock.run.start

from gulfstock.fish.strategies.exhibits import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    twins, risk, unit = (job.params[name] for name in ("twins", "decline_risk", "unit"))
    publish(job, present, job.read("performance", or_failed=True), twins, risk, unit)
