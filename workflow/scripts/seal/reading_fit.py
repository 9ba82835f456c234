"""The fit under a reading that changes the model or its priors."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.fit.whole import fit
from gulfstock.seal.settings.model import ConvergenceSettings, ModelSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors
from gulfstock.seal.tables.data import model_data


@run
def main(job: Job) -> None:
    data = model_data(job.read_named(), job.settings("model", ModelSettings))
    job.write("data", data)
    settings = (
        job.settings("priors", Priors),
        job.settings("sampling", SamplingSettings),
        job.settings("convergence", ConvergenceSettings),
    )
    seed = int(job.rng().integers(2**32))
    job.write("posterior", fit(data, *settings, job.params["chains"], seed, job.progress))
