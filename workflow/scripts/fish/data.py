"""A stock's data, from its folder or its tidy tables."""

import gulfstock.run.start

from gulfstock.fish.tables.stock import joined
from gulfstock.run.job import run

run(lambda job: job.write("data", joined(job.read_named())))
