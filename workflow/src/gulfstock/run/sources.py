"""Which files a config gives for each table: finding, reading and copying them."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.files import files_under
from gulfstock.io.names import correction
from gulfstock.io.paths import RESOURCES
from gulfstock.run.config import Config
from gulfstock.run.retrieval import manifest, retrieve
from gulfstock.run.systems import declaration
from gulfstock.system import Input

BUNDLED = "bundled:"
RETRIEVE = "retrieve:"


def _listed(names: str | Sequence[str] | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names or ())


@dataclass(frozen=True)
class Source:
    """One table, and the entries of `inputs` that name its files."""

    system: str
    table: str
    declared: Input
    entries: tuple[str, ...]

    @property
    def key(self) -> str:
        return f"{self.system}.inputs.{self.table}"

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
        return [self._path(entry) for entry in self.entries]

    def _path(self, entry: str) -> Path:
        if entry.startswith(RETRIEVE):
            name = entry.removeprefix(RETRIEVE)
            if name not in manifest():
                raise InputError(
                    f"{self.key}: '{name}' is not in the manifest. {correction(name, [*manifest()])}"
                )
            return retrieve(manifest()[name])
        path = (
            RESOURCES / entry.removeprefix(BUNDLED) if entry.startswith(BUNDLED) else Path(entry).expanduser()
        )
        if not path.exists() and Path(entry.replace("\\", "/")).exists():  # a path typed on Windows
            path = Path(entry.replace("\\", "/"))
        if not entry or not path.exists():
            start = "" if path.is_absolute() else " (a relative path starts from the folder where you run)"
            raise InputError(f"{self.key}: file '{entry}' does not exist{start}")
        if not (path.is_file() or (path.is_dir() and self.declared.folder)):
            raise InputError(f"{self.key}: '{entry}' is not a file")
        return path

    def read(self) -> xr.Dataset:
        paths = self.paths()
        return self.declared.read(paths if self.declared.many else paths[0], **self.declared.options)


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
        source = Source(system, table, declared, _listed(settings.inputs.get(table)))
        source = source if table in settings.inputs else source.default()
        if source.entries or declared.required:
            found[table] = source
    return found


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
