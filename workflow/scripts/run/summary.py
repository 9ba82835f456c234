"""Join the systems' parts into summary.csv."""

import gulfstock.run.start

from gulfstock.io.output import write_csv
from gulfstock.io.summary import frame, join
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    summary = join(job.read_all("parts", or_failed=True))
    job.write("netcdf", summary)
    write_csv(frame(summary), job.output("csv"))
