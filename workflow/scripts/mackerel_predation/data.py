from gulfstock.job import Job, run
from gulfstock.mackerel.predation.data import with_predation
from gulfstock.mackerel.predation.settings import PredationSettings


def main(job: Job) -> None:
    settings = job.settings("predation", PredationSettings)
    job.write("data", with_predation(job.read("base"), job.read("total"), settings))


run(main)
