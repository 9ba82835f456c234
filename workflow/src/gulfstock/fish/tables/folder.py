"""A stock as SAM's users keep it: a folder of Lowestoft files, and perhaps a `model.cfg`."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from gulfstock.errors import InputError, placed
from gulfstock.fish.tables.configuration import Configuration
from gulfstock.fish.tables.dataset import Observed, Table, laid_out
from gulfstock.io.delimited import text_lines
from gulfstock.io.limits import read_bytes
from gulfstock.io.lowestoft import MAX_LOWESTOFT_BYTES, Block, read_blocks
from gulfstock.notices import Notice, note, warning

_BIOLOGY = {"sw": "weight", "mo": "maturity", "nm": "natural_mortality", "pf": "f_before", "pm": "m_before"}
_CATCH = {"cw": "catch_weight", "lf": "landed", "lw": "landings_weight", "dw": "discards_weight"}
_NEEDED = {
    "cn": "catch numbers",
    "sw": "stock weights",
    "mo": "maturity",
    "nm": "natural mortality",
    "survey": "surveys",
}
#: The names that the VPA suite gave to the same files.
_OLDER = {"canum": "cn", "weca": "cw", "west": "sw", "matprop": "mo", "natmor": "nm", "fprop": "pf"}
_OLDER |= {"mprop": "pm", "fleet": "survey", "tun": "survey", "surveys": "survey"}
_STEMS = "|".join([*_OLDER, *_NEEDED, *_BIOLOGY, *_CATCH])
_DATA = re.compile(rf"(?P<prefix>.*?)(?P<stem>{_STEMS})(?:_(?P<fleet>\d+))?\.(?:dat|txt)")
_LACKING = {
    "summed fleets": re.compile(r".*cn_sum.*\.dat"),
    "tags": re.compile(r"(.*[_\W])?(tags?|tagging|recap(tures?)?)([_\W\d].*)?\.(dat|txt|csv)"),
}


class _Folder:
    """Sorts a folder's files by what they hold, and reads them."""

    def __init__(self, paths: Sequence[Path], place: str) -> None:
        self.place, self.paths = place, [path for path in paths if not path.name.startswith((".", "~"))]
        self.notices: list[Notice] = []
        self.faults = [
            f"{path}: gulfstock has no {what}. Move this file away to fit the stock without them"
            for what, pattern in _LACKING.items()
            for path in self.paths
            if pattern.fullmatch(path.name.lower())
        ]
        self._unread = set(self.paths)
        self._found: dict[str, dict[str, dict[int, list[Path]]]] = defaultdict(lambda: defaultdict(dict))
        for path in self.paths:
            if match := _DATA.fullmatch(path.name.lower()):
                by_fleet = self._found[_OLDER.get(match["stem"], match["stem"])][match["prefix"]]
                by_fleet.setdefault(int(match["fleet"] or -1), []).append(path)
        prefixes = sorted(self._found["cn"])
        self._prefix = "" if "" in prefixes else next(iter(prefixes), "")
        if len(prefixes) > 1 and self._prefix:
            raise InputError(
                f"{place}: holds several stocks, as {' and '.join(prefixes)}: give each a folder"
            )

    def files(self, stem: str) -> dict[int, Path]:
        """By the number of their fleet, or -1. They have the catch's prefix, or else none."""
        by_fleet = self._found[stem].get(self._prefix) or self._found[stem].get("", {})
        for paths in by_fleet.values():
            if len(paths) > 1:
                self.faults.append(f"{' and '.join(map(str, paths))} are the same table: keep one")
        if stem in _NEEDED and not (by_fleet if stem in ("cn", "survey") else -1 in by_fleet):
            self.faults.append(f"{self.place}: has no {self._prefix}{stem}.dat, the {_NEEDED[stem]}")
        return {fleet: paths[0] for fleet, paths in sorted(by_fleet.items())}

    def configuration(self) -> Path | None:
        found = [path for path in self.paths if path.suffix.lower() == ".cfg"]
        for name in (f"{self._prefix}model.cfg", "model.cfg"):
            found = [path for path in found if path.name.lower() == name] or found
        if len(found) > 1:
            self.faults.append(f"{self.place}: has several .cfg files: name the one to use model.cfg")
        return next(iter(found), None)

    def lines(self, path: Path) -> list[str]:
        self._unread.discard(path)
        lines = list(text_lines(str(path), read_bytes(path, MAX_LOWESTOFT_BYTES)))
        if code := [number for number, line in enumerate(lines, 1) if line.lstrip().startswith("#'")]:
            self.notices.append(warning("fish.unread_code", file=path.name, rows=code))
        return lines

    def blocks(self, path: Path, surveys: bool = False) -> list[tuple[Block, Table]]:
        with placed("", self.faults):
            blocks = read_blocks(str(path), self.lines(path))
            if (blocks[0].times is not None) != surveys:
                raise InputError(f"{path}: must be a Lowestoft {'file of surveys' if surveys else 'matrix'}")
            return [(block, self._table(path, block)) for block in blocks]
        return []

    def _table(self, path: Path, block: Block) -> Table:
        values = block.values()
        if not block.by_age and values.shape[1] > 1:
            raise InputError(f"{path}: the layout code must be 1, 2, 3 or 5")
        if rows := [line.number for line in block.spare]:
            self.notices.append(
                (warning if block.ragged else note)("fish.spare_columns", file=path.name, rows=rows)
            )
        if rows := [line.number for line in block.unread]:
            self.notices.append(warning("fish.unread_rows", file=path.name, rows=rows))
        width = len(block.ages or [0])
        return Table(path.name, block.years, block.ages, np.broadcast_to(values, (len(values), width)))

    def tables(self, stem: str) -> dict[int, Table]:
        return {fleet: table for fleet, path in self.files(stem).items() for _, table in self.blocks(path)}

    def unused(self) -> list[Notice]:
        names = sorted(path.name for path in self._unread)
        return [note("fish.unused_files", files=names)] if names else []


