"""One variant of the model, refitted."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.checks.refits import digest, variant_data
from gulfstock.seal.fit.whole import fit
from gulfstock.seal.settings.checks import Variant, overridden
from gulfstock.seal.settings.model import ConvergenceSettings, ModelSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    variant = job.settings("variant", Variant)
    model, priors = overridden(variant, job.settings("model", ModelSettings), job.settings("priors", Priors))
    tables = {name: job.read(name) for name in job.input_names() if name not in variant.without}
    data, sampling = variant_data(tables, variant, model), job.settings("sampling", SamplingSettings)
    convergence, seed = job.settings("convergence", ConvergenceSettings), int(job.rng().integers(2**32))
    refit = fit(data, priors, sampling, convergence, job.params["chains"], seed, job.progress)
    job.write("variant", digest(refit, job.wildcards["variant"]))
