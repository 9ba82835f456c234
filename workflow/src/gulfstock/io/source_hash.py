"""A hash of the library code that a script or module uses, found from its imports without running it."""

import hashlib
import re
from functools import cache
from pathlib import Path

from gulfstock.io.paths import PACKAGE
from gulfstock.public import MOVED

_IMPORT = re.compile(
    r"^[ \t]*(?:from (gulfstock[\w.]*) import (\([^)]*\)|.*)|import (gulfstock[\w.]*))", re.MULTILINE
)
_TOP_IMPORT = re.compile(r"^(?:from|import) ([\w.]+)(?: import | as |$)", re.MULTILINE)
_DATA_SUFFIXES = {".yaml", ".html", ".css", ".j2", ".mplstyle"}

#: Plumbing that computes no result: a change to it makes nothing stale.
_PLUMBING = {"errors", "public", "io.files", "io.paths", "io.source_hash", "run.job", "run.ledger"}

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


@cache
def _imports(path: Path) -> frozenset[Path]:
    names = set()
    for origin, imported, plain in _IMPORT.findall(_text(path)):
        names |= {origin or plain, *(f"{origin}.{name}" for name in re.findall(r"\w+", imported))}
    names |= {home for name in names for home in MOVED.get(name, ())}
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
