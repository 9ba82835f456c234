"""The harvest limits under one other reading of the method."""

import gulfstock.run.start

from gulfstock.inference.streams import stream
from gulfstock.run.job import Job, run
from gulfstock.seal.advice.readings import digest
from gulfstock.seal.advice.whole import advise
from gulfstock.seal.settings.advice import AdviceSettings


@run
def main(job: Job) -> None:
    advice = advise(
        job.read_tree("posterior"),
        job.read("data"),
        job.read("ice") if job.has("ice") else None,
        job.settings("advice", AdviceSettings),
        lambda stage: stream(job.seed, f"{job.params['system']}_{stage}"),  # the base case's futures
        only_limits=True,
    )
    job.write("reading", digest(advice["limits"].to_dataset(), advice["capacity"].to_dataset()))
