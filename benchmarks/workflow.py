"""The whole `example` and its reruns, each beside an earlier commit, and its time on more cores."""

import heapq
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import chdir
from functools import cache
from pathlib import Path

import yaml

from benchmarks.checkouts import EARLIER, Checkout, earlier_checkout
from benchmarks.harness import Row, timed
from gulfstock.cli.status import planned_jobs
from gulfstock.io.paths import BUNDLE
from gulfstock.run.config import read_yaml
from gulfstock.run.ledger import Ledger
from gulfstock.run.schedule import time_ahead
from tests.io.tables import add_year

MACKEREL_TABLES = [
    *("catch_at_age", "weight_at_age", "maturity_at_age", "fecundity_at_age"),
    *("fraction_female", "egg_index", "landings"),
]
CORES = (2, 32, 256)
CONFIG, RESULTS = Path("config/config.yaml"), Path("results/example")


def wall_time(seconds: Mapping[str, float], needs: Mapping[str, list[str]], cores: int) -> float:
    """When the last job ends, if each free core takes the ready job with the longest path ahead of it."""
    followers = {job: [other for other in needs if job in needs[other]] for job in needs}
    ahead = time_ahead(seconds, needs).__getitem__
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


def new_mackerel_year(checkout: Checkout, finished: Path, strategies: bool) -> float:
    """The seconds to bring a copy of a finished example up to date, with a year added to seven tables."""
    folder = shutil.copytree(finished, finished.with_name(f"{finished.name}-{strategies}"))
    if not strategies:
        given = read_yaml(folder / CONFIG)
        given["mackerel"].pop("strategies", None)
        (folder / CONFIG).write_text(yaml.safe_dump(given, sort_keys=False), encoding="utf-8")
    for table in MACKEREL_TABLES:
        add_year(folder / f"data/mackerel/{table}.csv")
    return checkout.run(folder)


def three_timings(checkout: Checkout, folder: Path) -> list[float]:
    """From nothing, with nothing to do, and with a new year but no strategies, which `EARLIER` lacks."""
    print(f"Timing {checkout.name}: a few minutes.", flush=True)
    return [
        checkout.example(folder),
        timed(lambda: checkout.run(folder), 3),
        new_mackerel_year(checkout, folder, strategies=False),
    ]


def job_rows(folder: Path, wall: float) -> Iterator[Row]:
    use = {record["job"]: record["use"] for record in Ledger(folder / RESULTS).records()}
    computing = sum(job["cpu_seconds"] - job["start_up_seconds"] for job in use.values())
    yield Row("example_share_not_computing", 1 - computing / (2 * wall), None, "of the two cores' time")
    yield Row("example_largest_job", max(job["peak_memory_mb"] for job in use.values()), None, "MB")
    with chdir(folder):
        needs = {name: job["needs"] for name, job in planned_jobs(read_yaml(CONFIG)).items()}
    seconds = {name: use[name]["wall_seconds"] for name in needs}
    for system in (*read_yaml(folder / CONFIG)["systems"], "strategies"):
        total = sum(taken for name, taken in seconds.items() if name.startswith(system))
        yield Row(f"example_{system}_jobs", total, None, "s on one core")
    path = critical_path(seconds, needs)
    yield Row("critical_path", sum(seconds[job] for job in path), None, f"s: {' > '.join(path)}")
    for cores in CORES:
        yield Row(f"expected_on_{cores}_cores", wall_time(seconds, needs, cores), sum(seconds.values()), "s")


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "now")
        now = Checkout("this checkout", BUNDLE, "tests.inference.kernel_results")
        ours = three_timings(now, folder)
        whole_year = new_mackerel_year(now, folder, strategies=True)
        yield from job_rows(folder, ours[0])
        yield Row("new_mackerel_year_with_strategies", whole_year, None, "s")
        earlier = earlier_checkout(Path(scratch, "code"))
        before = three_timings(earlier, Path(scratch, "earlier")) if earlier else [None] * len(ours)
        names = ("example_on_2_cores", "rerun_with_nothing_to_do", "new_mackerel_year")
        for name, seconds, baseline in zip(names, ours, before, strict=True):
            yield Row(name, seconds, baseline, f"s, against commit {EARLIER}")
