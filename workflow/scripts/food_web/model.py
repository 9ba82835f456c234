"""Build the model from its tables, and solve it."""

from gulfstock.food_web.assembly import assemble, solve
from gulfstock.food_web.diagnostics import prebalance
from gulfstock.food_web.ecopath import balance
from gulfstock.food_web.settings import BalancingSettings, ReconstructionSettings
from gulfstock.job import Job, run


def main(job: Job) -> None:
    tables = {name: job.read(name) for name in job.params["tables"]}
    model = assemble(tables, job.settings("reconstruction", ReconstructionSettings))
    job.write("unbalanced", model)
    job.write("diagnostics", prebalance(balance(model)))
    job.write("balanced", solve(model, job.settings("balancing", BalancingSettings)))


run(main)
