"""Which files a config gives for each table, and reading them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType

import xarray as xr

from gulfstock.config import Config, nearest
from gulfstock.errors import InputError
from gulfstock.inputs import Input
from gulfstock.paths import RESOURCES
from gulfstock.retrieval import manifest, retrieve

BUNDLED = "bundled:"
RETRIEVE = "retrieve:"


def system_module(system: str) -> ModuleType:
    """The module with a system's ``inputs`` and ``check``."""
    return import_module(f"gulfstock.{system}.system")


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
                    f"{self.key}: '{name}' is not in the manifest. {nearest(name, [*manifest()])}"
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
    known = list(system_module(system).inputs(settings))
    for section, names in (("inputs", settings.inputs), ("stand_ins", settings.stand_ins)):
        for name in names:
            if name not in known:
                yield f"unknown key '{system}.{section}.{name}'. {nearest(name, known)}"


def sources_of(config: Config, system: str) -> dict[str, Source]:
    """The system's tables, less the optional ones that have no file."""
    settings = config.section(system)
    found = {}
    for table, declared in system_module(system).inputs(settings).items():
        source = Source(system, table, declared, _listed(settings.inputs.get(table)))
        source = source if table in settings.inputs else source.default()
        if source.entries or declared.required:
            found[table] = source
    return found
