"""Store one input table."""

from gulfstock.config import load_config
from gulfstock.errors import GulfstockError
from gulfstock.files import sha256
from gulfstock.job import Job, run
from gulfstock.plan import labelled
from gulfstock.sources import sources_of
from gulfstock.store import values_hash


def main(job: Job) -> None:
    source = sources_of(load_config(job.config), job.wildcards["system"])[job.wildcards["table"]]
    table = source.read()
    if values_hash(table) != job.params["values"]:
        raise GulfstockError(f"{', '.join(source.entries)} changed after this run began. Run again.")
    files = {path.name: sha256(path) for path in source.paths()}
    job.write("table", labelled(table, job.params["stand_in"]).assign_attrs(source_files=files))


run(main)
