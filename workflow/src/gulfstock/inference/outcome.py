"""How a fit ended, in one form for every fit.

A fit's `outcome` attribute is `converged`, `unconverged` or `failed`. One that is not `converged` also
has a notice of severity `unsound`, which passes to all that rests on it. A failed result has no
variables: its `cause` attribute is a notice of why, and `failure` is that in English.
"""

from enum import StrEnum
from typing import Any, TypeVar

import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.notices import Notice, Severity, from_json, noticed, to_json, unsound, verbatim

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
