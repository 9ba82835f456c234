from gulfstock.job import Job, run
from gulfstock.mackerel.predation.exhibits import Case, present
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    projections = job.read_all("projections") or [None, None]
    cases = map(Case, job.read_all("fits"), job.read_all("references"), projections)
    publish(job, present, job.read("data"), *cases)


run(main)
