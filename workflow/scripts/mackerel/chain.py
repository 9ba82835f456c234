from gulfstock.job import Job, run
from gulfstock.mackerel.bayesian.sampling import sample_chain
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.stage_settings import PosteriorSettings


def main(job: Job) -> None:
    settings = job.settings("posterior", PosteriorSettings)
    job.write(
        "chain", or_reason(lambda: sample_chain(job.read("data"), job.read("fit"), settings, job.rng()))
    )


run(main)
