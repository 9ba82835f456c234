from gulfstock.job import Job, run
from gulfstock.mackerel.bayesian.chains import join_chains


def main(job: Job) -> None:
    job.write("posterior", join_chains(job.read_all("chains"), job.read("fit")))


run(main)
