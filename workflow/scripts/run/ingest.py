"""Store one input table."""

from gulfstock.errors import GulfstockError
from gulfstock.io.files import sha256
from gulfstock.io.store import values_hash
from gulfstock.notices import Notice
from gulfstock.run.config import load_config
from gulfstock.run.job import Job, run
from gulfstock.run.plan import labelled
from gulfstock.run.sources import sources_of


@run
def main(job: Job) -> None:
    source = sources_of(load_config(job.config), job.wildcards["system"])[job.wildcards["table"]]
    table = source.read()
    if values_hash(table) != job.params["values"]:
        raise GulfstockError(f"{', '.join(source.entries)} changed after this run began. Run again.")
    stand_in = Notice(**job.params["stand_in"]) if job.params["stand_in"] else None
    files = {path.name: sha256(path) for path in source.paths()}
    job.write("table", labelled(table, stand_in).assign_attrs(source_files=files))
