"""The units of an EwE model, from the headers of its tables or the codes in its database."""

import re
import unicodedata
from dataclasses import replace
from typing import NamedTuple

from gulfstock.errors import InputError
from gulfstock.food_web.model.units import TONNES_PER_KM2, USUAL
from gulfstock.food_web.tables.formats.roster import NAME, Source, as_grid
from gulfstock.io.grid import Grid
from gulfstock.io.header import SEARCHED_ROWS
from gulfstock.io.names import fold, meaning, without_mark
from gulfstock.io.origin import shown

_CURRENCIES = {
    "1": "J/m2",
    "2": "kcal/m2",
    "3": "g C/m2",
    "4": "g/m2",
    "5": USUAL,
    "6": "mg N/m2",
    "7": "mg P/m2",
}
_TIMES = {"1": "year", "2": "day"}
_IN_A_YEAR = {"year": 1, "y": 1, "month": 12, "week": 365 / 7, "day": 365, "d": 365}
_BRACKETS = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")


class Units(NamedTuple):
    """What biomass is measured in, and what rates are per."""

    biomass: str = USUAL
    time: str = "year"

    @property
    def in_a_year(self) -> float | None:
        """How many of the time unit make a year, if that is known."""
        return next((_IN_A_YEAR[word] for word in sorted(meaning(self.time)) if word in _IN_A_YEAR), None)


def _spelled(unit: str) -> str:
    """One spelling of km², km^2, km-2 and what a wrong encoding makes of them."""
    unit = re.sub(r"([mM])(?:\^|Â)?[2?\ufffd]", r"\g<1>2", unicodedata.normalize("NFKC", unit).strip())
    unit = re.sub(r"\s*/\s*", "/", re.sub(r"[ ·.*]+(k?m)\^?[-\u2212]2", r"/\g<1>2", unit))
    return next((usual for usual in TONNES_PER_KM2 if meaning(usual) == meaning(unit)), unit)


def coded_units(row: dict[str, str]) -> Units:
    """From the row of the table EcopathModel."""
    biomass = _CURRENCIES.get(row.get("UnitCurrency", "")) or _spelled(row.get("UnitCurrencyCustom", ""))
    return Units(biomass or USUAL, _TIMES.get(row.get("UnitTime", "")) or row.get("UnitTimeCustom") or "year")


def _header(grid: Grid) -> tuple[int, dict[int, tuple[str, str]]]:
    """The header's row, and the name and unit of each of its cells that ends in brackets."""
    known = {fold(name) for name in (NAME.name, *NAME.aliases)}
    for row, titles in enumerate(grid.cells[:SEARCHED_ROWS].tolist()):
        if known & set(map(fold, titles)) and sum(map(bool, titles)) > 1:
            matches = (_BRACKETS.fullmatch(without_mark(title)) for title in titles)
            return row, {at: (match[1], _spelled(match[2])) for at, match in enumerate(matches) if match}
    return 0, {}


def printed_units(basic: Source) -> Units:
    """From the headers of Basic input."""
    units = {fold(name): unit for name, unit in _header(as_grid(basic))[1].values()}
    time = re.sub(r"^1?/|^per |\^?[-\u2212]1$", "", units.get("production biomass", "year"))
    return Units(units.get("biomass in habitat area") or USUAL, time)


def without_units(source: Source, units: Units, fleets: bool = False) -> Grid:
    """A table with its headers' units taken off, once they are seen to be the model's.

    The name of one of the ``fleets`` may itself end in brackets, which then hold no slash.
    """
    grid = as_grid(source)
    cells, (row, titles), problems = grid.cells.copy(), _header(grid), []
    same = TONNES_PER_KM2 if units.biomass in TONNES_PER_KM2 else (units.biomass,)
    for at, (name, unit) in titles.items():
        amount = unit.partition("/")[0]
        if "/" in unit and amount not in ("", "1") and meaning(amount) not in {_amount(one) for one in same}:
            where = f"{grid.place}, row {grid.lines[row]}, column {shown(cells[row, at])}"
            problems.append(f"{where}: must be in the model's unit of biomass, {units.biomass}")
        if "/" in unit or not fleets:
            cells[row, at] = name
    if problems:
        raise InputError(problems)
    return replace(grid, cells=cells)


def _amount(unit: str) -> frozenset[str]:
    return meaning(unit.partition("/")[0])
