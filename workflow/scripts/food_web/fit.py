"""Keep the best of the starts, with its own warnings and not those of the others."""

import gulfstock.run.start

from gulfstock.food_web.fit.search import best_fit
from gulfstock.run.job import run

run(lambda job: job.write("fit", best_fit(job.read_all("starts", or_failed=True)), inherit=False))
