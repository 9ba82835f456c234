"""The spawning curve: how the females' gonads empty through the season.

The gonad index on day x is y0 + a / (1 + r), with r = (x / x0)^b. Here x0 is the ``midpoint`` and b the
``slope``. The share of the season's eggs that is shed by day x is r / (1 + r).
"""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from scipy.optimize import least_squares
from scipy.special import expit, logit, stdtrit

from gulfstock.mackerel.samples.model.frames import GIVEN_CURVE, described, records, spawning_females
from gulfstock.mackerel.samples.settings import SpawnerSettings
from gulfstock.notices import noticed

#: Four parameters, and two more days to measure their error by.
MIN_DAYS = 6
#: A curve whose slope is known no better than this says nothing of a day's share.
MAX_SLOPE_CV = 1.0

CURVE = {
    **GIVEN_CURVE,
    "correlation": ("1", "correlation of the errors in midpoint and slope"),
    "spent_index": ("percent", "gonad index after spawning (y0)"),
    "index_drop": ("percent", "fall of the gonad index over the season (a)"),
}


def share_spawned(day: Any, midpoint: Any, slope: Any) -> Any:
    """The share of the season's eggs that is shed by a day."""
    return expit(slope * np.log(day / midpoint))


def daily_share(day: Any, midpoint: Any, slope: Any) -> Any:
    """The share of the season's eggs that is shed on a day: S = (b / x) r / (1 + r)²."""
    log_r = slope * np.log(day / midpoint)
    return slope / day * expit(log_r) * expit(-log_r)


def day_of_share(share: float, midpoint: Any, slope: Any) -> Any:
    """The day by which a share of the season's eggs is shed."""
    return midpoint * np.exp(logit(share) / slope)


def peak_day(midpoint: Any, slope: Any) -> Any:
    """The day of the most spawning, a little before the midpoint."""
    return midpoint * ((slope - 1) / (slope + 1)) ** (1 / slope)


def gonad_index(day: Any, midpoint: Any, slope: Any, spent_index: Any, index_drop: Any) -> Any:
    """Gonad weight as a percentage of body weight."""
    return spent_index + index_drop * (1 - share_spawned(day, midpoint, slope))


def _fit_curve(days: np.ndarray, index: np.ndarray) -> dict[str, float] | None:
    """Least squares on the log of each day's mean, since fish landed together are not independent."""
    if len(days) < MIN_DAYS:
        return None
    halfway = days[np.argmin(np.abs(index - (index.max() + index.min()) / 2))]
    start = np.log([halfway, 20, index.min(), max(np.ptp(index), 1e-3)])
    fit = least_squares(
        lambda logs: np.log(gonad_index(days, *np.exp(logs)) / index), start, bounds=(start - 6, start + 6)
    )
    midpoint, slope, spent, drop = np.exp(fit.x)
    freedom = len(days) - len(start)
    # Widened so that normal draws give Student's interval.
    variance = 2 * fit.cost / freedom * (stdtrit(freedom, 0.975) / 1.96) ** 2
    unscaled = np.linalg.inv(fit.jac.T @ fit.jac + 1e-10 * np.eye(len(start)))
    midpoint_cv, slope_cv = np.sqrt(variance * np.diag(unscaled)[:2])
    declines = slope > 1 and drop > spent and days.min() < midpoint < days.max()
    if not (fit.success and declines and slope_cv < MAX_SLOPE_CV):
        return None
    correlation = unscaled[0, 1] / np.sqrt(unscaled[0, 0] * unscaled[1, 1])
    values = (midpoint, slope, midpoint * midpoint_cv, slope * slope_cv, correlation, spent, drop)
    return dict(zip(CURVE, values, strict=True))


def spawning_curves(fish: xr.Dataset, spawners: SpawnerSettings | None = None) -> xr.Dataset:
    """Fit each year's spawning curve to the gonad index of mature females.

    Args:
        fish: From `read_fish_samples`.
        spawners: The keys of `mackerel.samples.spawners`: which fish count.

    Returns:
        By year: `midpoint` (day of year) and `slope`, with their errors. They are NaN for a year that was
        sampled on too few days, or on days that miss the decline.
    """
    females = spawning_females(records(fish), spawners or SpawnerSettings())
    females = females.assign(gonad_index=100 * females["gonad_g"] / females["weight_g"])
    daily = (
        females.dropna(subset="gonad_index").groupby(["year", "day"], as_index=False)["gonad_index"].mean()
    )
    curves = [
        {"year": year, **(_fit_curve(days["day"].to_numpy(float), days["gonad_index"].to_numpy()) or {})}
        for year, days in daily.groupby("year")
    ]
    sampled = {
        "year": ("year", "year of the sample"),
        "day": ("day of year", "day of the sample"),
        "gonad_index": ("percent", "mean gonad weight over body weight"),
    }
    result = described(pd.DataFrame(curves, columns=["year", *CURVE]), "year", CURVE)
    result = result.merge(described(daily, "sample", sampled, prefix="sample_"))
    return result.assign_attrs(noticed(fish))


def given_first(curves: xr.Dataset, fitted: xr.Dataset | None = None) -> xr.Dataset:
    """The given curves, and fitted ones for the years that they lack."""
    if fitted is None:
        return curves
    given = curves.dropna("year", subset=["midpoint"])
    others = fitted.drop_sel(year=given["year"].values, errors="ignore")
    both = others.merge(given, join="outer", compat="no_conflicts")
    return both.assign_attrs(noticed(curves, fitted))
