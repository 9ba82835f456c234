"""The fit of a mackerel operating model that differs from the base case."""

import gulfstock.run.start

from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.inference.streams import stream
from gulfstock.mackerel.advice.strategies import refitted
from gulfstock.mackerel.settings import RefitSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    changes, reference = job.settings("changes", RefitSettings), job.settings("reference", ReferenceSettings)
    rng = stream(job.seed, "strategies", job.wildcards["model"])
    found = refitted(job.read("data"), job.read("fit"), changes, job.params["us_share"], reference, rng)
    for name, result in found._asdict().items():
        job.write(name, result)
