"""How a stage that cannot give a result says so, without stopping the stages beside it."""

from collections.abc import Callable

import xarray as xr

from gulfstock.errors import GulfstockError


class NoAdviceError(GulfstockError):
    """The data are valid, but no advice can rest on their fit."""


def or_reason(stage: Callable[[], xr.Dataset]) -> xr.Dataset:
    """The stage's result, or a dataset with no variables whose `failure` attribute gives the reason."""
    try:
        return stage().assign_attrs(failure="")
    except NoAdviceError as error:
        return xr.Dataset(attrs={"failure": str(error), "warnings": f"no mackerel advice, as {error}"})
