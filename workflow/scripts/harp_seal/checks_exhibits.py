"""Figures and tables of the checks that need no refit."""

from gulfstock.harp_seal.checks.exhibits import present
from gulfstock.job import run
from gulfstock.report.publish import publish

run(lambda job: publish(job, present, job.read("predictive"), job.read("priors"), job.read("simulation")))
