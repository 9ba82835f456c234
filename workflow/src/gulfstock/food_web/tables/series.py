"""The history of a web: observations to fit, and the drivers that acted meanwhile."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecosim.drivers import DRIVERS
from gulfstock.food_web.model.units import biomass_unit, in_unit
from gulfstock.food_web.settings import SeriesSettings
from gulfstock.food_web.tables.ewe_history import ewe_rows, settled
from gulfstock.food_web.tables.kinds import (
    CATCH_KINDS,
    DRIVING_KINDS,
    FISHING_KINDS,
    OBSERVED_KINDS,
    YEARLY_KINDS,
)
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, warning

FITTED = "fitted_herd"
_COLUMNS = ["group", "kind", "name", "year", "value", "weight"]
_UNITS = "t/km2, t/km2/year or relative"


def herd_path(model: xr.Dataset, group: str, source: xr.Dataset, years: np.ndarray) -> np.ndarray:
    """A group's biomass by year, from the model's own in the first.

    Given a fitted herd's `numbers`, it changes as the seals aged one and over do, and is held after their
    last year. Given a table of tonnages, a line joins it to the growing herd that they imply.
    """
    start = model["biomass"].sel(group=group).item()
    if "numbers" in source:
        seals = source["numbers"].sel(age=slice(1, None)).sum("age")
        return start * np.interp(years, seals["year"], (seals / seals.sel(year=years[0])).median("draw"))
    column = source["tonnage"].isel(percent=0)
    implied = column.where((column["year"] > years[0]) & (column > 0), drop=True) * 100 / column["percent"]
    return np.interp(years, [years[0], *implied["year"].values], [start, *implied.values])


def _stock_rows(stocks: xr.Dataset, settings: SeriesSettings) -> Iterator[pd.DataFrame]:
    """A relative index and a fishing rate for each group, in the years that all its stocks cover."""
    for group, names in settings.stocks.items():
        if names:
            total = stocks.sel(stock=names, year=slice(settings.last_year)).sum("stock", skipna=False)
            kinds = {"relative_biomass": total["biomass"], "fishing_rate": total["catch"] / total["biomass"]}
            for kind, values in kinds.items():
                cells = [group, kind, " + ".join(names), total["year"].values, values.values, 1.0]
                yield pd.DataFrame(dict(zip(_COLUMNS, cells, strict=True))).dropna()


def history(
    model: xr.Dataset,
    tables: Mapping[str, xr.Dataset],
    first_year: int,
    last_year: int,
    settings: SeriesSettings | None = None,
    herd: str | None = None,
) -> xr.Dataset:
    """The observations to fit, and the drivers that acted meanwhile.

    Args:
        model: A balanced model. Any series that EwE saved with it are used.
        tables: Any of `series` and `ram_legacy`, and `grey_seal_removals` if there is a ``herd``. A
            `fitted_herd`, which is a `numbers.nc` of `grey_seal`, takes the place of that last.
        first_year: The year that the model describes.
        last_year: The last year of the runs.
        settings: The keys of `food_web.series`.
        herd: A group that follows the path of either while there are observations.

    Returns:
        `observed` by series and year, and drivers by year and group, in the model's units. A driver is
        interpolated across its gaps. After its last year it is held, except that forced biomass is set free.
    """
    settings, years = settings or SeriesSettings(), np.arange(first_year, last_year + 1)
    frames = list(_stock_rows(tables["ram_legacy"], settings)) if "ram_legacy" in tables else []
    if "series" in tables and "number" not in tables["series"]:
        frames.append(tables["series"].to_dataframe())
    rows, unused = ewe_rows(model, tables.get("series"), first_year, settings)
    frames = [frame.assign(sketched=0) for frame in frames] + [rows]
    rows = pd.concat([frame for frame in frames if len(frame)] or [rows], ignore_index=True)
    rows, dropped = settled(rows.reindex(columns=[*_COLUMNS, "number", "sketched"]), model)
    last = min(settings.last_year or years[-1], years[-1])
    last = last - (rows["kind"].isin(YEARLY_KINDS) & (last == years[-1]))  # the run ends as that year starts
    seen = rows[rows["kind"].isin(OBSERVED_KINDS) & rows["year"].between(years[0], last)]
    if faults := _faults(model, rows, seen):
        raise InputError(faults)

    groups = model["group"].values.tolist()
    drivers = {kind: np.full((len(years), len(groups)), np.nan) for kind in DRIVING_KINDS}
    if herd and len(seen):
        path = herd_path(model, herd, tables[FITTED if FITTED in tables else "grey_seal_removals"], years)
        drivers["forced_biomass"][:, groups.index(herd)] = np.where(years <= seen["year"].max(), path, np.nan)
    for (group, kind), part in rows[rows["kind"].isin(DRIVING_KINDS)].groupby(["group", "kind"]):
        part, after = part.sort_values("year"), np.nan if kind == "forced_biomass" else None
        drivers[kind][:, groups.index(group)] = np.interp(years, part["year"], part["value"], np.nan, after)

    result = _observations(seen, years).assign_coords(group=groups)
    result = result.assign(
        {kind: quantity(("year", "group"), drivers[kind], *DRIVERS[kind]) for kind in drivers}
    )
    warnings = (warning("food_web.unused", feature=feature) for feature in unused + dropped)
    return in_unit(result, biomass_unit(model)).assign_attrs(noticed(*warnings))


def _observations(seen: pd.DataFrame, years: np.ndarray) -> xr.Dataset:
    series = seen.groupby(["group", "kind", "name"])
    values = np.full((2, series.ngroups, len(years)), np.nan)
    values[:, series.ngroup().to_numpy(int), seen["year"].to_numpy(int) - years[0]] = seen[
        ["value", "weight"]
    ].T
    keys = np.array(series.size().index.tolist(), dtype=str).reshape(-1, 3)
    return xr.Dataset(
        {
            "observed": quantity(
                ("series", "year"), values[0], _UNITS, "observed biomass, catch or mortality"
            ),
            "weight": quantity(("series", "year"), values[1], "1", "weight of the squared log residual"),
            "series_group": quantity("series", keys[:, 0], "1", "the group observed"),
            "series_kind": quantity("series", keys[:, 1], "1", "what is observed"),
            "series_name": quantity("series", keys[:, 2], "1", "the survey or stocks"),
        },
        {"year": years},
    )


def _faults(model: xr.Dataset, rows: pd.DataFrame, seen: pd.DataFrame) -> list[str]:
    groups, kinds = model["group"].values, model["kind"].values
    driving = rows[rows["kind"].isin(DRIVING_KINDS)]
    fishing = driving[driving["kind"].isin(FISHING_KINDS)]
    fished = {*groups[model["fishing_mortality"].values.any(axis=1)], *fishing["group"][fishing["value"] > 0]}
    problems = {
        "it has a series, but is not a group of the model": set(rows["group"]) - set(groups),
        "a driver has two values in one year": set(
            driving["group"][driving.duplicated(["group", "kind", "year"])]
        ),
        "it has both a fishing_rate and a forced_catch": {
            group for group, part in fishing.groupby("group") if part["kind"].nunique() > 1
        },
        "it has a primary_production series, but is not a producer": (
            set(rows["group"][rows["kind"] == "primary_production"]) & set(groups[kinds != "producer"])
        ),
        "it has a catch series to fit, but is not fished": (
            set(seen["group"][seen["kind"].isin(CATCH_KINDS)]) & set(groups) - fished
        ),
    }
    return [f"{group}: {problem}." for problem, found in problems.items() for group in sorted(found)]
