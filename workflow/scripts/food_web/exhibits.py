"""Draw the food web's figures and tables."""

import gulfstock.run.start

from gulfstock.food_web.exhibits.present import present
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.settings import ScenarioSettings
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("scenarios", ScenarioSettings)
    publish(job, present, Results(settings, job.params["thesis"], **job.read_named()))
