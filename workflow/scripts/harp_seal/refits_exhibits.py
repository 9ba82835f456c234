"""Figures and tables of the variants and hindcasts."""

from gulfstock.harp_seal.checks.refit_exhibits import present
from gulfstock.job import run
from gulfstock.report.publish import publish

run(
    lambda job: publish(
        job, present, job.read("simulation"), job.read_all("variants"), job.read_all("hindcasts")
    )
)
