"""What the jobs that run scenarios share."""

from gulfstock.food_web.scenarios import Experiment
from gulfstock.food_web.settings import EcosimSettings, ScenarioSettings
from gulfstock.job import Job


def read_experiment(job: Job) -> Experiment:
    """From the inputs `model`, `history` and `fit`, of which the last two may be absent."""
    return Experiment(
        job.read("model"),
        job.settings("scenarios", ScenarioSettings),
        job.settings("ecosim", EcosimSettings),
        *(job.read(name) if job.has(name) else None for name in ("history", "fit")),
    )
