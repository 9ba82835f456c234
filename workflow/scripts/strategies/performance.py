"""Every rule's performance under every model."""

from collections.abc import Iterator
from itertools import islice

import gulfstock.run.start

import xarray as xr

from gulfstock.fish.strategies.performance import performance
from gulfstock.io import store
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    files, slices = iter(job.inputs("paths")), job.params["slices"]

    def cell(model: str, rule: str) -> Iterator[xr.Dataset]:  # the files come in the order of the cells
        return map(store.read, islice(files, slices[rule]))

    job.write("performance", performance(cell, job.params["models"], list(slices), job.params["rebuilt_at"]))
