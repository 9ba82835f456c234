"""One slice of mackerel's draws, under one model and rule."""

import gulfstock.run.start

from gulfstock.fish.settings.strategies import RuleSettings
from gulfstock.mackerel.advice.strategies import Run, loop_of
from gulfstock.mackerel.settings import FutureSettings, OperatingSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    base, truth, part = Run(*job.read_all("base")), Run(*job.read_all("truth")), job.params["part"]
    model, future = job.settings("model", OperatingSettings), job.settings("future", FutureSettings)
    loop = loop_of(base, truth, model, future, part["years"], part["last_tac"], job.seed)
    job.write("paths", loop.run(RuleSettings(**part["rule"]), range(*part["draws"]), job.progress))
