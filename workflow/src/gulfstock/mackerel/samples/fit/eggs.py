"""Total egg production: TEP = mean daily production x area / the survey day's share of spawning."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.mackerel.samples.model import spawning
from gulfstock.mackerel.samples.model.frames import described, records
from gulfstock.mackerel.samples.model.kriging import Region, fit_variogram, krige, merge_positions
from gulfstock.mackerel.samples.model.stations import daily_production, standard_tows
from gulfstock.mackerel.samples.settings import EggSurveySettings
from gulfstock.notices import Notice, noticed, warning

DRAWS = 10_000
TRILLION = 1e12
#: A pass that sampled a smaller share of the standard stations is not used.
MIN_COVERAGE = 0.5

#: The warning of a year that has no index, by its `status`. A survey that was `rejected` needs none.
LEFT_OUT = {
    "no_tows": "mackerel.samples.no_tows",
    "few_stations": "mackerel.samples.few_stations",
    "no_eggs": "mackerel.samples.no_eggs",
    "no_curve": "mackerel.samples.no_curve",
}

_DAILY = "eggs m-2 day-1"
_YEAR = {
    "total_egg_production_trillions": ("trillion eggs", "egg index: total egg production of valid surveys"),
    "estimate": ("trillion eggs", "total egg production, valid or not"),
    "lower": ("trillion eggs", "lower end of its 95% interval"),
    "upper": ("trillion eggs", "upper end of its 95% interval"),
    "status": ("", "`used`, or why the year has no index"),
    "mistimed": ("1", "whether the survey missed most of the spawning"),
    "survey_day": ("day of year", "median day of the passes used"),
    "share_of_peak": ("1", "spawning during the passes used over that of the peak day"),
    "spawning_start": ("day of year", "day by which 5% of the eggs are shed"),
    "spawning_peak": ("day of year", "day of the most spawning"),
    "spawning_end": ("day of year", "day by which 95% of the eggs are shed"),
}
_PASS = {
    "year": ("year", "year of the pass"),
    "number": ("1", "order of the pass in its year"),
    "used": ("1", "whether the pass enters its year's estimate"),
    "positions": ("1", "positions sampled"),
    "day": ("day of year", "median day"),
    "station_mean": (_DAILY, "plain mean of daily egg production"),
    "mean": (_DAILY, "kriged mean of daily egg production"),
    "standard_error": (_DAILY, "its standard error"),
    "nugget": (f"({_DAILY})2", "nugget of the variogram"),
    "partial_sill": (f"({_DAILY})2", "partial sill of the variogram"),
    "range_km": ("km", "range of the variogram, or none where a plain mean was taken"),
    "daily_share": ("1", "share of the season's eggs shed on the median day (S)"),
    "total": ("trillion eggs", "total egg production by this pass alone"),
}
_TOW = {
    "year": ("year", "year of the tow"),
    "pass": ("1", "pass of the tow"),
    "longitude": ("degrees_east", "longitude"),
    "latitude": ("degrees_north", "latitude"),
    "production": (_DAILY, "daily egg production"),
}


def _krige_passes(tows: pd.DataFrame, region: Region, model: str) -> pd.DataFrame:
    passes = []
    for (year, number), visit in tows[tows["coverage"] >= MIN_COVERAGE].groupby(["year", "pass"]):
        points = region.project(visit["longitude"].to_numpy(), visit["latitude"].to_numpy())
        points, values = merge_positions(points, visit["production"].to_numpy())
        if len(values) >= 3:
            kriged = vars(krige(region, points, values, fit_variogram(points, values, model)))
            facts = {"positions": len(values), "day": visit["day"].median(), "station_mean": values.mean()}
            passes.append(
                {"year": year, "number": number, "rejected": visit["rejected"].any()} | facts | kriged
            )
    return pd.DataFrame(passes, columns=[*_PASS, "rejected", "cells"])


def _combine(production: np.ndarray, share: np.ndarray, rule: str) -> Any:
    """Eggs per square metre over the season, from passes along the last axis."""
    share = np.maximum(share, 1e-30)
    return production.sum(-1) / share.sum(-1) if rule == "pooled" else (production / share).mean(-1)


def _draw(
    passes: pd.DataFrame, curve: pd.Series, settings: EggSurveySettings, rng: np.random.Generator
) -> np.ndarray:
    """Draws of the season's production: log-normal kriging errors, and one curve for all of the passes."""
    midpoint_se = np.nan_to_num(curve["midpoint_se"], nan=settings.assumed_midpoint_se)
    slope_cv = np.nan_to_num(curve["slope_se"] / curve["slope"], nan=settings.assumed_slope_cv)
    correlation = np.nan_to_num(curve["correlation"])
    first, second = rng.standard_normal((2, DRAWS, 1))
    midpoint = curve["midpoint"] * np.exp(midpoint_se / curve["midpoint"] * first)
    slope = curve["slope"] * np.exp(slope_cv * (correlation * first + np.sqrt(1 - correlation**2) * second))
    mean, error, day = (passes[name].to_numpy(float) for name in ("mean", "standard_error", "day"))
    log_sd = np.sqrt(np.log1p((error / np.where(mean > 0, mean, np.inf)) ** 2))
    production = np.maximum(mean, 0) * np.exp(log_sd * rng.standard_normal((DRAWS, len(mean))))
    return _combine(production, spawning.daily_share(day, midpoint, slope), settings.passes)


