"""Exhibits of the fit to series."""

from textwrap import shorten

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.food_web.tables.kinds import CATCH_KINDS, MORTALITY
from gulfstock.report.page import Page
from gulfstock.report.style import BLUE, GREY, points

PANELS = 12
#: Vulnerabilities above this cannot be told apart.
UNLIMITED = 1e4


def fits(page: Page, fit: xr.Dataset) -> None:
    """Each series with its fit, the steps of the search, and the ranking that it began with."""
    page.paragraph(
        "fit",
        "fit",
        observations=int(fit["observed"].count()),
        series=fit.sizes["series"],
        before=fit["step_sum_of_squares"][0],
        after=fit["sum_of_squares"],
        freed=int(fit["estimate"].count()),
        starts=fit.sizes["start"],
        best=fit["aicc"],
        worst=fit["start_aicc"].max(),
    )
    if bound := int(((fit["estimate"] == 1) | (fit["estimate"] > UNLIMITED)).sum()):
        page.warn("bound", count=bound, freed=int(fit["estimate"].count()))
    for first in range(0, fit.sizes["series"], PANELS):
        _series(page, fit, range(first, min(first + PANELS, fit.sizes["series"])))
    names = ["series_group", "series_kind", "series_name", "observed", "fitted", "unfitted", "weight"]
    frame = fit[names].to_dataframe().dropna(subset="observed").reset_index().drop(columns="series")
    page.table("fit", "fit", frame, [fit], show=False)

    candidates = fit[["candidate_predator", "candidate_prey", "sensitivity", "estimate"]].to_dataframe()
    candidates.columns = pd.Index(["predator", "prey", "sensitivity", "vulnerability"])
    steps = (
        candidates.drop(columns="sensitivity").reindex(fit["step_candidate"].values).reset_index(drop=True)
    )
    steps = steps.fillna({"predator": "", "prey": ""}).assign(
        sum_of_squares=fit["step_sum_of_squares"].values, aicc=fit["step_aicc"].values
    )
    steps = steps.reset_index(names="step")
    shown = steps if candidates["prey"].ne("").any() else steps.drop(columns="prey")
    shown = shown.assign(vulnerability=[_vulnerability(page, value) for value in shown["vulnerability"]])
    page.table("steps", "fit", steps, [fit], show=shown, formats={"aicc": ".1f"})
    page.table(
        "sensitivity", "fit", candidates.sort_values("sensitivity", ascending=False), [fit], show=False
    )


def _vulnerability(page: Page, value: float) -> str:
    if value == 1 or value > UNLIMITED:
        return page.label("lower_bound" if value == 1 else "upper_bound")
    return page.number(value)


def _series(page: Page, fit: xr.Dataset, shown: range) -> None:
    suffix = shown[0] // PANELS + 1 if shown[0] else ""
    with page.figure("fit", "fit", [fit], panels=len(shown), sharex=True, suffix=suffix) as axes:
        for ax, index in zip(axes, shown, strict=True):
            one = fit.isel(series=index)
            mean = np.nanmean(one["observed"].values)
            ax.plot(fit["year"], one["unfitted"] / mean, "--", color=GREY, label=page.label("unfitted"))
            ax.plot(fit["year"], one["fitted"] / mean, "-", color=BLUE, label=page.label("fitted"))
            points(ax, fit["year"], one["observed"] / mean, label=page.label("observed"))
            name, kind = page.name(one["series_group"].item()), one["series_kind"].item()
            what = (
                "catch_of" if kind in CATCH_KINDS else "mortality_of" if kind == MORTALITY else "biomass_of"
            )
            title = page.label(what, group=name)
            if ((fit["series_group"] == one["series_group"]) & (fit["series_kind"] == kind)).sum() > 1:
                title += f"\n{shorten(one['series_name'].item(), 26, placeholder='…')}"
            ax.set_title(title)
            ax.set_ylim(bottom=0)
