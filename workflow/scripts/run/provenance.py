"""Record the inputs and settings behind an assessment, and the versions that its jobs ran with."""

from collections import defaultdict

import gulfstock.run.start

from gulfstock.io.files import write_json
from gulfstock.io.paths import FORMAT_VERSION
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    used = defaultdict(set)
    for record in job.ledger.behind(map(str, job.inputs())):
        for name, version in record.get("versions", {}).items():
            used[name].add(version)
    versions = {name: ", ".join(sorted(used[name])) for name in sorted(used, key=str.lower)}
    write_json(
        job.output("json"),
        {"format_version": FORMAT_VERSION, **job.params["provenance"], "versions": versions},
    )
