"""Planning a very large graph of jobs."""

import tempfile
import time
from collections.abc import Iterator
from contextlib import chdir

from benchmarks.harness import Row
from gulfstock.cli.status import planned_jobs

LARGE_GRAPH = {"systems": ["harp_seal"], "assessment": "large", "harp_seal": {"chains": 5000}}


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        started = time.perf_counter()
        jobs = planned_jobs(LARGE_GRAPH)
        yield Row("planning_5000_jobs", time.perf_counter() - started, None, f"s, {len(jobs)} jobs")
