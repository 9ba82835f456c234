"""The base assessment's data, with the egg index that the stations give."""

from gulfstock.job import Job, run
from gulfstock.mackerel.samples.products import with_egg_index


def main(job: Job) -> None:
    job.write("data", with_egg_index(job.read("data"), job.read("eggs")), inherit=False)


run(main)
