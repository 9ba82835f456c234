from itertools import zip_longest

from gulfstock.job import Job, run
from gulfstock.mackerel.predation.exhibits import Case, present
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    stages = zip_longest(job.read_all("fits"), job.read_all("references"), job.read_all("projections"))
    cases = [Case(*results) for results in stages]
    publish(job, present, job.read("data"), *cases)


run(main)
