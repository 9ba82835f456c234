"""Who is running an assessment, how it was last run, and what a run says as it ends."""

import errno
import fcntl
from pathlib import Path
from typing import IO, Any

from gulfstock.errors import GulfstockError
from gulfstock.io.files import read_json
from gulfstock.io.paths import FORMAT_VERSION
from gulfstock.run.outdated import MARK

#: Names the user's config files, a line each, when the workflow is handed a resolved copy of them.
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


def last_run(results: Path) -> dict[str, Any] | None:
    return read_json(results / ".last_run.json")


def require_readable(folder: Path) -> None:
    """Refuse an archive or results from a later format than this version knows."""
    for name in ("archive.json", "provenance.json"):
        version = (read_json(folder / name) or {}).get("format_version", FORMAT_VERSION)
        if version > FORMAT_VERSION:
            raise GulfstockError(f"{folder} has format version {version}. Upgrade gulfstock to open it.")


def ending(results: Path) -> str:
    """The headline numbers if they are current, and where the results are."""
    headline = results / "headline.txt"
    if (results / MARK).exists() or not headline.exists():
        return f"\n{results}/ is not complete and current, so there is no headline. See `gulfstock status`."
    lines = ["", headline.read_text(encoding="utf-8").rstrip(), "", f"Results are in {results}/"]
    names = ("report.html", "report.fr.html", "advice", "summary.csv", "tables", "figures")
    return "\n".join(lines + [f"  {results / name}" for name in names if (results / name).exists()])
