"""One run of a stock."""

import gulfstock.run.start

from gulfstock.fish.fit.search import fit
from gulfstock.fish.model.structure import settled
from gulfstock.fish.settings.model import ModelSettings
from gulfstock.inference.outcome import cause
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    data, layers = job.read("data"), (job.settings(name, ModelSettings) for name in ("model", "changes"))
    result = fit(data, settled(data, *layers), job.rng())
    if reason := cause(result):
        job.progress(f"the fit failed, so it gives no advice: {reason}")
    job.write("fit", result)