def _surveys(folder: _Folder, taken: list[str]) -> list[Observed]:
    surveys = []
    for path in folder.files("survey").values():
        for block, table in folder.blocks(path, surveys=True):
            name = block.name if block.name not in taken else f"{block.name} ({len(taken) + 1})"
            taken.append(name)
            surveys.append(
                Observed(name, "survey" if block.ages else "index", table, sum(block.times or ()) / 2)
            )
    return surveys


def read_files(paths: Sequence[Path], place: str = "the folder") -> xr.Dataset:
    """The stock in these files. Its attribute `model` has the settings of any `model.cfg`, as JSON."""
    folder = _Folder(paths, place)
    caught = folder.tables("cn")
    if len(caught) > 1 and -1 in caught:
        folder.faults.append(
            f"{place}: has both {caught[-1].source} and a catch file for each fleet: keep either"
        )
    fleets = [
        Observed("catch" if fleet < 0 else f"catch_{fleet}", "catch", table)
        for fleet, table in caught.items()
    ]
    fleets += _surveys(folder, [fleet.name for fleet in fleets])
    biology = {name: tables[-1] for stem, name in _BIOLOGY.items() if -1 in (tables := folder.tables(stem))}
    by_catch = {}
    for stem, name in _CATCH.items():
        if tables := folder.tables(stem):
            if -1 in tables or tables.keys() >= caught.keys():
                by_catch[name] = [tables.get(fleet) or tables[-1] for fleet in caught]
            else:
                folder.faults.append(f"{place}: needs one {stem}.dat, or one for each catch fleet")
    path = folder.configuration()
    if folder.faults:
        raise InputError(folder.faults)
    configuration = Configuration(str(path), folder.lines(path), fleets) if path else None
    notices = [*folder.notices, *folder.unused()]
    data = laid_out(fleets, biology, by_catch, notices, configuration.ages if configuration else None)
    return data.assign_attrs(model=configuration.settings() if configuration else "{}")


def read_folder(folder: Path | str) -> xr.Dataset:
    """Read a stock's folder of Lowestoft files. Raises `InputError` with every fault.

    Args:
        folder: Holds `cn.dat`, `sw.dat`, `mo.dat`, `nm.dat`, `survey.dat` and any others of docs/fish.md.
            Their names may share a prefix.

    Returns:
        The data for `fit`: `observed` by fleet, year and age, and the biology by year and age. They carry
        the settings of any `model.cfg`, and a notice of all that was not read.
    """
    folder = Path(folder).expanduser()
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder" if folder.exists() else f"{folder}: does not exist")
    try:
        return read_files(sorted(path for path in folder.iterdir() if path.is_file()), str(folder))
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be read ({error.strerror})") from None
