"""One hindcast: a refit without the latest data, scored on them."""

from gulfstock.harp_seal.checks.refits import digest, scores, withheld
from gulfstock.harp_seal.fit_settings import ConvergenceSettings, SamplingSettings
from gulfstock.harp_seal.fitting import fit
from gulfstock.harp_seal.population import pooled
from gulfstock.harp_seal.priors import Priors
from gulfstock.job import Job, run


def main(job: Job) -> None:
    data = job.read("data")
    kept = withheld(data, **job.params["cut"])
    priors, sampling = job.settings("priors", Priors), job.settings("sampling", SamplingSettings)
    convergence, seed = job.settings("convergence", ConvergenceSettings), int(job.rng().integers(2**32))
    refit = fit(
        kept, priors, sampling, convergence, chains=job.params["chains"], seed=seed, progress=job.progress
    )
    scored = scores(pooled(refit, job.params["draws"]), kept, data, job.rng("scores"))
    result = digest(refit, job.wildcards["hindcast"]).merge(scored, compat="equals")
    job.write("hindcast", result.assign_attrs(from_year=job.params["cut"]["from_year"]))


run(main)
