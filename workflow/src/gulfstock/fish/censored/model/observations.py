"""Whether the data have enough observations for a fit."""

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.censored.model.structure import called
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.notices import Notice, note

FEWEST_YEARS = 8
FEWEST_OBSERVED = 3


def aged_years(data: xr.Dataset) -> np.ndarray:
    """Whether each year has a catch and age samples of it."""
    return (data["catch_upper"].values > 0) & (data["catch_at_age"].values.sum(axis=1) > 0)


def shortfalls(data: xr.Dataset) -> list[Notice]:
    """What the fit's years have too little of."""
    counts = {
        "fish.few_years": (data.sizes["year"], FEWEST_YEARS),
        "fish.few_samples": (aged_years(data).sum(), FEWEST_OBSERVED),
        "fish.few_surveys": ((data["egg_index"].values > 0).sum(), FEWEST_OBSERVED),
    }
    first, last = data["year"].values[[0, -1]]
    return [
        note(code, stock=called(data), needed=needed, first=first, last=last, count=count)
        for code, (count, needed) in counts.items()
        if count < needed
    ]


def check_zeros(data: xr.Dataset, settings: FitSettings) -> None:
    """A stated value for zeros is in thousands of fish, and would outweigh a table of shares."""
    caught = data["catch_at_age"].values[aged_years(data)]
    totals = caught.sum(axis=1)[(caught == 0).any(axis=1)]
    if settings.zero_catch_at_age and (settings.zero_catch_at_age > 0.05 * totals).any():
        raise InputError(
            f"fit.zero_catch_at_age: {settings.zero_catch_at_age:g} would replace a zero in a year whose "
            f"catch at age adds up to {totals.min():g}. Give it in thousands of fish, or set this to null."
        )
