"""`gulfstock archive`, `verify` and `compare`."""

from pathlib import Path
from typing import Any

from gulfstock.archive import checksums
from gulfstock.archive.bridge import bridge
from gulfstock.archive.bridge_text import text
from gulfstock.archive.freeze import freeze, new_folder
from gulfstock.cli.status import describe, planned_jobs
from gulfstock.errors import GulfstockError
from gulfstock.io.output import write_csv
from gulfstock.io.paths import ARCHIVES, RESULTS
from gulfstock.run import state
from gulfstock.run.config import default_file, load_config, read_yaml
from gulfstock.run.outdated import MARK
from gulfstock.run.state import require_readable
from gulfstock.run.stock import settled
from gulfstock.settings import merge


def _config_of(assessment: str | None) -> dict[str, Any]:
    """The config of an assessment's last run, read again from its files so that later edits count."""
    found = sorted(path.name for path in RESULTS.glob("*") if state.last_run(path))
    if assessment is None and found:
        assessment = found[0] if len(found) == 1 else load_config(default_file()).assessment
    if assessment not in found:
        problem = (
            f"There are no results of '{assessment}' here." if assessment else "There are no results here."
        )
        choice = (
            f"Give --assessment, one of: {', '.join(found)}." if found else "Run one first: `gulfstock run`."
        )
        raise GulfstockError(f"{problem} {choice}")
    last = state.last_run(RESULTS / str(assessment)) or {}
    if all(Path(file).is_file() for file in last["files"]):
        given: dict[str, Any] = {}
        for layer in [*(read_yaml(Path(file)) for file in last["files"]), last["overrides"]]:
            given = merge(given, layer)
        if load_config(given).assessment == assessment:
            return given
    return {**last["config"], "assessment": assessment}


def archive(name: str, assessment: str | None, config: Path | None) -> None:
    new_folder(name)
    given = read_yaml(config) if config else _config_of(assessment)
    given = {**given, "assessment": assessment} if assessment else given
    loaded = load_config(given)
    loaded, _ = settled(loaded, loaded.systems)
    with state.lock(RESULTS / loaded.assessment):
        jobs = planned_jobs(given)
        if any(job["stale"] for job in jobs.values()):
            raise GulfstockError(
                f"'{loaded.assessment}' is stale or incomplete, so it was not archived. Run it again first.\n"
                + describe(jobs)
            )
        folder = freeze(name, loaded, jobs)
    print(f"Archived '{loaded.assessment}' as {folder}/ ({len(checksums.read(folder))} files).")


def _folder(path: Path) -> Path:
    """A path, or else the name of an archive or an assessment."""
    for folder in (path, ARCHIVES / path, RESULTS / path):
        if folder.is_dir():
            return folder
    raise GulfstockError(f"{path} is not a folder, nor the name of an archive or assessment in {RESULTS}/.")


def verify(path: Path) -> int:
    folder = _folder(path)
    faults = checksums.verify(folder)
    if faults:
        print("\n".join([*faults, f"{folder} is not as it was archived."]))
        return 1
    require_readable(folder)
    print(f"{folder} is intact: {len(checksums.read(folder))} files match their checksums.")
    return 0


def compare(before: Path, after: Path, csv: Path | None) -> None:
    before, after = _folder(before), _folder(after)
    for folder in (before, after):
        if (folder / MARK).exists():
            raise GulfstockError(f"{folder} is not current: its last run did not finish. Run it again first.")
    found = bridge(before, after)
    print(f"From {before} to {after}\n\n{text(found)}")
    if csv:
        write_csv(found.rows, csv)
