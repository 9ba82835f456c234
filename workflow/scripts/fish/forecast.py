"""A stock's catch options."""

import gulfstock.run.start

from gulfstock.fish.advice.forecast import forecast
from gulfstock.fish.settings.stages import ForecastSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    settings = job.settings("forecast", ForecastSettings)
    job.write("forecast", forecast(**job.read_named(), settings=settings, rng=job.rng()))
