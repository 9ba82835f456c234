"""The advice under each definition of SSB."""

from functools import partial

import gulfstock.run.start

from gulfstock.fish.censored.checks.definitions import compare_definitions
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.inference.streams import stream
from gulfstock.mackerel.advice.outside import outside_catch
from gulfstock.mackerel.settings import ProjectionSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, fit, reference = job.read("data"), job.read("fit"), job.settings("reference", ReferenceSettings)
    projection = job.settings("projection", ProjectionSettings) if job.params["projection"] else None
    outside = outside_catch(data, projection.missing_catch) if projection else None
    rng = partial(stream, job.seed)
    job.write("definitions", compare_definitions(data, fit, reference, projection, rng, outside))
