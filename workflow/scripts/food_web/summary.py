"""Write the food web's part of the summary."""

import gulfstock.run.start

from gulfstock.food_web.settings import ScenarioSettings
from gulfstock.food_web.summary import summary_rows
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    variants = [job.read(name) for name in ("tonnages", "diets") if job.has(name)]
    ensemble = job.read("ensemble") if job.has("ensemble") else None
    settings, area = job.settings("scenarios", ScenarioSettings), job.params["area_km2"]
    job.write(
        "summary",
        summary_rows(
            job.read("model"),
            job.read("removals"),
            variants,
            ensemble,
            settings,
            area,
            job.params["show_unsound"],
            job.read("readings") if job.has("readings") else None,
        ),
    )
