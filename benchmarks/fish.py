"""SAM's ten test stocks against TMB, the command's start-up, and a fit of ten times the years."""

import os
import re
import statistics
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import xarray as xr

from benchmarks.harness import Row, Unavailable, peak_memory, peer, timed
from gulfstock import fish


def stocks() -> dict[str, Path]:
    """They lie beside the baseline scripts, since they may not be redistributed."""
    folder = Path(os.environ.get("GULFSTOCK_PEERS", "peers"), "../data/reference/sam")
    if not folder.is_dir():
        raise Unavailable("the stocks are in ../data/reference/sam from GULFSTOCK_PEERS, and were not found")
    return {path.name: path for path in sorted(folder.iterdir()) if path.is_dir()}


def simulated(data: xr.Dataset, copies: int) -> xr.Dataset:
    """A stock's recent years, repeated end to end and observed anew."""
    recent = data.sel(year=slice(1992, 2014))
    longer = recent.isel(year=np.tile(np.arange(recent.sizes["year"]), 2 * copies))
    longer = longer.assign_coords(year=np.arange(longer.sizes["year"]) + 1993)
    return fish.simulate(longer, fish.fit(longer), np.random.default_rng(0))[0]


def run() -> Iterator[Row]:
    folders, rows = stocks(), []
    printed = peer("fish.R", *folders.values()) or ""
    theirs = dict(re.findall(r"^(\w+): .*fit with errors ([\d.]+) s", printed, re.MULTILINE))
    for name, folder in folders.items():
        work = partial(fish.fit, fish.read_folder(folder))
        if reason := work().attrs["failure"]:
            raise RuntimeError(f"{name}: {reason}")
        rows.append(Row(f"fish_vs_tmb_{name}", timed(work, 3), float(theirs[name]) if theirs else None, "s"))
        yield rows[-1]
    baseline = statistics.geometric_mean(map(float, theirs.values())) if theirs else None
    yield Row("fish_vs_tmb", statistics.geometric_mean(row.ours for row in rows), baseline, "s")

    command = [sys.executable, "-m", "gulfstock", "fish", str(folders["north_sea_cod"])]
    yield Row(
        "fish_command", timed(lambda: subprocess.run(command, check=True, capture_output=True)), None, "s"
    )
    cod = fish.read_folder(folders["north_sea_cod"])
    tenfold, usual = (partial(fish.fit, simulated(cod, copies)) for copies in (10, 1))
    yield Row("fish_fit_time_10x", timed(tenfold, 3), timed(usual, 3), "s")
    yield Row("fish_fit_memory_10x", peak_memory(tenfold), peak_memory(usual), "MB")
