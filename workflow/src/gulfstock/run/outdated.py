"""Old results must not pass for current ones, so a run sets them aside before its first job starts."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from gulfstock.io.files import write_text

#: What a reader opens first.
HEADLINE_FILES = ["report.html", "report.fr.html", "tables.xlsx", "headline.txt"]
HEADLINE_FILES += ["summary.csv", "summary.nc", "provenance.json"]
MARK, FOLDER = "NOT_CURRENT.txt", "outdated"
_WHY = f"""\
This assessment is not current: its last run is still going, or was partial, failed or interrupted.
Its earlier report and summary, where they no longer hold, are in {FOLDER}/. Other files here may be old too.
`gulfstock status` says what is stale, and `gulfstock run` brings it up to date.
"""


def set_aside(results: Path, files: Iterable[Path]) -> None:
    """Mark an assessment as not current, and move these files of it out of a reader's way."""
    write_text(results / MARK, _WHY)
    for file in filter(Path.exists, files):
        aside = results / FOLDER / file.relative_to(results)
        aside.parent.mkdir(parents=True, exist_ok=True)
        file.replace(aside)


def clear_outdated(results: Path) -> None:
    """Called once the report, which rests on all else, is current."""
    shutil.rmtree(results / FOLDER, ignore_errors=True)
    (results / MARK).unlink(missing_ok=True)
