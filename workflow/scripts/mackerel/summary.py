from gulfstock.job import Job, run
from gulfstock.mackerel.retrospective import gathered
from gulfstock.mackerel.rows import summary


def main(job: Job) -> None:
    projection = job.read("projection") if job.has("projection") else None
    peels = gathered(job.read_all("peels")).get("peel")
    variant = "" if job.wildcards["variant"] == "base" else job.wildcards["variant"]
    job.write("summary", summary(job.read("fit"), job.read("reference"), projection, peels, variant))


run(main)