def _year(
    passes: pd.DataFrame, curve: pd.Series, area: float, settings: EggSurveySettings, rng: np.random.Generator
) -> dict[str, Any]:
    """A year's estimate, from the passes used."""
    row: dict[str, Any] = {"status": "used", "survey_day": passes["day"].median()}
    shape = curve["midpoint"], curve["slope"]
    if not (passes["mean"] > 0).any():
        row |= {"status": "no_eggs", "estimate": 0.0}
    elif np.isnan(shape).any():
        row |= {"status": "no_curve"}
    else:
        share = passes["daily_share"].to_numpy(float)
        total = _combine(passes["mean"].to_numpy(float).clip(0), share, settings.passes) * area / TRILLION
        lower, upper = np.quantile(_draw(passes, curve, settings, rng), [0.025, 0.975]) * area / TRILLION
        row |= {"estimate": total, "lower": lower, "upper": upper}
    row["share_of_peak"] = passes["daily_share"].mean() / spawning.daily_share(
        spawning.peak_day(*shape), *shape
    )
    return row | ({"status": "rejected"} if passes["rejected"].any() else {})


def _choose(passes: pd.DataFrame, rule: str) -> pd.Series:
    """Valid passes if the year has any, and of those the first or all."""
    rejected = passes["rejected"].astype(bool)
    eligible = ~rejected | rejected.groupby(passes["year"]).transform("all")
    return eligible & (eligible.groupby(passes["year"]).cumsum() == 1) if rule == "first" else eligible


def _maps(passes: pd.DataFrame, region: Region, years: pd.Index) -> xr.Dataset:
    maps = np.full((len(years), *region.inside.shape), np.nan, "f4")
    for year, visits in passes.groupby("year"):
        maps[years.get_loc(year)][region.inside] = np.mean(visits["cells"].tolist(), axis=0)
    grid = ("north", "east")
    return xr.Dataset(
        {
            "daily_production": quantity(("year", *grid), maps, _DAILY, "kriged daily egg production"),
            "longitude": quantity(grid, region.longitude, "degrees_east", "longitude of the cell"),
            "latitude": quantity(grid, region.latitude, "degrees_north", "latitude of the cell"),
            "hull_area": quantity((), region.area_km2 * 1e6, "m2", "area of the standard stations' hull"),
        }
    )


def _warnings(years: pd.DataFrame) -> list[Notice]:
    found = {code: years["status"] == status for status, code in LEFT_OUT.items()}
    found["mackerel.samples.mistimed"] = years["mistimed"] & (years["status"] == "used")
    return [warning(code, years=years.index[where]) for code, where in found.items() if where.any()]


def egg_production(
    stations: xr.Dataset,
    curves: xr.Dataset,
    settings: EggSurveySettings | None = None,
    rng: np.random.Generator | None = None,
) -> xr.Dataset:
    """Total egg production by year, with its interval, its passes and a map.

    Args:
        stations: From `read_egg_stations`.
        curves: A spawning curve for each year, from `read_spawning_curves` or `spawning_curves`.
        settings: The keys of `mackerel.samples.egg_survey`.
        rng: The source of the intervals' draws. By default it has the seed 0.

    Returns:
        `total_egg_production_trillions` by year, so that it serves as the `egg_index` table; each year's
        `estimate`, `lower`, `upper` and `status`; and `daily_production` (eggs a square metre a day) by cell.
    """
    settings, rng = settings or EggSurveySettings(), rng or np.random.default_rng(0)
    everything = records(stations)
    years = pd.Index(np.unique(everything["year"]), name="year")
    tows = standard_tows(everything)
    tows["production"] = daily_production(tows, settings)
    trimmed = settings.area_m2 / 1e6 if settings.area_m2 and settings.trim_hull else None
    region = Region(tows["longitude"].to_numpy(), tows["latitude"].to_numpy(), trimmed)
    area = settings.area_m2 or region.area_km2 * 1e6
    curve = curves[[name for name in spawning.CURVE if name in curves]].to_dataframe()
    curve = curve.reindex(index=years, columns=list(spawning.CURVE)).astype(float)

    passes = _krige_passes(tows, region, settings.variogram)
    shapes = curve.loc[passes["year"], ["midpoint", "slope"]].to_numpy().T
    passes["daily_share"] = spawning.daily_share(passes["day"].to_numpy(float), *shapes)
    passes["total"] = passes["mean"] * area / passes["daily_share"] / TRILLION
    passes["used"] = _choose(passes, settings.passes)
    used = passes[passes["used"]]

    # A stream for each year, so that a new survey leaves the others' intervals as they were.
    entropy = int(rng.integers(2**63))
    rows = {
        year: _year(visits, curve.loc[year], area, settings, np.random.default_rng([entropy, year]))
        for year, visits in used.groupby("year")
    }
    unsampled = {year: "few_stations" if year in tows["year"].values else "no_tows" for year in years}
    table = pd.DataFrame([rows.get(year, {"status": unsampled[year]}) for year in years], years, list(_YEAR))
    table["total_egg_production_trillions"] = table["estimate"].where(table["status"] == "used")
    table["mistimed"] = table["share_of_peak"] < settings.min_share_of_peak
    table["spawning_start"] = spawning.day_of_share(0.05, curve["midpoint"], curve["slope"])
    table["spawning_peak"] = spawning.peak_day(curve["midpoint"], curve["slope"])
    table["spawning_end"] = spawning.day_of_share(0.95, curve["midpoint"], curve["slope"])
    parts = [
        described(table.join(curve).reset_index(), "year", _YEAR | spawning.CURVE),
        described(passes, "visit", _PASS, prefix="pass_"),
        described(tows.drop(columns="station", errors="ignore"), "tow", _TOW, prefix="tow_"),
        _maps(used, region, years),
        curves[[name for name in curves if "sample" in curves[name].dims]],
    ]
    return xr.merge(parts).assign_attrs(noticed(stations, curves, *_warnings(table)))
