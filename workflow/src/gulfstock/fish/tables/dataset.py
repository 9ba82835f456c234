"""Lay a stock's fleets and biology on one grid of years and ages, whichever files they came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.model.structure import check_size
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, note, noticed, spans, warning


@dataclass(frozen=True)
class Table:
    """Values by year and age. An index has one column and no ages."""

    #: Its file, for messages.
    source: str
    years: range
    ages: range | None
    values: np.ndarray

    def on(self, years: range, ages: range) -> np.ndarray:
        """NaN where it has no value. An index goes in the first column."""
        own = self.ages or ages[:1]
        found = np.full((len(years), len(ages)), np.nan)
        _, *rows = np.intersect1d(years, self.years, return_indices=True)
        _, *columns = np.intersect1d(ages, own, return_indices=True)
        found[np.ix_(rows[0], columns[0])] = self.values[np.ix_(rows[1], columns[1])]
        return found


@dataclass(frozen=True)
class Observed:
    name: str
    kind: Literal["catch", "survey", "index"]
    table: Table
    time: float = 0.0
    weights: Table | None = None


class Measured(NamedTuple):
    label: str
    units: str = "1"
    largest: float = np.inf


BIOLOGY = {
    "weight": Measured("mean weight in the stock"),
    "maturity": Measured("fraction mature", largest=1),
    "natural_mortality": Measured("natural mortality M", "1/year", 20),
    "f_before": Measured("share of F before spawning", largest=1),
    "m_before": Measured("share of M before spawning", largest=1),
    "fecundity": Measured("eggs for each mature fish"),
}
#: What each catch fleet has of its own.
CATCH = {
    "catch_weight": Measured("mean weight in the catch"),
    # It is often a ratio of rounded numbers, and a little over 1 counts as 1.
    "landed": Measured("share of the catch that is landed", largest=1.1),
    "landings_weight": Measured("mean weight of landings"),
    "discards_weight": Measured("mean weight of discards"),
}
_BY_FLEET = ("fleet", "year", "age")


class _Layer:
    """Lays tables on the grid, and gathers their faults and notices."""

    def __init__(self, years: range, ages: range, last_catch: int) -> None:
        self.years, self.ages, self.last_catch = years, ages, last_catch
        self.faults: list[str] = []
        self.notices: list[Notice] = []

    def _cells(self, wrong: np.ndarray) -> str:
        if wrong.all(axis=1).any():
            return f"years {spans(np.array(self.years)[wrong.all(axis=1)])}"
        if wrong.all(axis=0).any():
            return f"ages {spans(np.array(self.ages)[wrong.all(axis=0)])}"
        cells = [f"age {self.ages[age]} in {self.years[year]}" for year, age in np.argwhere(wrong)]
        return ", ".join(cells[:5]) + (f" and {len(cells) - 5} more" if len(cells) > 5 else "")

    def lay(self, table: Table, what: Measured, needed: np.ndarray | None = None) -> np.ndarray:
        """Years after the table's last take its last. A cell that is not ``needed`` may be missing."""
        known = np.flatnonzero((table.values >= 0).any(axis=1))
        last = table.years[known[-1]] if len(known) else table.years[-1]
        values = table.on(self.years, self.ages)
        if self.years[0] <= last < self.years[-1]:
            values[last - self.years[-1] :] = values[last - self.years[0]]
            say = warning if last < self.last_catch else note
            if needed is None or last < self.last_catch:
                self.notices.append(say("fish.carried", file=table.source, last=last, until=self.years[-1]))
        absent = ~(values >= 0)
        if (lacking := absent if needed is None else absent & needed).any():
            self.faults.append(
                f"{table.source}: {what.label} is missing or negative for {self._cells(lacking)}"
            )
        if (over := values > what.largest).any():
            self.faults.append(
                f"{table.source}: {what.label} must be at most {what.largest:g}, but is {values[over][0]:g} "
                f"for {self._cells(over)}"
            )
        return _nearest(values, absent) if absent.any() else values


def _nearest(values: np.ndarray, absent: np.ndarray) -> np.ndarray:
    """Gaps take their age's values in the years on either side, or 0 if it has none."""
    year = np.arange(len(values))
    columns = zip(values.T, ~absent.T, strict=True)
    return np.column_stack(
        [np.interp(year, year[at], one[at]) if at.any() else 0 * year for one, at in columns]
    )


