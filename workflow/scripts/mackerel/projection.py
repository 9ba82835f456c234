"""The decision table."""

import gulfstock.run.start

from gulfstock.inference.streams import stream
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.settings import ProjectionSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, fit, reference = map(job.read, ("data", "fit", "reference"))
    settings = job.settings("projection", ProjectionSettings)
    posterior = job.read_tree("posterior").to_dataset() if job.has("posterior") else None
    rng = stream(job.seed, job.rule)  # every variant meets the same random numbers
    job.write("projection", decision_table(data, fit, reference, settings, rng, posterior))
