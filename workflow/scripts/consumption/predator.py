from gulfstock.consumption.declaration import Predator
from gulfstock.consumption.simulation import simulate
from gulfstock.job import Job, run


def main(job: Job) -> None:
    tables = dict(zip(job.params["tables"], job.read_all("tables"), strict=True))
    predator = job.settings("predator", Predator)
    draws = simulate(job.wildcards["predator"], predator, tables, job.params["draws"], job.seed)
    job.write("draws", draws, inherit=False)


run(main)
