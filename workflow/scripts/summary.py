"""Join the systems' parts into summary.csv."""

from gulfstock.io.output import write_csv
from gulfstock.job import Job, run
from gulfstock.summary import frame, join


def main(job: Job) -> None:
    summary = join(job.read_all("parts"))
    job.write("netcdf", summary)
    write_csv(frame(summary), job.output("csv"))


run(main)
