"""Reduce the ensemble to intervals and probabilities."""

import gulfstock.run.start

from gulfstock.food_web.advice.ensemble import summarise
from gulfstock.run.job import run

run(lambda job: job.write("ensemble", summarise(job.read_all("batches"))))
