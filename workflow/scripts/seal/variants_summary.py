"""The variants' rows of the summary."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.summary import variant_rows


@run
def main(job: Job) -> None:
    variants = job.read_all("variants", or_failed=True)
    job.write("summary", variant_rows(job.params["system"], variants), inherit=False)
