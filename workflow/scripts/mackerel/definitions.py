from functools import partial

from gulfstock.job import Job, run
from gulfstock.mackerel.definitions import compare_definitions
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.stage_settings import ProjectionSettings, ReferenceSettings
from gulfstock.streams import stream


def main(job: Job) -> None:
    data, fit, reference = job.read("data"), job.read("fit"), job.settings("reference", ReferenceSettings)
    projection = job.settings("projection", ProjectionSettings) if job.params["projection"] else None
    rng = partial(stream, job.seed)
    job.write("definitions", or_reason(lambda: compare_definitions(data, fit, reference, projection, rng)))


run(main)
