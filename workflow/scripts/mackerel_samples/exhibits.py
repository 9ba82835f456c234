"""The figures and tables of whichever stages ran."""

from gulfstock.job import Job, run
from gulfstock.mackerel.samples.exhibits.part import present
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    results = {name: job.read(name) for name in job.input_names()}
    publish(job, present, results, job.params["rebuilt"], job.params["as_published"])


run(main)
