"""Other people's public files, retrieved by pinned URL and checksum."""

import csv
import os
import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gulfstock.errors import InputError
from gulfstock.io.files import atomic, sha256
from gulfstock.io.paths import CACHE, RESOURCES

MIRROR = "GULFSTOCK_MIRROR"
TIMEOUT_SECONDS = 30


class UnreachableError(InputError):
    """A download failed, so others are not worth waiting for."""


@dataclass(frozen=True)
class Remote:
    """A row of `resources/manifest.csv`."""

    file: str
    url: str
    sha256: str
    credit: str
    licence: str


@cache
def manifest() -> dict[str, Remote]:
    with (RESOURCES / "manifest.csv").open(encoding="utf-8", newline="") as rows:
        return {row["file"]: Remote(**row) for row in csv.DictReader(rows)}


def retrieve(remote: Remote, folder: Path = CACHE / "retrieved") -> Path:
    """Put a checked copy of the file in ``folder``: from the mirror, an earlier retrieval or its URL."""
    target = folder / remote.file
    kept = target.is_file() and sha256(target) == remote.sha256
    mirrored = Path(os.environ[MIRROR], remote.file) if os.environ.get(MIRROR) else None
    if mirrored and mirrored.is_file() and mirrored.resolve() != target.resolve():
        if (found := sha256(mirrored)) != remote.sha256:
            raise InputError(
                f"{mirrored}: wrong checksum: its SHA-256 is {found}, and the manifest pins {remote.sha256}. "
                "Fill the mirror again with `gulfstock fetch`, or name the file by its path under `inputs`."
            )
        if not kept:
            with atomic(target) as partial:
                shutil.copyfile(mirrored, partial)
    elif not kept:
        _download(remote, target)
    return target


def _download(remote: Remote, target: Path) -> None:
    import pooch

    try:
        with atomic(target) as partial:
            pooch.HTTPDownloader(timeout=TIMEOUT_SECONDS)(remote.url, str(partial), None)
            if (found := sha256(partial)) != remote.sha256:
                raise InputError(
                    f"{remote.file}: wrong checksum: {remote.url} gave SHA-256 {found}, and the manifest "
                    f"pins {remote.sha256}. The download was discarded. Try again, or ask the file's authors."
                )
    except OSError as error:  # which the errors of `requests` are
        where = f"It is not in the mirror {os.environ[MIRROR]} either. " if os.environ.get(MIRROR) else ""
        raise UnreachableError(
            f"{remote.file}: could not be retrieved from {remote.url} ({type(error).__name__}). {where}"
            f"On a machine with a network, run `gulfstock fetch FOLDER`, then set {MIRROR}=FOLDER here."
        ) from None
