"""The harvest limit of each objective, from the slices of the sweep."""

from gulfstock.harp_seal.advice.limits import limits
from gulfstock.harp_seal.advice.summary import limit_rows
from gulfstock.job import Job, run


def main(job: Job) -> None:
    result = limits(job.read_all("slices"), job.read("capacity"))
    job.write("limits", result)
    job.write("summary", limit_rows(result))


run(main)
