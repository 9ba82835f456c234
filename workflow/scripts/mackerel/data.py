"""The tables to the model's data."""

import gulfstock.run.start

from gulfstock.fish.censored.tables.data import assemble
from gulfstock.mackerel.settings import DataSettings
from gulfstock.mackerel.tables.data import select
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    job.write(
        "data", assemble(select(job.read_named(), job.settings("data", DataSettings), own=job.params["own"]))
    )
