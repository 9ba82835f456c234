"""One predator's draws."""

import gulfstock.run.start

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.settings import Predator
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    tables = dict(zip(job.params["tables"], job.read_all("tables"), strict=True))
    predator = job.settings("predator", Predator)
    draws = simulate(job.wildcards["predator"], predator, tables, job.params["draws"], job.seed)
    job.write("draws", draws, inherit=False)
