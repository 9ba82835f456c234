"""The `SHA256SUMS` of an archive, in the form that `sha256sum -c` reads."""

import re
from pathlib import Path

from gulfstock.errors import GulfstockError
from gulfstock.io.files import files_under, sha256, write_text

NAME = "SHA256SUMS"

_LINE = re.compile(r"(\\?)([0-9a-f]{64}) [ *](.+)")


def _names(folder: Path) -> list[str]:
    names = (path.relative_to(folder).as_posix() for path in files_under(folder))
    return [name for name in names if name != NAME]


def _line(checksum: str, name: str) -> str:
    escaped = name.replace("\\", "\\\\").replace("\n", "\\n")
    return ("\\" if escaped != name else "") + f"{checksum}  {escaped}\n"


def write(folder: Path) -> None:
    write_text(folder / NAME, "".join(_line(sha256(folder / name), name) for name in _names(folder)))


def read(folder: Path) -> dict[str, str]:
    """Each listed file's checksum."""
    if not (folder / NAME).is_file():
        raise GulfstockError(f"{folder} is not an archive, or its {NAME} is missing.")
    listed = {}
    lines = (folder / NAME).read_text(encoding="utf-8-sig", errors="replace").rstrip("\n").split("\n")
    for number, line in enumerate(lines, start=1):
        if not (match := _LINE.fullmatch(line)):
            raise GulfstockError(f"{folder / NAME}, line {number}: damaged: not a checksum and a file name.")
        escaped, checksum, name = match.groups()
        if escaped:
            name = re.sub(r"\\(.)", lambda found: "\n" if found[1] == "n" else found[1], name)
        if Path(name).is_absolute() or ".." in Path(name).parts:
            raise GulfstockError(f"{folder / NAME}, line {number}: {name} is outside the archive.")
        listed[name] = checksum
    return listed


def verify(folder: Path) -> list[str]:
    """A line for each file that is missing, changed or added. A rerun's own `results/` is passed over."""
    listed = read(folder)
    faults = []
    for name, checksum in listed.items():
        if not (folder / name).is_file():
            faults.append(f"missing: {name}")
        elif sha256(folder / name) != checksum:
            faults.append(f"changed: {name}")
    added = (name for name in _names(folder) if name not in listed and not name.startswith("results/"))
    return faults + [f"added: {name}" for name in added]
