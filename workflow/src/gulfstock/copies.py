"""Copies of an assessment's input files, for `init` and for archives."""

import shutil
from pathlib import Path

from gulfstock.config import Config
from gulfstock.files import files_under
from gulfstock.sources import sources_of


def copy(source: Path, target: Path) -> None:
    """Copy a file, or a folder's files, with new permissions: the originals may be read-only."""
    for file in files_under(source) if source.is_dir() else [source]:
        destination = target / file.relative_to(source)
        destination.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, destination)


def copy_inputs(config: Config, system: str, root: Path, folder: str) -> dict[str, str | list[str]]:
    """Copy a system's files into ``root/folder/system``; return the `inputs` that name them from ``root``.

    Files keep their names, since some readers take a colony or a sex from them.
    """
    inputs: dict[str, str | list[str]] = {}
    taken: dict[Path, Path] = {}
    for table, source in sources_of(config, system).items():
        entries = []
        for number, path in enumerate(source.paths(), start=1):
            entry = Path(folder, system, path.resolve().name if path.is_dir() else path.name)
            if taken.setdefault(entry, path) != path:
                entry = entry.parent / f"{table}_{number}" / entry.name
            copy(path, root / entry)
            entries.append(entry.as_posix())
        inputs[table] = entries if len(entries) > 1 else entries[0]
    return inputs
