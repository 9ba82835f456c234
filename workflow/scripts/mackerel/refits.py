from gulfstock.job import Job, run
from gulfstock.mackerel.diagnostics import refits
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.stage_settings import ReferenceSettings


def main(job: Job) -> None:
    data, fit, settings = job.read("data"), job.read("fit"), job.settings("reference", ReferenceSettings)
    (kind, cases), starts = job.params["batch"], job.params["starts"]
    job.write("refits", or_reason(lambda: refits(data, fit, kind, cases, job.rng, starts, settings)))


run(main)
