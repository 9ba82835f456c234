"""EwE's time series and functions, from whichever file, as rows of one long table."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.roster import ignored
from gulfstock.food_web.tables.kinds import EFFORT, FUNCTION, MORTALITY, OBSERVED_KINDS
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, note

#: The types that are used, by EwE's code, each with its abbreviation and its kind here.
TYPES = {
    0: ("BiomassRel", "relative_biomass"),
    1: ("BiomassAbs", "biomass"),
    -1: ("BiomassForcing", "forced_biomass"),
    2: ("TimeForcing", FUNCTION),
    3: ("FishingEffort", EFFORT),
    4: ("FishingMortality", "fishing_rate"),
    5: ("TotalMortality", MORTALITY),
    6: ("Catches", "catch"),
    -6: ("CatchesForcing", "forced_catch"),
    61: ("CatchesRel", "relative_catch"),
}
#: What older versions of EwE write for an unknown.
UNKNOWNS = (-99, -999, -9999)
#: The attribute of a model that says why its series could not be read. They are no bar to balancing it.
FAULTS = "series_faults"

_COLUMNS = {
    "group": (str, "the group or fleet, if it is named"),
    "number": (int, "EwE's number of the group, fleet or forcing function"),
    "kind": (str, "the kind of series"),
    "name": (str, "the name of the series"),
    "year": (int, "year"),
    "value": (float, "value, in the unit of its kind"),
    "weight": (float, "weight of the squared log residual"),
    "sketched": (np.int8, "whether it is one of the scenario's functions, which a time series overrides"),
}


@dataclass(frozen=True)
class Series:
    """A column of values. Those of one year are its months."""

    name: str
    #: One of `TYPES`, or any other code or words for a type that is not used.
    type: int | str
    years: np.ndarray
    values: np.ndarray
    group: str = ""
    number: int = 0
    weight: float = 1
    sketched: bool = False


def _known(series: Series, kind: str) -> pd.Series:
    """The values by year. EwE saves a blank as 0 where 0 can mean nothing else."""
    values = pd.Series(series.values, series.years)
    positive = kind in (*OBSERVED_KINDS, "forced_biomass")
    return values[values > 0] if positive else values[values.notna() & ~values.isin(UNKNOWNS)]


def as_rows(every: Iterable[Series]) -> tuple[pd.DataFrame, list[Notice]]:
    """Each series' yearly means, and what of them is not used."""
    rows, seen = [], Counter[tuple]()
    unused: dict[str, list[str]] = {}
    other_types: dict[int | str, list[str]] = {}
    for series in every:
        if not isinstance(series.type, int) or series.type not in TYPES:
            other_types.setdefault(series.type, []).append(series.name)
            continue
        kind = TYPES[series.type][1]
        values = _known(series, kind)
        if values.empty or (kind in OBSERVED_KINDS and series.weight <= 0):
            unused.setdefault("food_web.empty" if values.empty else "food_web.weightless", []).append(
                series.name
            )
            continue
        if series.sketched and kind == EFFORT and (values == 1).all():  # as EwE sets it for a new scenario
            continue
        by_year = values.groupby(level=0)
        if (by_year.nunique() > 1).any():
            unused.setdefault("food_web.months", []).append(series.name)
        seen[key := (series.group, series.number, kind, series.name, series.sketched)] += 1
        name = series.name + f" ({seen[key]})" * (seen[key] > 1)
        rows += [
            (series.group, series.number, kind, name, year, value, series.weight, series.sketched)
            for year, value in by_year.mean().items()
        ]
    notices = [ignored(code, dict.fromkeys(names)) for code, names in unused.items()]
    notices += [
        note("food_web.other_type", type=str(code), **ignored("", names).values)
        for code, names in other_types.items()
    ]
    return pd.DataFrame(rows, columns=list(_COLUMNS)), notices


def as_dataset(rows: pd.DataFrame, prefix: str = "") -> xr.Dataset:
    """The rows, to be stored."""
    return xr.Dataset(
        {
            prefix + name: quantity("row", np.array(rows[name].tolist(), dtype=kind), "1", long_name)
            for name, (kind, long_name) in _COLUMNS.items()
        }
    )


def with_series(model: xr.Dataset, rows: pd.DataFrame, faults: list[str]) -> xr.Dataset:
    """The model, carrying the series that came with it."""
    if faults:
        return model.assign_attrs({FAULTS: "\n".join(faults)})
    return model.assign(as_dataset(rows, "series_").data_vars) if len(rows) else model


def series_of(model: xr.Dataset) -> pd.DataFrame:
    """The rows that a model carries, if any. Raises the faults that were found in reading them."""
    if faults := model.attrs.get(FAULTS):
        raise InputError(
            [*faults.splitlines(), "To run without these, set food_web.series.from_model: false."]
        )
    names = [name for name in _COLUMNS if f"series_{name}" in model]
    return pd.DataFrame({name: model[f"series_{name}"].values for name in names}, columns=list(_COLUMNS))
