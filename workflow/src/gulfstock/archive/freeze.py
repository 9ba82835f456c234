"""Freezing an assessment as a folder that holds all that is needed to read it or run it again."""

import shutil
import subprocess
import uuid
import zipfile
from collections.abc import Collection
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import distributions
from pathlib import Path

import yaml

from gulfstock import __version__
from gulfstock.archive import checksums
from gulfstock.errors import GulfstockError
from gulfstock.io.files import PARTIAL, files_under, write_json, write_text
from gulfstock.io.paths import ARCHIVES, BUNDLE, BUNDLED, FORMAT_VERSION, PACKAGE, RESULTS
from gulfstock.run import advisory
from gulfstock.run.config import Config, safe_name
from gulfstock.run.ledger import Ledger
from gulfstock.run.sources import copy, copy_inputs
from gulfstock.settings import merge


def new_folder(name: str) -> Path:
    """Where a new archive goes. Refuses a name that is taken, or that would leave `results/archive/`."""
    try:
        folder = ARCHIVES / safe_name(name)
    except ValueError as error:
        raise GulfstockError(f"{name!r} cannot name an archive: {error}.") from None
    if folder.exists() or folder.is_symlink():
        raise GulfstockError(f"{folder} already exists, and an archive is never overwritten.")
    return folder


def freeze(name: str, config: Config, jobs: Collection[str]) -> Path:
    """Archive the outputs of an assessment's jobs. The folder appears whole or not at all."""
    folder, results = new_folder(name), RESULTS / config.assessment
    partial = ARCHIVES / f"{PARTIAL}{uuid.uuid4().hex}"
    records = [record for record in Ledger(results).records() if record["job"] in jobs]
    made = [results / file for record in records for file in (*record["outputs"], *record["products"])]
    notes = [
        results / file
        for job in jobs
        for file in (f"records/{job}.json", f"logs/{job}.log", f"benchmarks/{job}.tsv")
    ]
    try:
        for path in [*made, *filter(Path.exists, notes)]:
            copy(path, partial / path.relative_to(results))
        _write_config(config, partial)
        copy(BUNDLE / "requirements.lock", partial / "requirements.lock")
        _write_code(partial / "code.zip")
        write_json(partial / "archive.json", _description(name, config))
        checksums.write(partial)
        partial.rename(new_folder(name))
    finally:
        shutil.rmtree(partial, ignore_errors=True)
    return folder


def _write_config(config: Config, folder: Path) -> None:
    """Every setting, defaults included, with the inputs pointing to the archive's own copies."""
    resolved = config.model_dump(
        mode="json", include={"assessment", "seed", "systems", "show_unsound", *config.systems}
    )
    for system in config.systems:
        resolved[system] = merge(resolved[system], copy_inputs(config, system, folder, "raw"))
    resolved["advisory"] = config.advisory.model_dump(mode="json") | advisory.copy_files(
        config, folder, "raw"
    )
    write_text(folder / "config.yaml", yaml.safe_dump(resolved, sort_keys=False, allow_unicode=True))


def _write_code(path: Path) -> None:
    """The package, laid out as it is when installed from a wheel."""
    members = {file.relative_to(PACKAGE.parent): file for file in files_under(PACKAGE)}
    for part in (BUNDLE / name for name in BUNDLED):
        for file in files_under(part) if part.is_dir() else [part]:
            members["gulfstock/bundle" / file.relative_to(BUNDLE)] = file
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as code:
        for name, file in members.items():
            if "__pycache__" not in name.parts:
                code.write(file, name)


def _description(name: str, config: Config) -> dict[str, object]:
    commit = ""
    if (BUNDLE / ".git").exists():
        with suppress(OSError):
            describe = ["git", "-C", str(BUNDLE), "describe", "--always", "--dirty", "--abbrev=40"]
            commit = subprocess.run(describe, capture_output=True, text=True).stdout.strip()
    return {
        "format_version": FORMAT_VERSION,
        "name": name,
        "assessment": config.assessment,
        "created": datetime.now(UTC).isoformat(timespec="seconds"),
        "package_version": __version__,
        "git_commit": commit,
        "installed": dict(sorted((found.name, found.version) for found in distributions())),
    }
