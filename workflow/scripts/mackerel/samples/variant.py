"""The base assessment's data, with the egg index that the stations give."""

import gulfstock.run.start

from gulfstock.mackerel.samples.tables.products import with_egg_index
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    job.write("data", with_egg_index(job.read("data"), job.read("eggs")), inherit=False)
