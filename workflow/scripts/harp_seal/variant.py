"""One variant of the model, refitted."""

from gulfstock.harp_seal.checks.plan import overridden
from gulfstock.harp_seal.checks.refits import digest, variant_data
from gulfstock.harp_seal.checks.settings import Variant
from gulfstock.harp_seal.fit_settings import ConvergenceSettings, ModelSettings, SamplingSettings
from gulfstock.harp_seal.fitting import fit
from gulfstock.harp_seal.priors import Priors
from gulfstock.job import Job, run


def main(job: Job) -> None:
    variant = job.settings("variant", Variant)
    model, priors = overridden(variant, job.settings("model", ModelSettings), job.settings("priors", Priors))
    tables = {name: job.read(name) for name in job.input_names() if name not in variant.without}
    refit = fit(
        variant_data(tables, variant, model),
        priors,
        job.settings("sampling", SamplingSettings),
        job.settings("convergence", ConvergenceSettings),
        chains=job.params["chains"],
        seed=int(job.rng().integers(2**32)),
        progress=job.progress,
    )
    job.write("variant", digest(refit, job.wildcards["variant"]))


run(main)
