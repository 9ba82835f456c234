"""Solve and run the model with each diet of the removed group."""

import gulfstock.run.start

from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.settings import BalancingSettings
from gulfstock.food_web.tables.assembly import solve_with_diet
from gulfstock.io.store import quantity
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    experiment = Experiment.of(job.read_named("model", "history", "fit"), job.params)
    model, shares = job.read("unbalanced"), job.read("diets")["share"]
    group, balancing = experiment.settings.removed_group, job.settings("balancing", BalancingSettings)
    models = {
        name: solve_with_diet(model, group, shares.sel(diet=name), balancing)
        for name in shares["diet"].values
    }
    total = quantity("scenario", shares.sum("prey").values, "1", "sum of the diet before it was scaled to 1")
    path = job.read("fitted_herd" if job.has("fitted_herd") else "removals")
    job.write("runs", experiment.diets(models, path).assign(diet_total=total))
