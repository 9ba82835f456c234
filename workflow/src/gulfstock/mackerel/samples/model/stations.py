"""Which tows of the egg survey count, and the daily egg production at each."""

from typing import Any

import numpy as np
import pandas as pd

from gulfstock.errors import InputError
from gulfstock.mackerel.samples.settings import EggSurveySettings


def egg_density(eggs: Any, fraction: Any, depth: Any, volume: Any) -> Any:
    """Eggs under a square metre, from those counted in a fraction of the tow.

    The paper's equation prints depth and volume swapped.
    """
    return eggs / fraction * depth / volume


def incubation_hours(temperature: Any, settings: EggSurveySettings) -> Any:
    """The time that an egg spends in the counted stages (Lockwood et al. 1977, as the paper gives it)."""
    return np.exp(settings.incubation_intercept + settings.incubation_slope * np.log(temperature))


def standard_tows(tows: pd.DataFrame) -> pd.DataFrame:
    """The sorted tows at the standard stations, with `coverage`, the share of those that the pass sampled.

    A standard station is one that at least half of the surveys sampled. A pass that went back to half of
    them is split in two. Where stations have no names, every tow counts.
    """
    tows = tows.dropna(subset="eggs_per_m2").sort_values(["year", "pass", "day"], kind="stable")
    if tows.empty:
        raise InputError("egg_stations: no tow has a count or a density of eggs.")
    if "station" not in tows:
        return tows.assign(coverage=1.0)
    standard = tows.groupby("station")["year"].transform("nunique") >= tows["year"].nunique() / 2
    tows = tows[standard]
    count = tows["station"].nunique()
    if count < 3:
        raise InputError(
            f"egg_stations: {count} stations were sampled in at least half of the surveys, and kriging needs "
            "3. If the stations change from year to year, leave out the `station` column."
        )
    repeat = tows.duplicated(["year", "pass", "station"])
    revisited = tows["station"].where(repeat).groupby([tows["year"], tows["pass"]]).transform("nunique")
    order = tows["pass"] + 0.5 * (repeat & (revisited >= count / 2))
    tows = tows.assign(**{"pass": order.groupby(tows["year"]).rank(method="dense").astype(int)})
    return tows.assign(coverage=tows.groupby(["year", "pass"])["station"].transform("nunique") / count)


def daily_production(tows: pd.DataFrame, settings: EggSurveySettings) -> pd.Series:
    """Eggs shed per square metre and day (DEP). A tow with no temperature takes the mean of its pass."""
    usual = tows.groupby(["year", "pass"])["temperature_c"].transform("mean")
    return tows["eggs_per_m2"] * 24 / incubation_hours(tows["temperature_c"].fillna(usual), settings)
