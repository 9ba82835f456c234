"""One slice of the harvest sweep: one ice scenario, and a share of the harvest levels."""

import numpy as np

from gulfstock.harp_seal.advice.objectives import objectives
from gulfstock.harp_seal.advice.settings import HarvestSettings, ObjectiveSettings, ProjectionSettings
from gulfstock.harp_seal.advice.sweep import sweep
from gulfstock.harp_seal.population import pooled
from gulfstock.job import Job, run
from gulfstock.streams import stream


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
        stream(job.seed, "harp_seal_sweep"),  # not the job's own: all slices meet the same futures
        job.wildcards["ice"],
        job.read("ice")["trend"].sel(ice_area=data["ice_area"]).values if job.has("ice") else None,
    )
    job.write("sweep", result)


run(main)
