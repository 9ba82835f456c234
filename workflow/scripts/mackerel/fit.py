"""The Laplace fit."""

import gulfstock.run.start

from gulfstock.fish.censored.fit.search import fit
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.inference.outcome import cause
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    result = fit(job.read("data"), job.settings("fit", FitSettings), job.rng())
    if reason := cause(result):
        job.progress(f"the fit failed, so it gives no advice: {reason}")
    else:
        job.log(f"optima: {', '.join(f'{value:.3f}' for value in result['optimum_value'].values)}")
    job.write("fit", result)
