"""The variants' rows of the summary."""

from gulfstock.harp_seal.checks.refit_exhibits import summary_rows
from gulfstock.job import run

run(lambda job: job.write("summary", summary_rows(job.read_all("variants")), inherit=False))
