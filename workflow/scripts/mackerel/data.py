from gulfstock.job import Job, run
from gulfstock.mackerel.data import assemble
from gulfstock.mackerel.stage_settings import DataSettings


def main(job: Job) -> None:
    tables = {name: job.read(name) for name in job.input_names()}
    job.write("data", assemble(tables, job.settings("data", DataSettings)))


run(main)
