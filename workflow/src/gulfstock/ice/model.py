"""The ice anomaly index: equation 1 of Van de Walle et al. (2025), and its trend."""

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError, placed
from gulfstock.ice.settings import IceArea, IceSettings
from gulfstock.io.names import fold
from gulfstock.io.store import quantity
from gulfstock.notices import noticed

MAX_DAYS_AWAY = 3  # charts are weekly
FEWEST_REFERENCE_YEARS = 5
FEWEST_TREND_YEARS = 10


def _charts_of(name: str, area: IceArea, charts: xr.Dataset) -> xr.Dataset:
    """The charts titled with exactly the area's region or name, or else with those words among others."""
    titles = np.unique(charts["region"].values)
    wanted = [fold(words) for words in (area.region, name) if words]
    matching = [title for title in titles if fold(title) in wanted] or [
        title for title in titles if any(f" {words} " in f" {fold(title)} " for words in wanted)
    ]
    if not matching:
        raise InputError(
            f'no chart is titled "{area.region or name}" (the titles are: {"; ".join(titles)}). '
            f"Add the charts of {name}, or set ice.areas.{name}.region"
        )
    return charts.isel(chart=np.isin(charts["region"].values, matching))


def weekly_cover(cover: pd.Series, week: str) -> pd.Series:
    """By year, the cover (indexed by date) on the chart nearest a month-day, if one is near enough."""
    dates = pd.DatetimeIndex(cover.index)
    away = abs(dates - pd.to_datetime([f"{year}-{week}" for year in dates.year])).days
    near = pd.DataFrame({"year": dates.year, "away": away, "date": dates, "cover": cover.to_numpy()})
    near = near[near.away <= MAX_DAYS_AWAY].drop_duplicates().sort_values(["year", "away", "date"])
    if len(twice := near[near.duplicated("date")]):
        raise InputError(f"two charts of {twice.date.iloc[0]:%Y-%m-%d} give different covers; keep one")
    return near.groupby("year").cover.first()


def standardise(cover: pd.Series, settings: IceSettings) -> pd.Series:
    """Yearly cover as standard deviations from the mean of the reference years."""
    first, last = settings.reference_years
    if cover.empty:
        raise InputError(f"no chart of {settings.ice_type} ice is dated within {MAX_DAYS_AWAY} days of it")
    reference = cover.loc[first:last]
    if len(reference) < FEWEST_REFERENCE_YEARS:
        raise InputError(
            f"ice.reference_years ({first}-{last}) hold {len(reference)} charts, "
            f"and need at least {FEWEST_REFERENCE_YEARS}"
        )
    if reference.nunique() == 1:
        raise InputError(f"the cover is {reference.iloc[0]:g} in all reference years, so it has no anomaly")
    return (cover - reference.mean()) / reference.std()


def trend(anomaly: pd.Series, first_year: int) -> float:
    """The least-squares change per year since `first_year`; NaN where there are too few years."""
    recent = anomaly.loc[first_year:].dropna()
    return np.polyfit(recent.index, recent, 1)[0] if len(recent) >= FEWEST_TREND_YEARS else np.nan


def ice_anomalies(charts: xr.Dataset, settings: IceSettings) -> xr.Dataset:
    """Each area's anomaly by year, as the mean over its weeks that have a chart (equation 1).

    Args:
        charts: From `read_charts`.
        settings: The areas, their weeks and the reference years. A week with no chart at all is an error.

    Returns:
        `ice_anomaly` (standard deviations; NaN in a year with no chart), and its `trend` (the same, a year).
    """
    columns, faults = {}, []
    for name, area in settings.areas.items():
        try:
            own = _charts_of(name, area, charts)
        except InputError as error:
            faults += error.faults
            continue
        cover = pd.Series(own["cover"].sel(ice_type=settings.ice_type).values, own["date"].values).dropna()
        weeks = []
        for week in area.weeks:
            with placed(f"area {name}, week {week} (ice.areas.{name}.weeks): ", faults):
                weeks.append(standardise(weekly_cover(cover, week), settings))
        if weeks:
            columns[name] = pd.concat(weeks, axis=1, sort=True).mean(axis=1)
    if faults:
        raise InputError(faults)
    table = pd.DataFrame(columns)
    table = table.reindex(range(table.index.min(), table.index.max() + 1))
    trends = [trend(table[name], settings.trend_from) for name in table]
    return xr.Dataset(
        {
            "ice_anomaly": quantity(("year", "ice_area"), table.to_numpy(), "SD", "anomaly of ice cover"),
            "trend": quantity("ice_area", trends, "SD per year", "linear trend of the anomaly"),
        },
        coords={
            "year": table.index.to_numpy(),
            "ice_area": list(columns),
            "trend_from": settings.trend_from,
            "reference_from": settings.reference_years[0],
            "reference_to": settings.reference_years[1],
        },
        attrs=noticed(charts),
    )
