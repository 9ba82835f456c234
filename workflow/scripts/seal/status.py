"""The herd against its reference levels, and PBR."""

import gulfstock.run.start

from gulfstock.inference.outcome import cause
from gulfstock.run.job import Job, run
from gulfstock.seal.advice.status import status
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.advice import StatusSettings
from gulfstock.seal.summary import failed_rows, of_herd, status_rows


@run
def main(job: Job) -> None:
    fit, system = job.read_tree("posterior", or_failed=True), job.params["system"]
    herd = job.wildcards.get("herd", "")  # one of several has no harvest limits
    if cause(fit):
        job.write("summary", of_herd(failed_rows(system, fit, harvest=not herd), herd))
    result = status(pooled(fit), job.read("capacity"), job.settings("status", StatusSettings))
    job.write("status", result)
    rows = status_rows(system, result, fit["diagnostics"].to_dataset(), job.params["show_unsound"])
    job.write("summary", of_herd(rows, herd))
