"""Build the model from its tables, and solve it."""

import gulfstock.run.start

from gulfstock.food_web.checks import prebalance
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.settings import BalancingSettings, ReconstructionSettings
from gulfstock.food_web.tables.assembly import assemble, solve
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    tables = job.read_named(*job.params["tables"])
    model = assemble(tables, job.settings("reconstruction", ReconstructionSettings))
    job.write("unbalanced", model)
    job.write("diagnostics", prebalance(balance(model)))
    job.write("balanced", solve(model, job.settings("balancing", BalancingSettings)))
