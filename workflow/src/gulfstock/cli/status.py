"""`gulfstock status`: which jobs a run would do, and why."""

import os
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gulfstock.cli.run import snakemake_command
from gulfstock.errors import GulfstockError
from gulfstock.io.files import read_json
from gulfstock.run.config import default_file, read_yaml, validate
from gulfstock.run.state import STATUS_FILE

SHOWN = 4


def planned_jobs(given: Mapping[str, Any]) -> dict[str, Any]:
    """For each job of a dry run: the jobs that it `needs`, whether it is `stale`, and its own `reasons`."""
    with tempfile.TemporaryDirectory() as scratch:
        listing = Path(scratch, "status.json")
        done = subprocess.run(
            snakemake_command(given, ["--dry-run", "--quiet", "rules", "host", "--cores", "1"]),
            env={**os.environ, STATUS_FILE: str(listing)},
            capture_output=True,
            text=True,
        )
        if done.returncode:
            raise GulfstockError(done.stderr.strip().removeprefix("Error: "))
        return read_json(listing)


def _some(names: list[str]) -> str:
    return ", ".join(names[:SHOWN]) + (f" and {len(names) - SHOWN} more" if names[SHOWN:] else "")


def describe(jobs: Mapping[str, Any]) -> str:
    """The stale jobs: first those with a reason of their own, grouped by it, then those that follow."""
    by_reason, following = defaultdict(list), []
    for name, job in sorted(jobs.items()):
        if job["reasons"]:
            by_reason[_some(job["reasons"])].append(name)
        elif job["stale"]:
            following.append(name)
    lines = [f"  {_some(names)}: {reason}" for reason, names in by_reason.items()]
    if following:
        rules = sorted({name.partition(".")[0] for name in following})
        lines.append(f"  {len(following)} more rest on those: {', '.join(rules)}")
    return "\n".join(lines)


def status(config: Path | None) -> None:
    config = config or default_file()
    given = read_yaml(config)
    name = validate(given, str(config)).assessment
    jobs = planned_jobs(given)
    if stale := sum(job["stale"] for job in jobs.values()):
        print(f"'{name}': {stale} of {len(jobs)} jobs are stale.\n{describe(jobs)}")
    else:
        print(f"'{name}' is up to date: nothing to do ({len(jobs)} jobs).")
