from gulfstock.job import Job, run
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.reference import reference_points
from gulfstock.mackerel.stage_settings import ReferenceSettings


def main(job: Job) -> None:
    settings = job.settings("reference", ReferenceSettings)
    job.write("reference", or_reason(lambda: reference_points(job.read("data"), job.read("fit"), settings)))


run(main)
