"""Who is running an assessment, and with what config it was last run."""

import errno
import fcntl
from pathlib import Path
from typing import IO, Any

from gulfstock.errors import GulfstockError
from gulfstock.io.files import PARTIAL, read_json, write_json
from gulfstock.io.paths import FORMAT_VERSION

#: Names the user's config file when the workflow is handed a resolved copy of it.
CONFIG_FILE = "GULFSTOCK_CONFIG_FILE"
#: Names a file in which a dry run lists the stale jobs.
STATUS_FILE = "GULFSTOCK_STATUS_FILE"


def lock(results: Path) -> IO[str]:
    """Hold an assessment until the returned file is closed.

    The operating system lets go when the process ends, however it ends, so there is never a lock to
    remove. On a file system without locks, runs go ahead unlocked: they still write whole files only.
    """
    results.mkdir(parents=True, exist_ok=True)
    held = (results / ".lock").open("a")
    try:
        fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EAGAIN, errno.EACCES):
            held.close()
            raise GulfstockError(
                f"Another run is working on {results}. Wait for it to end, or choose another `assessment`."
            ) from None
    return held


def begin(results: Path, config: dict[str, Any], files: list[str], overrides: dict[str, Any]) -> None:
    """Clear what a killed run left half written, and note the config for `status` and `archive`."""
    for partial in results.rglob(f"{PARTIAL}*"):
        partial.unlink(missing_ok=True)
    state = {"format_version": FORMAT_VERSION, "config": config, "files": files, "overrides": overrides}
    if last_run(results) != state:
        write_json(results / ".last_run.json", state)


def last_run(results: Path) -> dict[str, Any] | None:
    return read_json(results / ".last_run.json")


def ending(results: Path) -> str:
    """The headline numbers, and where the results are."""
    headline = results / "headline.txt"
    lines = ["", headline.read_text(encoding="utf-8").rstrip(), ""] if headline.exists() else [""]
    lines.append(f"Results are in {results}/")
    names = ("report.html", "report.fr.html", "summary.csv", "tables", "figures")
    return "\n".join(lines + [f"  {results / name}" for name in names if (results / name).exists()])
