"""One-step-ahead residuals."""

import gulfstock.run.start

from gulfstock.fish.censored.checks.residuals import one_step_residuals
from gulfstock.run.job import run

run(lambda job: job.write("residuals", one_step_residuals(job.read("data"), job.read("fit"))))
