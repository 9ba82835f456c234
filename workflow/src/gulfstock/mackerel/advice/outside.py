"""The Canadian and US catch that is taken outside the TAC."""

from functools import partial

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.advice.stock import autocorrelation, mirrored_normals
from gulfstock.fish.censored.advice.futures import Fleet, Outside
from gulfstock.mackerel.settings import MissingCatchSettings


def _fleets(
    us_landings: np.ndarray,
    settings: MissingCatchSettings | None,
    us_copies: bool,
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
            unreported = max(settings.canada * settings.canada_trend ** (year + 1), settings.canada_floor)
            canada[year] = np.maximum(unreported * rng.normal(1, settings.canada_cv, count), 0)
            total = mean + persistence * (total - mean) + step * mirrored_normals(rng, count)
            us_total[year], us_share[year] = total, share
            share = rng.normal(share, settings.us_share_sd).clip(*settings.us_share)
    limits = settings or MissingCatchSettings()

    def us_catch(year: int, ssb: np.ndarray, tac: np.ndarray | None) -> np.ndarray:
        if us_copies and tac is not None:
            return us_share[year] * tac
        least, most = limits.us_ssb_shares
        return us_share[year] * np.minimum(us_total[year].clip(least * ssb, most * ssb), limits.us_maximum)

    return {
        "canada": Fleet("Canada's unreported catch", lambda year, *_: canada[year], follows_stock=False),
        "us": Fleet("US catch of this stock", us_catch, follows_stock=True),
    }


def outside_catch(
    data: xr.Dataset, settings: MissingCatchSettings | None, us_copies: bool = False
) -> Outside:
    if settings and data["us_landings"][-1].isnull():
        raise InputError("projecting the catch outside the TAC needs landings in the fit's last year")
    return partial(_fleets, data["us_landings"].values, settings, us_copies)
