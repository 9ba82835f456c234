"""The base case's figures, tables and headline."""

import gulfstock.run.start

from gulfstock.fish.checks.retrospective import by_kind
from gulfstock.mackerel.exhibits.present import present
from gulfstock.report.publish import publish
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    names = ("data", "fit", "reference", "projection", "landings", "residuals", "definitions")
    results = job.read_named(*names, or_failed=True) | by_kind(job.read_all("refits", or_failed=True))
    if job.has("posterior"):
        tree = job.read_tree("posterior", or_failed=True)
        results["posterior"] = tree.children.get("diagnostics", tree).to_dataset().assign_attrs(tree.attrs)
    publish(job, present, results, job.params["papers_data"], job.params["index_unit"])
