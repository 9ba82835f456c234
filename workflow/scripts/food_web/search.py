"""One start of the stepwise search for vulnerabilities. The first start is not random."""

import gulfstock.run.start

from gulfstock.food_web.fit.search import fit
from gulfstock.food_web.settings import EcosimSettings, FitSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    rng = job.rng() if int(job.wildcards["start"]) > 1 else None
    settings, ecosim = job.settings("fit", FitSettings), job.settings("ecosim", EcosimSettings)
    job.write("fit", fit(job.read("model"), job.read("history"), settings, ecosim, rng))
