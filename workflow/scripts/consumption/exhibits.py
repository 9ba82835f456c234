from gulfstock.consumption.exhibits import present
from gulfstock.job import Job, run
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    ratios = job.read("ratios") if job.has("ratios") else None
    publish(job, present, job.read("total"), job.read_all("predators"), ratios, job.params["as_published"])


run(main)
