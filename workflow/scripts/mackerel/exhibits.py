from gulfstock.job import Job, run
from gulfstock.mackerel.exhibits.present import present
from gulfstock.mackerel.retrospective import gathered
from gulfstock.report.publish import publish


def main(job: Job) -> None:
    names = ("data", "fit", "reference", "projection", "landings", "residuals", "definitions")
    results = {name: job.read(name) for name in names if job.has(name)} | gathered(job.read_all("refits"))
    if job.has("posterior"):
        tree = job.read_tree("posterior")
        results["posterior"] = tree.children.get("diagnostics", tree).to_dataset().assign_attrs(tree.attrs)
    publish(job, present, results, job.params["papers_data"])


run(main)
