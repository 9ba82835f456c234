from gulfstock.job import Job, run
from gulfstock.mackerel.advice import decision_table
from gulfstock.mackerel.outcome import or_reason
from gulfstock.mackerel.stage_settings import ProjectionSettings
from gulfstock.streams import stream


def main(job: Job) -> None:
    data, fit, reference = map(job.read, ("data", "fit", "reference"))
    settings = job.settings("projection", ProjectionSettings)
    posterior = job.read_tree("posterior").to_dataset() if job.has("posterior") else None
    rng = stream(job.seed, "mackerel_projection")  # every variant meets the same random numbers
    job.write("projection", or_reason(lambda: decision_table(data, fit, reference, settings, rng, posterior)))


run(main)
