"""One hindcast: a refit without the latest data, scored on them."""

import gulfstock.run.start

from gulfstock.run.job import Job, run
from gulfstock.seal.checks.refits import digest, scores, withheld
from gulfstock.seal.fit.whole import fit
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.model import ConvergenceSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors


@run
def main(job: Job) -> None:
    data = job.read("data")
    kept = withheld(data, **job.params["cut"])
    priors, sampling = job.settings("priors", Priors), job.settings("sampling", SamplingSettings)
    convergence, seed = job.settings("convergence", ConvergenceSettings), int(job.rng().integers(2**32))
    refit = fit(kept, priors, sampling, convergence, job.params["chains"], seed, job.progress)
    scored = scores(pooled(refit, job.params["draws"]), kept, data, job.rng("scores"))
    result = digest(refit, job.wildcards["hindcast"]).merge(scored, compat="equals")
    job.write("hindcast", result.assign_attrs(job.params["cut"]))
