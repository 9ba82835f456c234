"""Draw the food web's figures and tables."""

from gulfstock.food_web.exhibits.present import present
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.settings import ScenarioSettings
from gulfstock.job import Job, run
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    stored = {name: job.read(name) for name in job.input_names()}
    publish(
        job, present, Results(job.settings("scenarios", ScenarioSettings), job.params["thesis"], **stored)
    )


run(main)
