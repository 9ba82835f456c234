"""One diagnostic of a stock's base run."""

import gulfstock.run.start

from gulfstock.fish.checks import refits
from gulfstock.fish.checks.residuals import one_step_residuals
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, fit, count = job.read("data"), job.read("fit"), job.params["cases"]
    checks = {
        "peel": lambda: refits.peels(data, fit, count),
        "leave_out": lambda: refits.leave_out(data, fit),
        "jitter": lambda: refits.jitter(data, fit, count, job.rng()),
        "self_test": lambda: refits.self_test(data, fit, count, job.rng()),
        "residuals": lambda: one_step_residuals(data, fit),
    }
    job.write("check", checks[job.wildcards["test"]]())
