"""Start local jobs from a process that has already imported their libraries.

Importing xarray, Numba and Matplotlib takes longer than most jobs. Each job is still a process of its
own, forked from one that has done nothing but import, so no job can affect another.
"""

import gc
import multiprocessing
import os
import runpy
import sys
import threading
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path

from gulfstock.io.source_hash import libraries

_ALWAYS = ["snakemake.iocontainers", "snakemake.logging", "xarray", "netCDF4"]

#: PyTensor fixes its compile folder when it is imported, and each job has its own.
_NEVER = ("pymc", "pytensor")


def _run(script: str, environment: Mapping[str, str]) -> None:
    os.environ.update(environment)
    gc.freeze()  # spare the collector, and copy-on-write, the libraries' objects
    runpy.run_path(script, run_name="__main__")


class Launcher:
    """Runs scripts, having imported once the libraries that two or more of them need."""

    def __init__(self, scripts: Iterable[Path]) -> None:
        wanted = Counter(name for script in scripts for name in libraries(script))
        shared = sorted(name for name, count in wanted.items() if count > 1 and not name.startswith(_NEVER))
        # multiprocessing runs a console script's imports again in each child, so they are loaded first too.
        entry = [] if sys.modules["__main__"].__spec__ else ["snakemake.cli"]
        warm = ["gulfstock.run.warm_numba"] if "numba" in shared else []
        self._context = multiprocessing.get_context("forkserver")
        self._context.set_forkserver_preload([__name__, *_ALWAYS, *entry, *shared, *warm])
        self._starting = threading.Lock()

    def run(self, script: str, environment: Mapping[str, str]) -> int:
        """Run a script to its end, and return its exit status: minus the signal's number if it was killed."""
        process = self._context.Process(target=_run, args=(script, environment))
        with self._starting:
            process.start()
            # Otherwise the next start() polls this process while join() does, and its status is lost.
            multiprocessing.process._children.discard(process)  # type: ignore[attr-defined]
        process.join()
        status = process.exitcode
        process.close()
        return status or 0
