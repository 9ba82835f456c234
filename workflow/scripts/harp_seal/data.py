"""Ingested tables to the model's data."""

from gulfstock.harp_seal.data import model_data
from gulfstock.harp_seal.fit_settings import ModelSettings
from gulfstock.job import Job, run


def main(job: Job) -> None:
    tables = {name: job.read(name) for name in job.input_names()}
    job.write("data", model_data(tables, job.settings("model", ModelSettings)))


run(main)
