"""One slice of a fish stock's draws, under one model and rule."""

import gulfstock.run.start

from gulfstock.fish.settings.strategies import OperatingSettings, RuleSettings
from gulfstock.fish.strategies.operating import loop_of
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, fit, reference, truth = map(job.read, ("data", "fit", "reference", "truth"))
    model, part = job.settings("model", OperatingSettings), job.params["part"]
    loop = loop_of(data, fit, reference, truth, model, part["years"], part["last_tac"], job.seed)
    job.write("paths", loop.run(RuleSettings(**part["rule"]), range(*part["draws"]), job.progress))
