"""Which files a config gives for each table: finding, reading and copying them."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.files import files_under
from gulfstock.io.names import correction
from gulfstock.io.paths import RESOURCES
from gulfstock.run.config import Config
from gulfstock.run.retrieval import Remote, manifest, retrieve
from gulfstock.run.systems import declaration
from gulfstock.settings import dug
from gulfstock.system import Input

BUNDLED = "bundled:"
RETRIEVE = "retrieve:"


def _listed(names: str | Sequence[str] | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names or ())


def typed_path(entry: str) -> Path:
    """A path from the config, which may start with `~` or have been typed on Windows."""
    path, with_slashes = Path(entry).expanduser(), Path(entry.replace("\\", "/"))
    return with_slashes if not path.exists() and with_slashes.exists() else path


@dataclass(frozen=True)
class Source:
    """One table, and the entries of `inputs` that name its files."""

    system: str
    table: str
    declared: Input
    entries: tuple[str, ...]

    @property
    def place(self) -> tuple[str, ...]:
        """The keys that name its files, within the system's section."""
        return self.declared.place or ("inputs", self.table)

    @property
    def key(self) -> str:
        return ".".join([self.system, *self.place])

    def default(self) -> "Source":
        """The same table from the bundled files."""
        entries = tuple(BUNDLED + name for name in _listed(self.declared.bundled))
        return Source(self.system, self.table, self.declared, entries)

    def paths(self) -> list[Path]:
        """The files, retrieved if need be."""
        if not self.entries:
            raise InputError(f"{self.key}: this table is needed: name its file")
        if len(self.entries) > 1 and not self.declared.many:
            raise InputError(f"{self.key}: takes one file, not a list")
        if self.declared.files_of_folder:
            return self._files(self.entries[0])
        return [self._path(entry) for entry in self.entries]

    def remotes(self, entry: str) -> list[Remote]:
        """The files of the manifest that an entry names."""
        if not entry.startswith(RETRIEVE):
            return []
        name, whole = entry.removeprefix(RETRIEVE).rstrip("/"), self.declared.files_of_folder
        return [
            one for one in manifest().values() if (one.file.rpartition("/")[0] if whole else one.file) == name
        ]

    def _files(self, entry: str) -> list[Path]:
        if remotes := self.remotes(entry):
            return sorted(map(retrieve, remotes))
        if not (folder := self._path(entry)).is_dir():
            raise InputError(f"{self.key}: '{entry}' is not a folder")
        if not (files := sorted(one for one in folder.iterdir() if one.is_file() and one.name[0] != ".")):
            raise InputError(f"{self.key}: '{entry}' holds no files")
        return files

    def _path(self, entry: str) -> Path:
        if entry.startswith(RETRIEVE):
            name = entry.removeprefix(RETRIEVE)
            if name not in manifest():
                raise InputError(
                    f"{self.key}: '{name}' is not in the manifest. {correction(name, [*manifest()])}"
                )
            return retrieve(manifest()[name])
        path = RESOURCES / entry.removeprefix(BUNDLED) if entry.startswith(BUNDLED) else typed_path(entry)
        if not entry or not path.exists():
            start = "" if path.is_absolute() else " (a relative path starts from the folder where you run)"
            what = "folder" if self.declared.files_of_folder else "file"
            raise InputError(f"{self.key}: {what} '{entry}' does not exist{start}")
        if not (
            path.is_file() or (path.is_dir() and (self.declared.folder or self.declared.files_of_folder))
        ):
            raise InputError(f"{self.key}: '{entry}' is not a file")
        return path

    def read(self) -> xr.Dataset:
        paths = self.paths()
        several = self.declared.many or self.declared.files_of_folder
        return self.declared.read(paths if several else paths[0], **self.declared.options)


def unknown_tables(config: Config, system: str) -> Iterator[str]:
    """A fault for each name under `inputs` or `stand_ins` that is not one of the system's tables."""
    settings = config.section(system)
    known = list(declaration(system).tables(settings))
    for section, names in (("inputs", settings.inputs), ("stand_ins", settings.stand_ins)):
        for name in names:
            if name not in known:
                yield f"unknown key '{system}.{section}.{name}'. {correction(name, known)}"


def sources_of(config: Config, system: str) -> dict[str, Source]:
    """The system's tables, less the optional ones that have no file."""
    settings = config.section(system)
    found = {}
    for table, declared in declaration(system).tables(settings).items():
        declared = (
            replace(declared, bundled=None)
            if getattr(settings, "own", False) and table not in settings.inputs
            else declared
        )
        source = Source(system, table, declared, _listed(dug(settings, declared.place or ("inputs", table))))
        source = source if declared.place or table in settings.inputs else source.default()
        if source.entries or declared.required:
            found[table] = source
    return found


def copy(source: Path, target: Path) -> None:
    """Copy a file, or a folder's files, with new permissions: the originals may be read-only."""
    for file in files_under(source) if source.is_dir() else [source]:
        destination = target / file.relative_to(source)
        destination.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, destination)


def copy_inputs(config: Config, system: str, root: Path, folder: str) -> dict[str, Any]:
    """Copy a system's files into ``root/folder/system``; return the settings that name them from ``root``.

    Files keep their names, since some readers take a colony or a sex from them.
    """
    settings: dict[str, Any] = {}
    taken: dict[Path, Path] = {}
    for table, source in sources_of(config, system).items():
        entries: list[str] = []
        for number, path in enumerate(source.paths(), start=1):
            within = [table] if source.declared.files_of_folder else []
            entry = Path(folder, system, *within, path.resolve().name if path.is_dir() else path.name)
            if taken.setdefault(entry, path) != path:
                entry = entry.parent / f"{table}_{number}" / entry.name
            copy(path, root / entry)
            entries = [entry.parent.as_posix()] if within else [*entries, entry.as_posix()]
        level = settings
        for key in source.place[:-1]:
            level = level.setdefault(key, {})
        level[source.place[-1]] = entries if len(entries) > 1 else entries[0]
    return settings
