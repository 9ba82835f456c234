"""The herd against its reference levels, and PBR."""

from gulfstock.harp_seal.advice.settings import StatusSettings
from gulfstock.harp_seal.advice.status import status
from gulfstock.harp_seal.advice.summary import status_rows
from gulfstock.harp_seal.population import pooled
from gulfstock.job import Job, run


def main(job: Job) -> None:
    fit = job.read_tree("posterior")
    result = status(pooled(fit), job.read("capacity"), job.settings("status", StatusSettings))
    job.write("status", result)
    job.write("summary", status_rows(result, fit["diagnostics"].to_dataset()))


run(main)
