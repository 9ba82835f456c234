"""Ingested tables to the model's data."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.settings.model import ModelSettings
from gulfstock.seal.tables.data import model_data


@run
def main(job: Job) -> None:
    tables = job.read_named()
    job.write("data", model_data(tables, job.settings("model", ModelSettings)))
