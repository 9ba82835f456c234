"""The whole `example`: its wall time, its overhead, its reruns, and its time on more cores."""

import heapq
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping
from contextlib import chdir, suppress
from functools import cache
from pathlib import Path

import psutil

from benchmarks.harness import Row, timed
from gulfstock.cli.status import planned_jobs
from gulfstock.run.ledger import Ledger
from tests.io.tables import add_year

MACKEREL_TABLES = [
    *("catch_at_age", "weight_at_age", "maturity_at_age", "fecundity_at_age"),
    *("fraction_female", "egg_index", "landings"),
]
CORES = (2, 32, 256)
LARGE_GRAPH = {"systems": ["harp_seal"], "assessment": "large", "harp_seal": {"chains": 5000}}


def gulfstock(*arguments: str) -> tuple[float, float]:
    """Run the command. Return its wall time, and the CPU time of all its processes."""
    started, cpu = time.perf_counter(), 0.0
    command = [sys.executable, "-m", "gulfstock", *arguments]
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):  # a job ended while it was being counted
            cpu = max(cpu, sum(sum(each.cpu_times()[:4]) for each in (process, *process.children(True))))
        time.sleep(0.1)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - started, cpu


def wall_time(seconds: Mapping[str, float], needs: Mapping[str, list[str]], cores: int) -> float:
    """When the last job ends, if each free core takes the ready job with the longest path ahead of it."""
    followers = {job: [other for other in needs if job in needs[other]] for job in needs}

    @cache
    def ahead(job: str) -> float:
        return seconds[job] + max(map(ahead, followers[job]), default=0.0)

    waiting, running, now = {job: set(needs[job]) for job in needs}, list[tuple[float, str]](), 0.0
    while waiting or running:
        ready = sorted((job for job, unmet in waiting.items() if not unmet), key=ahead, reverse=True)
        for job in ready[: cores - len(running)]:
            del waiting[job]
            heapq.heappush(running, (now + seconds[job], job))
        now, ended = heapq.heappop(running)
        for job in followers[ended]:
            waiting[job].discard(ended)
    return now


def critical_path(seconds: Mapping[str, float], needs: Mapping[str, list[str]]) -> list[str]:
    @cache
    def longest(job: str) -> tuple[float, tuple[str, ...]]:
        length, path = max(map(longest, needs[job]), default=(0.0, ()))
        return length + seconds[job], (*path, job)

    return list(max(map(longest, needs))[1])


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        gulfstock("init", ".")
        wall, cpu = gulfstock("run", "--", "--cores", "2")
        use = {record["job"]: record["use"] for record in Ledger(Path("results/example")).records()}
        computing = sum(job["cpu_seconds"] - job["start_up_seconds"] for job in use.values())
        yield Row("example_on_2_cores", wall, None, f"s, {len(use)} jobs")
        yield Row("example_share_not_computing", 1 - computing / cpu, None, "of CPU time")
        yield Row("example_largest_job", max(job["peak_memory_mb"] for job in use.values()), None, "MB")
        yield Row("rerun_with_nothing_to_do", timed(lambda: gulfstock("run")), None, "s")

        needs = {name: job["needs"] for name, job in planned_jobs({}).items()}
        seconds = {name: job["wall_seconds"] for name, job in use.items()}
        for system in ("harp_seal", "mackerel", "consumption", "food_web"):
            total = sum(taken for name, taken in seconds.items() if name.startswith(system))
            yield Row(f"example_{system}_jobs", total, None, "s on one core")
        path = critical_path(seconds, needs)
        yield Row("critical_path", sum(seconds[job] for job in path), None, f"s: {' > '.join(path)}")
        for cores in CORES:
            yield Row(
                f"expected_on_{cores}_cores", wall_time(seconds, needs, cores), sum(seconds.values()), "s"
            )

        for table in MACKEREL_TABLES:
            add_year(Path(f"data/mackerel/{table}.csv"))
        yield Row("new_mackerel_year", gulfstock("run", "--", "--cores", "2")[0], wall, "s")
        started = time.perf_counter()
        jobs = planned_jobs(LARGE_GRAPH)
        yield Row("planning_5000_jobs", time.perf_counter() - started, None, f"s, {len(jobs)} jobs")
