"""From EwE's series to ours: find their targets, apply forcing functions, and settle which driver wins."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import unused_features
from gulfstock.food_web.settings import SeriesSettings
from gulfstock.food_web.tables.formats.ewe_series import FAULTS, series_of
from gulfstock.food_web.tables.formats.roster import Roster, ignored
from gulfstock.food_web.tables.kinds import CATCH_KINDS, EFFORT, FISHING_KINDS, FUNCTION
from gulfstock.io.names import fold, suggestion
from gulfstock.io.origin import shown
from gulfstock.notices import Notice, note


def has_series(model: xr.Dataset) -> bool:
    """Whether series came with the model, readable or not."""
    return "series_kind" in model or bool(model.attrs.get(FAULTS))


def ewe_rows(
    model: xr.Dataset, given: xr.Dataset | None, first_year: int, settings: SeriesSettings
) -> tuple[pd.DataFrame, list[Notice]]:
    """The model's own series and those ``given`` in EwE's layout, by group's name, and what is unused.

    As in EwE, one set of time series is loaded at a time. Years that count from 1 start with the run.
    """
    own = series_of(model if settings.from_model else xr.Dataset())
    unused = [note("food_web.all_series")] * (has_series(model) and not settings.from_model)
    if given is not None and not own["sketched"].all():
        own, unused = own[own["sketched"] == 1], [note("food_web.replaced_series")]
    parts = [own]
    if given is not None and "number" in given:
        parts.append(given.to_dataframe())
        unused += unused_features(given)
    if not (parts := [part for part in parts if len(part)]):
        _applied(own, model, settings.primary_production)
        return own, unused
    rows = pd.concat(parts, ignore_index=True)
    starts = rows.groupby("sketched")["year"].transform("min")
    rows["year"] += np.where(starts <= 1, first_year - starts, 0)
    is_function = rows["kind"] == FUNCTION
    forcing, idle = _applied(rows[is_function], model, settings.primary_production)
    rows = pd.concat([_named(rows[~is_function], model), *forcing], ignore_index=True)
    return rows, unused + ([ignored("food_web.shapes", idle)] if idle else [])


def _named(rows: pd.DataFrame, model: xr.Dataset) -> pd.DataFrame:
    """A series names its target or gives its number. Effort of fleet 0 is that of every fleet."""
    rosters = {what: Roster(model[what].values.tolist(), what) for what in ("group", "fleet")}
    named, problems = [rows[:0]], []
    for _, part in rows.groupby(["group", "number", "kind", "name"], sort=False):
        group, number, kind, name = part.iloc[0][["group", "number", "kind", "name"]]
        roster = rosters["fleet" if kind == EFFORT else "group"]
        at = roster.find(group) if group else number - 1
        if kind == EFFORT and at == -1:
            named += [part.assign(group=fleet) for fleet in roster.names]
        elif at is not None and 0 <= at < len(roster):
            named.append(part.assign(group=roster.names[at]))
        elif group:
            problems.append(f"Series {shown(name)}: {shown(group)} {roster.unknown(group)}.")
        else:
            problems.append(
                f"Series {shown(name)}: its pool code is {number}, "
                f"and the model has {len(roster)} {roster.what}s."
            )
    if problems:
        raise InputError(problems)
    return pd.concat(named)


def _applied(
    functions: pd.DataFrame, model: xr.Dataset, chosen: Mapping[str, str | None]
) -> tuple[list[pd.DataFrame], list[str]]:
    """Primary production for each producer that has a function, and the names of the other functions.

    A time series takes the place of the function that has its number, or its name.
    """
    values: dict[str, pd.Series] = {}
    numbered: dict[int, str] = {}
    uses: dict[str, dict[str, None]] = {}
    for _, part in functions.sort_values("sketched", ascending=False, kind="stable").groupby(
        ["sketched", "number", "name", "group"], sort=False
    ):
        number, name, group = part.iloc[0][["number", "name", "group"]]
        first = (
            numbered.setdefault(number, name)
            if number and part["sketched"].any()
            else numbered.get(number, name)
        )
        values[first] = values[name] = part.set_index("year")["value"].rename(first)
        if group:
            uses.setdefault(group, {})[first] = None
    by_fold, problems = {fold(name): name for name in values}, []
    producers = model["group"].values[model["kind"].values == "producer"].tolist()
    for group, name in chosen.items():
        where = f"food_web.series.primary_production.{group}"
        if group not in producers:
            problems.append(f"{where}: it is not a producer of the model{suggestion(group, producers)}.")
        elif name and fold(name) not in by_fold:
            problems.append(f"{where}: there is no forcing function {shown(name)}{suggestion(name, values)}.")
        uses[group] = {by_fold[fold(name)]: None} if name and fold(name) in by_fold else {}
    used = {values[name].name for names in uses.values() for name in names}
    problems += [
        f"Forcing function {shown(str(name))}: it must not be negative."
        for name in used
        if values[str(name)].min() < 0
    ]
    if problems:
        raise InputError(problems)
    forcing = [
        _product([values[name] for name in names]).assign(group=group, name=" x ".join(names))
        for group, names in uses.items()
        if names
    ]
    return forcing, [name for name, series in values.items() if series.name not in used]


def _product(factors: list[pd.Series]) -> pd.DataFrame:
    product = pd.concat(factors, axis=1).sort_index().ffill().prod(axis=1)
    rows = product.rename_axis("year").reset_index(name="value")
    return rows.assign(kind="primary_production", weight=1.0, sketched=1)


def effort_as_rates(rows: pd.DataFrame, model: xr.Dataset) -> Iterator[pd.DataFrame]:
    """The fishing rate of each group that these fleets catch: the sum of their rates times their effort."""
    if rows.empty:
        return
    rows = rows[rows["sketched"] == rows.groupby("group")["sketched"].transform("min")]
    fleets = model["fleet"].values.tolist()
    problems = [
        f"{name}: it has effort, but is not a fleet of the model."
        for name in sorted(set(rows["group"]) - set(fleets))
    ]
    repeated = rows["group"][rows.duplicated(["group", "year"])].unique()
    if problems := problems + [f"{name}: its effort has two values in one year." for name in repeated]:
        raise InputError(problems)
    years = np.arange(rows["year"].min(), rows["year"].max() + 1)
    effort, sketched = np.ones((len(fleets), len(years))), np.full(len(fleets), np.inf)
    for fleet, part in rows.sort_values("year").groupby("group"):
        effort[fleets.index(fleet)] = np.interp(years, part["year"], part["value"], left=1)
        sketched[fleets.index(fleet)] = part["sketched"].iloc[0]
    for group, rates in zip(model["group"].values, model["fishing_mortality"].values, strict=True):
        if np.isfinite(rank := sketched[rates > 0].min(initial=np.inf)):
            cells = {"group": group, "kind": "fishing_rate", "name": "effort", "year": years, "weight": 1.0}
            yield pd.DataFrame(cells | {"value": rates @ effort, "sketched": rank + 0.5})


def settled(rows: pd.DataFrame, model: xr.Dataset) -> tuple[pd.DataFrame, list[Notice]]:
    """The rows with effort as fishing rates, less those that others override or that nothing can predict.

    A group's own time series comes first, then time series of effort, then the scenario's function for the
    group, then those for its fleets. In a file of EwE's, a forced catch also overrides a fishing rate.
    """
    is_effort = rows["kind"] == EFFORT
    rows = pd.concat([rows[~is_effort], *effort_as_rates(rows[is_effort], model)], ignore_index=True)
    fishing, of_ewe = rows["kind"].isin(FISHING_KINDS), rows["number"].notna()
    rivals = [rows["group"], rows["kind"].mask(fishing, "fishing")]
    first = rows["sketched"] == rows.groupby(rivals)["sketched"].transform("min")
    forced = rows["group"].isin(rows["group"][first & (rows["kind"] == "forced_catch")])
    fished = {*model["group"].values[model["fishing_mortality"].values.any(axis=1)]}
    fished |= {*rows["group"][first & fishing & (rows["value"] > 0)]}
    dropped = {
        "food_web.overridden": first & of_ewe & forced & (rows["kind"] == "fishing_rate"),
        "food_web.unfished": of_ewe & rows["kind"].isin(CATCH_KINDS) & ~rows["group"].isin(fished),
    }
    unused = [ignored(code, rows["name"][which].unique()) for code, which in dropped.items() if which.any()]
    return rows[first & ~np.any(list(dropped.values()), axis=0)], unused
