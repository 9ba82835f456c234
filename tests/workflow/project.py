"""An assessment folder, used as a biologist uses it: through the commands."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

import cf_units
import pandas as pd
import xarray as xr
import yaml

from gulfstock.io.files import files_under, read_json, sha256
from gulfstock.run.ledger import Ledger
from gulfstock.settings import merge
from tests.conftest import ROOT

REDUCED = yaml.safe_load(Path(__file__).with_name("reduced.yaml").read_text())


@dataclass
class Project:
    folder: Path
    command: tuple = (sys.executable, "-m", "gulfstock")
    environment: dict = field(default_factory=dict)

    @classmethod
    def new(cls, folder, *changes, **options):
        """`gulfstock init`, with the smallest settings that still run every rule."""
        folder.mkdir(parents=True)
        project = cls(folder, **options)
        project.gulfstock("init", ".")
        for change in (REDUCED, *changes):
            project.configure(change)
        return project

    @property
    def config(self):
        return self.folder / "config/config.yaml"

    @property
    def results(self):
        return self.folder / "results" / REDUCED["assessment"]

    def table(self, system, name):
        return self.folder / yaml.safe_load(self.config.read_text())[system]["inputs"][name]

    def configure(self, change):
        changed = merge(yaml.safe_load(self.config.read_text()), change)
        self.config.write_text(yaml.safe_dump(changed, sort_keys=False))

    def copy(self, folder):
        """Copy as `cp -r` does, with new timestamps, and without Snakemake's own notes."""
        shutil.copytree(
            self.folder, folder, copy_function=shutil.copyfile, ignore=shutil.ignore_patterns(".snakemake")
        )
        return Project(folder)

    def start(self, *arguments, **options):
        return subprocess.Popen(
            [*self.command, *map(str, arguments)],
            cwd=self.folder,
            env={**os.environ, **self.environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            **options,
        )

    def gulfstock(self, *arguments, succeeds=True, **options):
        process = self.start(*arguments, **options)
        printed = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, printed[-6000:]
        assert "Traceback" not in printed, printed[-6000:]
        return printed

    def run(self, *options, **expected):
        return self.gulfstock("run", "--", "--cores", "2", *options, **expected)

    def jobs(self):
        """The workflow's own account of its jobs, from a dry run of plain Snakemake."""
        listing = self.folder / "jobs.json"
        snakemake = (sys.executable, "-m", "snakemake", "--snakefile", ROOT / "Snakefile")
        environment = {**self.environment, "GULFSTOCK_STATUS_FILE": str(listing)}
        Project(self.folder, snakemake, environment).gulfstock("--cores", 1, "--dry-run")
        return read_json(listing)

    def stale(self):
        return {name for name, job in self.jobs().items() if job["stale"]}

    def records(self):
        return {record["job"]: record for record in Ledger(self.results).records()}

    def finish_times(self):
        return {path.stem: path.stat().st_mtime_ns for path in (self.results / "records").glob("*.json")}

    def snapshot(self):
        return {path: sha256(path) for path in files_under(self.results)}

    def summary(self):
        return pd.read_csv(self.results / "summary.csv")


def assert_same_numbers(one, other):
    assert len(one.summary()) > 10
    pd.testing.assert_frame_equal(one.summary(), other.summary(), check_exact=True)


def unstandard_units(results):
    """The numeric variables of a results folder that lack a `long_name`, or units that UDUNITS accepts."""
    found = []
    for path in results.rglob("*.nc"):
        with xr.open_datatree(path, decode_timedelta=False) as tree:
            numbers = [
                item
                for node in tree.subtree
                for item in node.variables.items()
                if item[1].dtype.kind in "biuf"
            ]
        for name, variable in numbers:
            units = variable.attrs.get("units")
            if not (units and variable.attrs.get("long_name") and cf_units.Unit(units).is_udunits()):
                found.append((path.name, name))
    return found


def wait_for(condition, process):
    deadline = time.monotonic() + 600
    while not condition():
        assert process.poll() is None, process.stdout.read()
        assert time.monotonic() < deadline
        time.sleep(0.001)
