"""What a benchmark module uses: its rows, timers, and the baseline scripts of other tools."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

#: The baselines that could not be run, each with its reason.
NOT_RUN: list[str] = []


class Unavailable(Exception):
    """A benchmark cannot run here. The message says why."""


@dataclass(frozen=True)
class Row:
    """Our figure and its baseline, measured in one run."""

    name: str
    ours: float
    baseline: float | None
    unit: str
    higher_is_better: bool = False

    @property
    def speedup(self) -> float | None:
        if not (self.baseline and self.ours):
            return None
        return self.ours / self.baseline if self.higher_is_better else self.baseline / self.ours


def timed(work: Callable[[], object], repeats: int = 5) -> float:
    """The median wall time, in seconds."""
    seconds = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - started)
    return statistics.median(seconds)


def peak_memory(work: Callable[[], object]) -> float:
    """The most megabytes that the work holds at once, NumPy's and Numba's arrays included."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def compile_seconds(prepare: Callable[[], Callable[[], object]]) -> float:
    """How much longer work takes the first time than the second, in a new process with an empty cache.

    ``prepare`` is a module's own function, which returns the work without compiling it.
    """
    code = (
        f"from {prepare.__module__} import {prepare.__name__} as prepare; work = prepare()\n"
        "from benchmarks.harness import timed; print(timed(work, 1) - timed(work, 1))"
    )
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"GULFSTOCK_CACHE": empty}
        return float(subprocess.check_output([sys.executable, "-c", code], env=environment))


def peer(script: str, *arguments: object) -> str | None:
    """What an R script in `GULFSTOCK_PEERS` prints, or None if it cannot be run."""
    folder = os.environ.get("GULFSTOCK_PEERS")
    if not folder:
        reason = "GULFSTOCK_PEERS is not set"
    elif not Path(folder, script).is_file():
        reason = f"it is not in {folder}"
    elif not shutil.which("Rscript"):
        reason = "Rscript is not installed"
    else:
        command = ["Rscript", str(Path(folder, script).resolve()), *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode == 0:
            return done.stdout
        reason = " ".join(done.stderr.split())[-300:]
    if f"{script}: {reason}" not in NOT_RUN:
        NOT_RUN.append(f"{script}: {reason}")
    return None
