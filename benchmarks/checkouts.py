"""The example as one version of gulfstock runs it: this one, or an earlier commit in the same environment."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import yaml

from benchmarks.harness import NOT_RUN, Unavailable
from gulfstock.inference.compiled import cache_folder
from gulfstock.io.paths import BUNDLE
from gulfstock.run.config import read_yaml
from gulfstock.settings import merge

EARLIER = "354c451"


@dataclass(frozen=True)
class Checkout:
    name: str
    root: Path
    #: A module of its tests that calls each of its kernels.
    kernels: str

    def python(self, folder: Path, *arguments: str) -> float:
        """Run a module with this checkout's library ahead of the installed one. Returns the seconds."""
        environment = os.environ | {"PYTHONPATH": str(self.root / "workflow/src")}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed library has its bytecode
        started = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-m", *arguments], cwd=folder, env=environment, capture_output=True, text=True
        )
        if done.returncode:
            raise Unavailable(f"`{' '.join(arguments)}` failed for {self.name}:\n{done.stderr[-2000:]}")
        return time.perf_counter() - started

    def run(self, folder: Path) -> float:
        return self.python(folder, "gulfstock", "run", "--", "--cores", "2")

    def example(self, folder: Path) -> float:
        """The seconds that its own `config/config.yaml` takes from nothing, on copies of its tables.

        A run that had to compile a kernel does not count, and is made again.
        """
        self.python(self.root, self.kernels)
        self.python(folder.parent, "gulfstock", "init", folder.name)
        config = folder / "config/config.yaml"
        given = merge(read_yaml(config), read_yaml(self.root / "config/config.yaml"))
        config.write_text(yaml.safe_dump(given, sort_keys=False), encoding="utf-8")
        compiled, seconds = set(cache_folder().glob("*")), self.run(folder)
        if set(cache_folder().glob("*")) == compiled:
            return seconds
        print(f"That took {seconds:.0f} s, but compiled some kernels. Timing it again.", flush=True)
        shutil.rmtree(folder / "results")
        return self.run(folder)


def earlier_checkout(folder: Path) -> Checkout | None:
    """The commit `EARLIER`, taken out of git into this folder, or None if the history is not at hand."""
    archive = folder.with_suffix(".zip")
    try:
        subprocess.run(
            ["git", "archive", "--output", archive, EARLIER], cwd=BUNDLE, capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        NOT_RUN.append(
            f"commit {EARLIER}: git cannot find it here, so its cells are empty. It needs a full clone."
        )
        return None
    shutil.unpack_archive(archive, folder)
    return Checkout(f"commit {EARLIER}", folder, "tests.core.kernel_results")
