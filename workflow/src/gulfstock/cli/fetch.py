"""`gulfstock fetch`: fill a mirror on a machine with a network."""

import os
from pathlib import Path

from gulfstock.errors import GulfstockError
from gulfstock.run.config import load_config
from gulfstock.run.retrieval import MIRROR, manifest, retrieve
from gulfstock.run.sources import sources_of


def fetch(folder: Path | None, config: Path | None) -> None:
    """Retrieve all the files of the manifest, or those that a config names."""
    if folder is None and not os.environ.get(MIRROR):
        raise GulfstockError(f"Name the mirror's folder: `gulfstock fetch DIR`, or set {MIRROR}.")
    folder = folder or Path(os.environ[MIRROR])
    remotes = list(manifest().values())
    if config:
        loaded = load_config(config)
        tables = [source for system in loaded.systems for source in sources_of(loaded, system).values()]
        named = {remote for source in tables for entry in source.entries for remote in source.remotes(entry)}
        remotes = [remote for remote in remotes if remote in named]
    for remote in remotes:
        print(retrieve(remote, folder), flush=True)
    print(
        f"{len(remotes)} files are in the mirror, with the right checksums. Set {MIRROR}={folder.resolve()}"
    )
