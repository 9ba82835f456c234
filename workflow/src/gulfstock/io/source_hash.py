"""A hash of the library code that a script or module uses, found from its imports without running it."""

import hashlib
import re
import sys
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.util import resolve_name
from pathlib import Path

from gulfstock.io.paths import PACKAGE
from gulfstock.public import MOVED

_IMPORT = re.compile(
    r"^[ \t]*(?:from (gulfstock[\w.]*) import (\([^)]*\)|.*)|import (gulfstock[\w.]*))", re.MULTILINE
)
_TOP_IMPORT = re.compile(r"^(?:from|import) ([\w.]+)(?: import | as |$)", re.MULTILINE)
_DATA_SUFFIXES = {".yaml", ".html", ".css", ".j2", ".mplstyle"}

#: These decide whether and where a job runs, and not what it gives: a change makes nothing stale.
_PLUMBING = {"public", "io.source_hash", "run.ledger", "run.warm_client", "run.warm_start"}

#: The modules that word notices for a reader, with the catalogues that they need. Other jobs store
#: codes, so new wording refits nothing.
_WORDING = {"io/summary.py": "notices.en.yaml", "report/catalogue.py": "notices.*.yaml"}


def module_file(name: str) -> Path | None:
    """The file of a gulfstock module. A package has none: its ``__init__`` holds no computation."""
    path = PACKAGE.joinpath(*name.split(".")[1:]).with_suffix(".py")
    return path if path.is_file() else None


@cache
def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")  # line endings are normalised here


def _lazy_home(name: str) -> list[str]:
    """The module behind a public name that its package imports on first use: see `gulfstock.public`."""
    package, _, public = name.rpartition(".")
    table = PACKAGE.joinpath(*package.split(".")[1:], "__init__.py")
    homes = re.findall(r'"(\.[\w.]+)": "([\w ]+)"', _text(table)) if package and table.is_file() else []
    return [resolve_name(home, package) for home, names in homes if public in names.split()]


@cache
def _imports(path: Path) -> frozenset[Path]:
    names = set()
    for origin, imported, plain in _IMPORT.findall(_text(path)):
        names |= {origin or plain, *(f"{origin}.{name}" for name in re.findall(r"\w+", imported))}
    names |= {home for name in names for home in [*MOVED.get(name, ()), *_lazy_home(name)]}
    used = (module_file(name) for name in names if name.partition(".")[2] not in _PLUMBING)
    return frozenset(file for file in used if file)


@cache
def _data_beside(folder: Path) -> frozenset[Path]:
    found = (file for pattern in ("*", "text/*", "templates/*") for file in folder.glob(pattern))
    return frozenset(file for file in found if file.suffix in _DATA_SUFFIXES) - _named("notices.*.yaml")


@cache
def _named(pattern: str) -> frozenset[Path]:
    return frozenset(PACKAGE.rglob(pattern))


@cache
def _closure(path: Path) -> frozenset[Path]:
    found, waiting = {path}, [path]
    while waiting:
        new = _imports(waiting.pop()) - found
        found |= new
        waiting += new
    return frozenset(found)


@cache
def libraries(path: Path) -> frozenset[str]:
    """The other packages' modules that ``path``, and all it imports from gulfstock, load at their start."""
    names = {name for file in _closure(path) for name in _TOP_IMPORT.findall(_text(file))}
    return frozenset(name for name in names if not name.startswith("gulfstock"))


def first_imports(script: Path) -> list[str]:
    """The gulfstock modules that a script imports at its start."""
    return [name for name in _TOP_IMPORT.findall(_text(script)) if name.startswith("gulfstock.")]


@cache
def sources(path: Path, with_data: bool = True) -> dict[str, str]:
    """Short hashes of ``path`` and of all it imports from gulfstock, by name within the package.

    ``with_data`` adds the catalogues and templates that lie beside those modules, or in their `text/`
    and `templates/` folders.
    """
    found = set(_closure(path))
    if with_data:
        for folder in {file.parent for file in found if file.is_relative_to(PACKAGE) and file != path}:
            found |= _data_beside(folder)
        for module, pattern in _WORDING.items():
            found |= _named(pattern) if PACKAGE / module in found else set()

    def name(file: Path) -> str:
        return file.name if file == path else file.relative_to(PACKAGE).as_posix()

    return dict(sorted((name(file), hashlib.sha256(_text(file).encode()).hexdigest()[:16]) for file in found))


def whole_code(*folders: Path) -> str:
    """One hash of all the code and catalogues in these folders."""
    files = (file for folder in folders for file in sorted(folder.rglob("*")))
    texts = (_text(file) for file in files if file.suffix in {".py", ".smk", *_DATA_SUFFIXES})
    return hashlib.sha256("".join(texts).encode()).hexdigest()


def unload_others(script: Path) -> None:
    """Drop the loaded modules that a script does not name, or rest on, so that `unhashed` sees any use."""
    named = filter(None, map(module_file, re.findall(r"gulfstock\.[\w.]+", _text(script))))
    kept = _closure(script).union(*map(_closure, named))
    for name in [name for name in sys.modules if name.startswith("gulfstock.")]:
        if name.partition(".")[2] not in _PLUMBING and (file := module_file(name)) and file not in kept:
            package, _, last = name.rpartition(".")
            if vars(sys.modules[package]).get(last) is sys.modules.pop(name):
                delattr(sys.modules[package], last)


def unhashed(code: Mapping[str, str], params: Iterable[object]) -> list[str]:
    """The library's modules that this process has loaded in a way that `sources` did not see.

    Those that only unpickle ``params`` do not count, since a job's record holds the values themselves.
    """
    classes = (
        module_file(type(value).__module__)
        for value in params
        if type(value).__module__.startswith("gulfstock.")
    )
    excused = {file for home in classes if home for file in _closure(home)}
    names = (name for name in [*sys.modules] if name.startswith("gulfstock."))
    loaded = {module_file(name) for name in names if name.partition(".")[2] not in _PLUMBING} - excused
    return sorted({file.relative_to(PACKAGE).as_posix() for file in loaded if file} - set(code))
