"""A fit's rows of the summary."""

import gulfstock.run.start

from gulfstock.fish.censored.summary import summary_rows
from gulfstock.fish.checks.retrospective import by_kind
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    results = job.read_named("fit", "reference", "projection", or_failed=True)
    peels = by_kind(job.read_all("peels", or_failed=True)).get("peel")
    variant = "" if job.wildcards["variant"] == "base" else job.wildcards["variant"]
    job.write(
        "summary",
        summary_rows(
            job.params["system"],
            **results,
            peels=peels,
            variant=variant,
            show_unsound=job.params["show_unsound"],
        ),
    )
