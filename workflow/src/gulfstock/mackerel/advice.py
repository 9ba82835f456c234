"""Mackerel's decision table, with the Canadian and US catch that is taken outside the TAC."""

from functools import partial

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.advice.stock import autocorrelation, mirrored_normals
from gulfstock.fish.censored.advice import decisions
from gulfstock.fish.censored.advice.futures import Fleet, Outside
from gulfstock.inference.outcome import usable
from gulfstock.mackerel.settings import MissingCatchSettings, ProjectionSettings
from gulfstock.settings import settings_for


def _fleets(
    us_landings: np.ndarray,
    settings: MissingCatchSettings | None,
    years: int,
    count: int,
    rng: np.random.Generator,
) -> dict[str, Fleet]:
    """Canada's unreported catch, and a share of an AR(1) forecast of the US catch that the stock limits."""
    canada, us_total, us_share = np.zeros((3, years, count))
    if settings:
        mean, persistence = np.nanmean(us_landings), autocorrelation(us_landings)
        step = np.nanstd(us_landings) * np.sqrt(1 - persistence**2)
        total, share = np.full(count, us_landings[-1]), rng.uniform(*settings.us_share, count)
        for year in range(years):
            unreported = settings.canada * settings.canada_trend ** (year + 1)
            canada[year] = np.maximum(unreported * rng.normal(1, settings.canada_cv, count), 0)
            total = mean + persistence * (total - mean) + step * mirrored_normals(rng, count)
            us_total[year], us_share[year] = total, share
            share = rng.normal(share, settings.us_share_sd).clip(*settings.us_share)
    limits = settings or MissingCatchSettings()

    def us_catch(year: int, ssb: np.ndarray) -> np.ndarray:
        least, most = limits.us_ssb_shares
        return us_share[year] * np.minimum(us_total[year].clip(least * ssb, most * ssb), limits.us_maximum)

    return {
        "canada": Fleet("Canada's unreported catch", lambda year, ssb: canada[year], follows_stock=False),
        "us": Fleet("US catch of this stock", us_catch, follows_stock=True),
    }


def outside_catch(data: xr.Dataset, settings: ProjectionSettings) -> Outside:
    if settings.missing_catch and data["us_landings"][-1].isnull():
        raise InputError("projecting the catch outside the TAC needs landings in the fit's last year")
    return partial(_fleets, data["us_landings"].values, settings.missing_catch)


def decision_table(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: ProjectionSettings | None = None,
    rng: np.random.Generator | None = None,
    posterior: xr.Dataset | None = None,
) -> xr.Dataset:
    """What each TAC, each constant F and the control rule would do to the stock.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        reference: Its `reference_points`.
        settings: The TACs, years and assumptions. What it does not set comes from the data's config.
        rng: The source of the futures. By default it has the seed 0.
        posterior: The root of a full posterior to draw from, in place of the fit's joint normal.

    Returns:
        By `recruitment`, `tac` (t) and `year`: `p_above_lrp`, and `ssb` (t), `ssb_over_lrp`, `full_f` (per
        year) and `catch` (t) with 95% intervals. Also `years_to_rebuild` and `largest_tac` (t). The
        variables `rule_*` give the same by `rule`.
    """
    settings = settings_for(ProjectionSettings, settings, "projection", data)
    return decisions.decision_table(
        data, usable(fit), reference, settings, rng, posterior, outside_catch(data, settings)
    )
