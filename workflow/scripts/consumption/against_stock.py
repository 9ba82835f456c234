from gulfstock.consumption.totals import against_stock
from gulfstock.job import Job, run


def main(job: Job) -> None:
    job.write("ratios", against_stock(job.read("total"), job.read("data"), job.read("fit"), job.rng()))


run(main)
