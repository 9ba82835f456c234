"""Reduce the ensemble to intervals and probabilities."""

from gulfstock.food_web.ensemble import summarise
from gulfstock.job import run

run(lambda job: job.write("ensemble", summarise(job.read_all("batches"))))
