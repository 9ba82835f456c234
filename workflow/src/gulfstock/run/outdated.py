"""Old results must not pass for current ones, so a run sets them aside before its first job starts."""

import shutil
from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path

from gulfstock.io.files import sha256, write_text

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


def keep_edited(drafts: Iterable[Path], written: Mapping[Path, str]) -> list[Path]:
    """Advisory reports are for editing. Move those that are not as a run wrote them to where none will."""
    kept = []
    for draft in filter(Path.is_file, drafts):
        if (now := sha256(draft)) != written.get(draft):
            saved = date.fromtimestamp(draft.stat().st_mtime)
            (folder := draft.with_name("edited")).mkdir(exist_ok=True)
            kept.append(draft.replace(folder / f"{draft.stem}.{saved}.{now[:6]}{draft.suffix}"))
    return kept


def clear_outdated(results: Path) -> None:
    """Called once the report, which rests on all else, is current."""
    shutil.rmtree(results / FOLDER, ignore_errors=True)
    (results / MARK).unlink(missing_ok=True)
