"""Store one input table, as it was when the run was planned."""

import gulfstock.run.start

from gulfstock.io import store
from gulfstock.io.paths import planned_table
from gulfstock.notices import Notice, noticed
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    table = store.read(planned_table(**job.wildcards, values=job.params["values"]))
    labels = [Notice(**job.params["stand_in"])] if job.params["stand_in"] else []
    job.write("table", table.assign_attrs(noticed(table, *labels)))
