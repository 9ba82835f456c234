"""The headline of every herd, and their figures and tables together."""

import gulfstock.run.start

from gulfstock.grey_seal.exhibits.herds import Herd
from gulfstock.grey_seal.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    herds = [
        Herd(
            key,
            name,
            job.read(f"{key}_data"),
            job.read_tree(f"{key}_posterior", or_failed=True),
            job.read(f"{key}_status", or_failed=True),
            job.read(f"{key}_numbers", or_failed=True),
            job.read(f"{key}_estimates") if job.has(f"{key}_estimates") else None,
            key in job.params["as_published"],
        )
        for key, name in job.params["names"].items()
    ]
    publish(job, present, herds)
