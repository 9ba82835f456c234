"""A stock's chains joined, with their diagnostics."""

import gulfstock.run.start

from gulfstock.fish.fit.posterior import join_chains
from gulfstock.run.job import run

run(lambda job: job.write("posterior", join_chains(job.read_all("chains"), job.read("fit"))))
