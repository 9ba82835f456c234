"""One predator's draws."""

import gulfstock.run.start

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model.herds import with_herds
from gulfstock.consumption.settings import Predator
from gulfstock.run.job import Job, run
from gulfstock.system import Tables


@run
def main(job: Job) -> None:
    tables: Tables = dict(zip(job.params["tables"], job.read_all("tables"), strict=True))
    name, predator = job.wildcards["predator"], job.settings("predator", Predator)
    if supply := job.params["herds"]:
        herds = dict(zip(supply["files"], job.read_all("herds"), strict=True))
        tables = with_herds(name, predator, tables, herds, supply["last_year"])
    draws = simulate(name, predator, tables, job.params["draws"], job.seed)
    job.write("draws", draws, inherit=False)
