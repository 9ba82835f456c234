"""The range of each harvest limit over the readings."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.advice.readings import digest, limit_range
from gulfstock.seal.summary import range_rows


@run
def main(job: Job) -> None:
    base, shown = digest(job.read("limits"), job.read("capacity")), job.params["show_unsound"]
    readings = dict(zip(job.params["names"], job.read_all("readings", or_failed=True), strict=True))
    result = limit_range(base, readings, shown)
    job.write("range", result, inherit=False)
    job.write("summary", range_rows(job.params["system"], result, shown), inherit=False)
