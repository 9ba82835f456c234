"""Run the model with no removal, and with each rate of removal."""

from gulfstock.food_web.stage import read_experiment
from gulfstock.job import run

run(lambda job: job.write("runs", read_experiment(job).removals()))
