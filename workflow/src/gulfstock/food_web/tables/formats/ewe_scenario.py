"""The Ecosim tables among EwE's exports: vulnerabilities, time series, effort and other functions."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import pandas as pd

from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.ewe_grid import Sheet
from gulfstock.food_web.tables.formats.ewe_series import UNKNOWNS, Series, as_rows
from gulfstock.food_web.tables.formats.ewe_settings import SETTINGS, switched_on
from gulfstock.food_web.tables.formats.roster import (
    Roster,
    Source,
    as_grid,
    ignored,
    read_labelled,
    spread,
    without_totals,
)
from gulfstock.io.header import SEARCHED_ROWS
from gulfstock.io.names import fold
from gulfstock.io.table import faults
from gulfstock.io.values import looks_numeric
from gulfstock.notices import Notice

#: EwE's type of series for each grid of functions, by the words in its name.
_FUNCTIONS = {"effort": 3, "fishing mortality": 4, "forcing function": 2}
#: A table with such a name is named as unused even if it is empty or damaged.
_ECOSIM_WORDS = "vulnerabilit|series|function"


class Scenario(NamedTuple):
    """What a model's files set for Ecosim."""

    vulnerability: np.ndarray
    rows: pd.DataFrame
    unused: list[Notice]
    #: Why the series could not be read.
    faults: list[str]


def _vulnerabilities(source: Source, groups: Roster) -> np.ndarray:
    frame = without_totals(read_labelled(source), groups)
    titles = frame.columns.drop("group")
    frame[titles] = frame[titles].mask(frame[titles].isin([0, *UNKNOWNS]))
    if problems := [
        f for title in titles for f in faults(frame, frame[title] < 1, title, "must be at least 1")
    ]:
        raise InputError(problems)
    return spread(frame, groups, groups, np.nan)


def _group_info(source: Source) -> list[Notice]:
    frame = read_labelled(source)
    columns = {
        title: column
        for column, (start, *_) in SETTINGS.items()
        for title in frame
        if fold(title).startswith(start)
    }
    return switched_on(frame.rename(columns=columns))


def _sheets(tables: Mapping[str, Source]) -> dict[str, Sheet]:
    """Those that can be opened and hold numbers. Notes or anything else may lie beside a model."""
    sheets = {}
    for name, source in tables.items():
        with suppress(InputError):
            grid = as_grid(source)
            if any(map(looks_numeric, grid.cells[:SEARCHED_ROWS, 1:50].flat)):
                sheets[name] = Sheet(grid)
    return sheets


def read_scenario(tables: Mapping[str, Source], groups: Roster, fleets: Roster) -> Scenario:
    """From the tables that are not Ecopath's, by folded name. Where several could be one table, none is."""
    sheets = _sheets({name: source for name, source in tables.items() if "basic estimates" not in name})
    left = {name: sheet.grid for name, sheet in sheets.items()}

    def take(names: list[str], words: str) -> str | None:
        names = [name for name in names if name in left and re.search(words, name)]
        return names[0] if len(names) == 1 else None

    vulnerability, unused = np.full((len(groups), len(groups)), np.nan), []
    if name := take(list(left), r"\bvulnerabilit(?:y|ies)$"):
        vulnerability = _vulnerabilities(left.pop(name), groups)
    if name := take(list(left), r"\bgroup info$"):
        with suppress(InputError):  # it is then named with the other tables that are not used
            unused += _group_info(left[name])
            del left[name]

    timed = [name for name, sheet in sheets.items() if sheet.has_series]
    sketched = [name for name, sheet in sheets.items() if sheet.has_functions]
    chosen: dict[str | None, int | None] = {take(timed, "") or take(timed, "time series grid"): None}
    chosen |= {take(sketched, words): code for words, code in _FUNCTIONS.items()}
    series: list[Series] = []
    problems: list[str] = []
    for name, code in chosen.items():
        if name is not None:
            del left[name]
            try:
                series += sheets[name].series() if code is None else sheets[name].functions(code)
                unused += sheets[name].unused
            except InputError as error:
                problems += error.faults
    # After the fleets' own effort, EwE may list that of all together.
    rows, passed = as_rows(
        one for one in series if not (one.sketched and one.type == 3 and one.number > len(fleets))
    )
    unreadable = [name for name in tables if name not in sheets and re.search(_ECOSIM_WORDS, name)]
    others = [ignored("food_web.tables", names)] if (names := sorted([*left, *unreadable])) else []
    return Scenario(vulnerability, rows, unused + passed + others, problems)
