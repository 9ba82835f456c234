from gulfstock.job import Job, run
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.residuals import one_step_residuals


def main(job: Job) -> None:
    job.write("residuals", or_reason(lambda: one_step_residuals(job.read("data"), job.read("fit"))))


run(main)
