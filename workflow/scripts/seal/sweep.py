"""One slice of the harvest sweep: one ice scenario, and a share of the harvest levels."""

import gulfstock.run.start

import numpy as np

from gulfstock.inference.streams import stream
from gulfstock.run.job import Job, run
from gulfstock.seal.advice.objectives import objectives
from gulfstock.seal.advice.sweep import sweep
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.advice import HarvestSettings, ObjectiveSettings, ProjectionSettings


@run
def main(job: Job) -> None:
    data, grid = job.read("data"), job.settings("harvest", HarvestSettings)
    levels = np.array_split(grid.levels(float(data["pups"].max())), grid.slices)[int(job.wildcards["part"])]
    goals = job.settings("objectives", ObjectiveSettings)
    result = sweep(
        pooled(job.read_tree("posterior")),
        data,
        objectives(job.read("capacity"), goals, job.params["precautionary"]),
        levels.tolist(),
        grid.percent_young,
        job.settings("projection", ProjectionSettings),
        stream(job.seed, job.rule),  # not the job's own: all slices meet the same futures
        job.wildcards["ice"],
        job.read("ice")["trend"].sel(ice_area=data["ice_area"]).values if job.has("ice") else None,
        job.params["year_effects"],
    )
    job.write("sweep", result)
