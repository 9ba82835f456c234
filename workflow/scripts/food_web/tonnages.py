"""Run the model with each table of tonnages removed."""

from gulfstock.food_web.stage import read_experiment
from gulfstock.job import run

run(lambda job: job.write("runs", read_experiment(job).tonnages(job.read("removals"))))
