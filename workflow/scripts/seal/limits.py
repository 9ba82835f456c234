"""The harvest limit of each objective, from the slices of the sweep."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.advice.evidence import informed
from gulfstock.seal.advice.limits import limits
from gulfstock.seal.summary import limit_rows


@run
def main(job: Job) -> None:
    result = informed(limits(job.read_all("slices"), job.read("capacity")))
    job.write("limits", result)
    job.write("summary", limit_rows(job.params["system"], result, job.params["show_unsound"]))
