"""The tables to the model's data."""

from gulfstock.mackerel.settings import DataSettings
from gulfstock.mackerel.tables.data import assemble
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    job.write("data", assemble(job.read_named(), job.settings("data", DataSettings)))
