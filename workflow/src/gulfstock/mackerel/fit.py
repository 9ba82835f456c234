"""The fish engine's fit and simulation, with Gulf mackerel's settings as their default."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.fish.censored.checks import simulation
from gulfstock.fish.censored.fit import search
from gulfstock.mackerel.settings import FitSettings
from gulfstock.settings import settings_for


def fit(
    data: xr.Dataset,
    settings: FitSettings | None = None,
    rng: np.random.Generator | None = None,
    start: xr.Dataset | None = None,
) -> xr.Dataset:
    """Fit the censored catch-at-age model, from several starts.

    Args:
        data: From `assemble`.
        settings: The model's structure and the number of starts, over those of the data's config.
        rng: Spreads the starts. By default it has the seed 0.
        start: An earlier fit to the same or more years, which takes the place of one start.

    Returns:
        By year, with 95% intervals: `ssb` and `catch` (t), `recruitment` (thousands) and `fbar` (per year).
        Also numbers and mortality at age, and each parameter's `estimate` and `standard_error`. A fit that
        fails has no variables, and its `failure` attribute says why.
    """
    return search.fit(data, settings_for(FitSettings, settings, "fit", data), rng, start)


def simulate(
    data: xr.Dataset,
    parameters: Mapping[str, Any],
    first_numbers: np.ndarray,
    fishing: np.ndarray,
    rng: np.random.Generator,
    predation: np.ndarray | None = None,
    settings: FitSettings | None = None,
) -> tuple[xr.Dataset, xr.Dataset]:
    """A stock and its observations, drawn from the model.

    Args:
        data: Gives the biology, and the years that are observed.
        parameters: A value for each `parameter` of a fit.
        first_numbers: Thousands of fish at each age in the first year.
        fishing: Fully selected F in each year, per year.
        rng: The source of the process and observation errors.
        predation: The predation rate in each year, if ``data`` has predators.
        settings: The model's structure.

    Returns:
        The data with new observations in place of the old, and the truth, in the units of a fit.
    """
    return simulation.simulate(
        data,
        parameters,
        first_numbers,
        fishing,
        rng,
        predation,
        settings_for(FitSettings, settings, "fit", data),
    )
