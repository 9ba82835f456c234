"""What a fish stock of either form gives to its advisory report."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from gulfstock.fish.advice.zones import last_chances
from gulfstock.io.store import with_interval
from gulfstock.report.brief import Line, Panel
from gulfstock.report.page import Page

#: The range of Mohn's rho of SSB beyond which a long-lived stock's pattern is a concern
#: (Hurtado-Ferro et al. 2015).
USUAL_RHO = (-0.15, 0.2)


class Shown(NamedTuple):
    """How a series is shown: its panel's title and unit, and a value in a sentence."""

    title: str
    per: float
    worded: Callable[[Any], str]


def panels(
    page: Page,
    fit: xr.Dataset,
    shown: Mapping[str, Shown],
    reported: Sequence[Line],
    reference: xr.Dataset | None,
    f_reference: Mapping[str, float],
) -> None:
    """``reported`` are catches to draw beside the estimate. ``reference`` is None if it is withheld."""

    def panel(name: str, label: str, more: Sequence[Line] = (), levels: Mapping[str, Any] = {}) -> Panel:
        title, per, _ = shown[name]
        middle, lower, upper = with_interval(fit, name, per)
        line = Line(fit["year"], middle, lower, upper, label)
        return Panel(title, [line, *more], {key: float(level) / per for key, level in levels.items()}, per)

    limits = {"limit_name": "lrp", "upper_name": "usr"} if reference is not None else {}
    first, last = fit.attrs["mean_f_ages"]
    natural = Line(fit["year"], fit["natural_mortality"].sel(age=slice(first, last)).mean("age"), label="M")
    page.brief.panels(
        [fit],
        panel("catch", page.label("estimate"), reported),
        panel("ssb", "", levels={page.label(key): reference[name] for key, name in limits.items()}),  # type: ignore[index]
        panel("fbar", "F", [natural], f_reference),
        panel("recruitment", ""),
        first=first,
        last=last,
        age=fit["age"][0],
    )


def status(page: Page, fit: xr.Dataset, reference: xr.Dataset, shown: Mapping[str, Shown]) -> None:
    """The zones, the trends and the extremes."""
    if np.isfinite(reference["lrp"] + reference["usr"]):
        page.brief.say("history", "zones", [reference], **last_chances(reference))
    for name in ("ssb", "recruitment", "fbar", "catch"):
        # A last year with surveys alone has no catch.
        series = fit[name].sel(
            year=slice(reference.attrs.get("last_catch") if name in ("fbar", "catch") else None)
        )
        what, worded = page.label(f"the_{name}"), shown[name].worded
        page.brief.change("catches" if name == "catch" else "trends", what, series, worded)
        page.brief.extremes("catches" if name == "catch" else "history", what, series, worded)


def retrospective(page: Page, rho: float) -> None:
    """A caution on the manager's screen if the pattern is strong, or else a line of the advisory report."""
    if rho < USUAL_RHO[0] or rho > USUAL_RHO[1]:
        page.warn("retrospective", rho=rho)
    elif np.isfinite(rho):
        page.brief.say("uncertainty", "retrospective", rho=rho)
