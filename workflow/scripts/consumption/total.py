from gulfstock.consumption.summary import summarise
from gulfstock.consumption.totals import total
from gulfstock.job import Job, run


def main(job: Job) -> None:
    predators = job.read_all("predators")
    totals = total(predators, job.params["left_out"])
    job.write("total", totals, inherit=False)
    job.write("summary", summarise(totals, predators))


run(main)