def _extent(fleets: Sequence[Observed], ages: range | None) -> tuple[range, range]:
    tables = [fleet.table for fleet in fleets]
    years = range(min(one.years[0] for one in tables), max(one.years[-1] for one in tables) + 1)
    aged = [one.ages for one in tables if one.ages]
    ages = ages or range(min(one[0] for one in aged), max(one[-1] for one in aged) + 1)
    check_size(years=len(years), ages=len(ages), fleets=len(fleets))
    faults = [
        f'{one.table.source}: "{one.name}" has ages {own[0]} to {own[-1]}, and the model has '
        f"{ages[0]} to {ages[-1]}"
        for one in fleets
        if (own := one.table.ages) and (own[0] < max(ages[0], 0) or own[-1] > ages[-1])
    ]
    if faults:
        raise InputError(faults)
    return years, ages


def _fleet_variables(fleets: Sequence[Observed], years: range, ages: range) -> dict[str, xr.Variable]:
    observed = np.array([fleet.table.on(years, ages) for fleet in fleets])
    weights = [one.weights.on(years, ages) if one.weights else observed[0] * np.nan for one in fleets]
    first, last = (
        np.array([(one.table.ages or [-1])[end] for one in fleets for end in (0, -1)]).reshape(-1, 2).T
    )
    covered = np.array([np.isin(years, fleet.table.years) for fleet in fleets], dtype="int8")
    return {
        "observed": quantity(_BY_FLEET, np.where(observed >= 0, observed, np.nan), "1", "catch or index"),
        "observation_weight": quantity(_BY_FLEET, np.array(weights), "1", "the observation's weight"),
        "covered": quantity(("fleet", "year"), covered, "1", "whether the fleet's table has the year"),
        "kind": quantity("fleet", [fleet.kind for fleet in fleets], "", "catch, survey or index"),
        "time": quantity("fleet", [fleet.time for fleet in fleets], "1", "its time of year"),
        "first_age": quantity("fleet", first, "years", "its first age, or -1"),
        "last_age": quantity("fleet", last, "years", "its last age, or -1"),
    }


def laid_out(
    fleets: Sequence[Observed],
    biology: Mapping[str, Table],
    by_catch: Mapping[str, Sequence[Table]],
    notices: Sequence[Notice] = (),
    ages: range | None = None,
) -> xr.Dataset:
    """A stock's data. The catch fleets come first, and ``by_catch`` has a table for each of them."""
    years, ages = _extent(fleets, ages)
    found: dict[str, Any] = _fleet_variables(fleets, years, ages)
    catches = [fleet for fleet in fleets if fleet.kind == "catch"]
    layer = _Layer(years, ages, max(fleet.table.years[-1] for fleet in catches))
    layer.faults += [
        f"{one.table.source}: has no catch above 0" for one in catches if not (one.table.values > 0).any()
    ]
    for name, what in BIOLOGY.items():
        if name in biology:
            found[name] = quantity(("year", "age"), layer.lay(biology[name], what), what.units, what.label)
        elif name in ("f_before", "m_before"):
            found[name] = quantity(("year", "age"), np.zeros((len(years), len(ages))), what.units, what.label)
            layer.notices.append(note("fish.no_f_before" if name == "f_before" else "fish.no_m_before"))
    if "catch_weight" not in by_catch:
        by_catch = {**by_catch, "catch_weight": [biology["weight"]] * len(catches)}
        layer.notices.append(note("fish.no_catch_weight"))
    caught = found["observed"].values > 0
    for name, tables in by_catch.items():
        values = np.full(caught.shape, np.nan)
        for place, table in enumerate(tables):
            values[place] = layer.lay(table, CATCH[name], caught[place] & (name == "catch_weight"))
        found[name] = quantity(_BY_FLEET, values, CATCH[name].units, CATCH[name].label)
    if not layer.faults and (barren := (found["weight"] * found["maturity"]).values.sum(axis=1) == 0).any():
        sources = " and ".join(dict.fromkeys([biology["weight"].source, biology["maturity"].source]))
        layer.faults.append(
            f"{sources}: no fish are mature and have weight in {spans(np.array(years)[barren])}"
        )
    if (found["natural_mortality"].values == 0).any() and not layer.faults:
        layer.faults.append(f"{biology['natural_mortality'].source}: natural mortality M must be above 0")
    if layer.faults:
        raise InputError(dict.fromkeys(layer.faults))
    unseen = [fleet.name for fleet, seen in zip(fleets, caught, strict=True) if not seen.any()]
    layer.notices += [warning("fish.empty_fleet", fleet=name) for name in unseen]
    coords = {"fleet": [fleet.name for fleet in fleets], "year": np.array(years), "age": np.array(ages)}
    return xr.Dataset(found, coords, noticed(*notices, *layer.notices))
