"""The data of a mackerel fit, with catch bounds made from the landings."""

import json
from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.fish.censored.tables import data as fish
from gulfstock.io.store import quantity
from gulfstock.mackerel.settings import BoundsSettings, DataSettings
from gulfstock.mackerel.tables.readers import SCHEMAS
from gulfstock.notices import noticed, warning
from gulfstock.settings import CARRIED, carried, settings_for
from gulfstock.system import Tables


def _unreported(years: np.ndarray, settings: BoundsSettings) -> np.ndarray:
    firsts, tonnes = np.array(sorted(settings.unreported) or [(0, 0.0)]).T
    return tonnes[np.maximum(np.searchsorted(firsts, years, side="right") - 1, 0)]


def select(
    tables: Tables, data_settings: DataSettings, files: Mapping[str, str] | None = None, own: bool = False
) -> xr.Dataset:
    """lower = 1.1 Canada + 0.25 US, and upper = 1.1 (Canada + unreported) + 0.5 US, unless they are given."""
    selector = fish.Selector(tables, data_settings, "mackerel", files, own)
    settings, take = data_settings.bounds, selector.take
    given = "catch_bounds" in tables
    if not tables.keys() & {"catch_bounds", "landings", "canadian_catch"}:
        selector.faults.append("mackerel.inputs needs landings or catch_bounds")
    if "canadian_catch" in tables:
        canada, most = (take("canadian_catch", column, not given) for column in ("lower_t", "upper_t"))
    else:
        canada = take("landings", "canada_total_t", not given)
        most = canada + _unreported(selector.years, settings)
    if "us_catch" in tables:
        us = take("us_catch", "catch_t", not given)
    elif "us_total_t" in tables.get("landings", ()):
        us = take("landings", "us_total_t", not given) - np.nan_to_num(
            take("landings", "us_foreign_t", False)
        )
    else:
        us = 0 * canada
    if given:
        lower, upper = take("catch_bounds", "lower_t"), take("catch_bounds", "upper_t")
    else:
        lower = settings.canada_factor * canada + settings.us_share[0] * us
        upper = (settings.canada_upper_factor or settings.canada_factor) * most + settings.us_share[1] * us
    data = fish.select(selector, lower, upper).assign(
        canada_landings=quantity("year", canada, "t", "landings" if own else "landings from Canadian waters"),
        us_landings=quantity(
            "year", us, "t", "other fleets' catch" if own else "catch from US waters, less foreign vessels"
        ),
    )
    dated = sorted(settings.unreported)[1:]  # one value alone is meant for all years
    if dated and dated[-1][0] < selector.years[-1] and not tables.keys() & {"catch_bounds", "canadian_catch"}:
        year, tonnes = dated[-1]
        data.attrs |= noticed(
            data, warning("mackerel.unreported_ends", year=year, tonnes=tonnes, last=selector.years[-1])
        )
    return data


def assemble(tables: Tables, settings: DataSettings | None = None) -> xr.Dataset:
    """The data of a fit. Raises `InputError` with everything that the tables lack.

    Args:
        tables: The input tables by name, as `load_tables` gives them.
        settings: The years, M, smoothing and catch bounds. What it does not set comes from the config
            that ``tables`` were loaded with, or else is Gulf mackerel's.

    Returns:
        By year and age: catch at age (thousands), the catch bounds (t), the egg index (trillions), weights
        (kg), maturity, fecundity (eggs), the fraction female and M (per year).
    """
    tables = {name: table for name, table in tables.items() if name in SCHEMAS}
    own = json.loads(carried(*tables.values()).get(CARRIED, "{}")).get("stock") == "own"
    return fish.assemble(select(tables, settings_for(DataSettings, settings, "", *tables.values()), own=own))
