"""How a fit ended, in one form for every fit.

A fit's `outcome` attribute is `converged`, `unconverged` or `failed`. One that is not `converged` also
has a notice of severity `unsound`, which passes to all that rests on it. A failed result has no
variables: its `cause` attribute is a notice of why, and `failure` is that in English.
"""

from enum import StrEnum
from typing import Any, TypeVar

import numpy as np
import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.notices import Notice, Severity, from_json, noticed, notices_of, to_json, unsound, verbatim

Result = TypeVar("Result", xr.Dataset, xr.DataTree)


class Outcome(StrEnum):
    CONVERGED = "converged"
    UNCONVERGED = "unconverged"
    FAILED = "failed"


def concluded(own: list[Notice], *sources: Any) -> dict[str, str]:
    """The attributes of a fit with estimates. It converged unless one of its ``own`` notices is unsound."""
    sound = all(notice.severity != Severity.UNSOUND for notice in own)
    ending = Outcome.CONVERGED if sound else Outcome.UNCONVERGED
    return {"outcome": ending.value, "failure": "", **noticed(*sources, *own)}


def failed(reason: Notice, *sources: Any, notice: Notice | None = None) -> xr.Dataset:
    """What stands for a result that could not be had. ``notice`` replaces the usual word of it."""
    facts = {"outcome": Outcome.FAILED.value, "failure": str(reason), "cause": to_json([reason])}
    return xr.Dataset(attrs=facts | noticed(*sources, notice or unsound("no_advice", reason=reason)))


def converged(fit: xr.Dataset | xr.DataTree) -> bool:
    return fit.attrs["outcome"] == Outcome.CONVERGED


def cause(result: xr.Dataset | xr.DataTree) -> Notice | None:
    """Why a result failed, or None if it did not."""
    if not (english := result.attrs.get("failure")):
        return None
    return next(iter(from_json(result.attrs.get("cause", ""))), verbatim(english))


def usable(result: Result) -> Result:
    """The result itself. Raises `NoAdviceError` if it failed, since nothing may be built on that."""
    if reason := cause(result):
        raise NoAdviceError(reason)
    return result


def sound(*results: Any) -> bool:
    """Whether none of these rests on a fit that failed or did not converge."""
    return not any(notices_of(result, Severity.UNSOUND) for result in results)


def withheld(advice: xr.Dataset) -> xr.Dataset:
    """The same rows and columns, with no value in any."""
    empty = {name: xr.full_like(array, np.nan, float) for name, array in advice.items()}
    return advice.assign(empty).assign_attrs(noticed(advice, unsound("withheld")))
