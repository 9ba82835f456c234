"""Per-recruit reference points, and the stock's status against any limits that have been agreed."""

from collections.abc import Callable

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from gulfstock.fish.advice import zones
from gulfstock.fish.advice.recent import last_catch, mean_year
from gulfstock.fish.advice.stock import per_recruit
from gulfstock.fish.fit.estimates import DATA_UNITS, ERRORS_WIDE
from gulfstock.fish.fit.search import model_of
from gulfstock.fish.settings.stages import ReferenceSettings
from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.settings import settings_for

#: The per-recruit points, which are looked for up to a mean F of 5.
POINTS = ("f_spr", "f_01", "f_max")
_SEARCHED = np.append(0, np.geomspace(1e-3, 5, 200))


def _first_root(curve: Callable[[np.ndarray], np.ndarray]) -> float:
    """Where a curve that starts above zero first falls through it, or NaN."""
    below = np.flatnonzero(curve(_SEARCHED) < 0)
    if not len(below) or not below[0]:
        return np.nan
    return brentq(lambda f: curve(np.array([f]))[0], *_SEARCHED[below[0] - 1 : below[0] + 1])


def reference_points(
    data: xr.Dataset, fit: xr.Dataset, settings: ReferenceSettings | None = None
) -> xr.Dataset:
    """Per-recruit reference points, in mean F, and the status against the user's own limits.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        settings: The share of spawners, the years to average, and any `lrp` and `usr`.

    Returns:
        `f_spr`, `f_01` and `f_max`, each NaN if no F up to 5 gives it, and spawners and yield per recruit by
        `f`. With an LRP, also `p_above_lrp` and `zone` by year: without one they are NaN and empty.
    """
    settings = settings_for(ReferenceSettings, settings, "reference", data)
    data, model, _ = model_of(data, fit)
    fbar = fit["fbar"].values[: last_catch(data) + 1]
    years = np.flatnonzero(fbar > 0)[-settings.average_years :]
    fishing = (fit["fleet_f"].values[years] / fbar[years, None, None]).mean(axis=0)
    year = mean_year(model, fit, years, fishing)

    def spawners(f: np.ndarray) -> np.ndarray:
        return per_recruit(f, fishing.sum(axis=0), year, model.plus_group).ssb()

    def harvest(f: np.ndarray) -> np.ndarray:
        return per_recruit(f, fishing.sum(axis=0), year, model.plus_group).catch

    def slope(f: np.ndarray) -> np.ndarray:
        return (harvest(f + 1e-6) - harvest(f - 1e-6)) / 2e-6

    none = np.zeros(1)
    f_spr = _first_root(lambda f: spawners(f) - settings.spawners_share * spawners(none))
    f_01, f_max = _first_root(lambda f: slope(f) - 0.1 * slope(none)), _first_root(slope)
    grid = np.linspace(0, 1.5 * np.nanmax([f_spr, f_01, f_max, fbar[years].max()]), 201)
    lrp, usr = settings.lrp or np.nan, settings.usr or np.nan
    found = {
        "lrp": quantity((), lrp, DATA_UNITS, "limit reference point, as agreed"),
        "usr": quantity((), usr, DATA_UNITS, "upper stock reference, as agreed"),
        "f_spr": quantity(
            (), f_spr, "1/year", f"mean F that leaves {settings.spawners_share:.0%} of spawners"
        ),
        "f_01": quantity((), f_01, "1/year", "mean F at a tenth of the first slope of yield per recruit"),
        "f_max": quantity((), f_max, "1/year", "mean F of the greatest yield per recruit"),
        "f_status_quo": quantity((), fbar[-1], "1/year", "mean F in the last year of catch"),
        "spawners_per_recruit": quantity("f", spawners(grid), DATA_UNITS, "SSB per recruit"),
        "yield_per_recruit": quantity("f", harvest(grid), DATA_UNITS, "yield per recruit"),
    }
    coords = {"year": fit["year"].variable, "f": quantity("f", grid, "1/year", "mean F")}
    attrs = {"spawners_share": settings.spawners_share, "years": fit["year"].values[years[[0, -1]]]}
    attrs |= {"last_catch": fit["year"].values[len(fbar) - 1], "failure": ""}
    return xr.Dataset(found | zones.status(fit, ERRORS_WIDE, lrp, usr), coords, attrs | noticed(fit))
