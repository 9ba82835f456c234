"""Exhibits of the fit: the stock's history, F by age, recruits, the fleets' fits and the parameters."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes

from gulfstock.fish.exhibits.marks import interval_names, long, series
from gulfstock.fish.exhibits.sizes import SERIES, Sizes
from gulfstock.fish.settings.model import ModelSettings
from gulfstock.report.page import Page
from gulfstock.report.style import GREY, RED, level, points, shades

#: A fleet with more ages than this has only its residuals drawn.
_MOST_PANELS = 16


def show(
    page: Page,
    data: xr.Dataset,
    fit: xr.Dataset,
    settings: ModelSettings,
    sizes: Sizes,
    reference: xr.Dataset | None,
) -> None:
    page.paragraph(
        "model",
        "fit",
        recruitment=page.name(settings.recruitment),
        states=fit.sizes["state"],
        count=int(fit["parameter_count"]),
        likelihood=fit["negative_log_likelihood"],
        aic=fit["aic"],
    )
    with page.figure("history", "fit", [fit], panels=4, columns=2, sharex=True) as axes:
        for ax, name in zip(axes, SERIES, strict=True):
            series(ax, fit, name, sizes.per(name))
            ax.set(title=sizes.label(name))
        points(
            axes[3],
            data["year"],
            reported_catch(data) / sizes.per("catch"),
            label=page.label("reported"),
            ms=2.5,
        )
        if reference is not None:
            limits(page, axes[0], reference, sizes.per("ssb"))
        for ax in axes:
            ax.set_ylim(bottom=0)
    names = [*(name for one in SERIES for name in interval_names(one)), "total_biomass"]
    frame = long(fit, names + [name for name in ("landings", "discards") if name in fit])
    formats = dict.fromkeys(names, sizes.spec) | {"fbar": ".3f"}
    shown = frame[["year", *interval_names("ssb"), "fbar", "recruitment", "catch"]].tail(10)
    page.table("history", "fit", frame, [fit], formats=formats, show=shown)
    page.table("at_age", "fit", long(fit, ["numbers", "fishing_mortality"]), [fit], show=False)
    _mortality_and_recruits(page, fit, sizes, settings)
    for place in range(data.sizes["fleet"]):
        _fleet(page, data.isel(fleet=place), fit, place)
    page.table("parameters", "fit", long(fit, ["estimate", "standard_error"]), [fit], formats=".3f")


def limits(page: Page, ax: Axes, reference: xr.Dataset, per: float) -> None:
    for name, line in (("lrp", {"color": RED}), ("usr", {"color": GREY, "linestyle": ":"})):
        if np.isfinite(reference[name]):
            level(ax, reference[name].item() / per, page.label(name), **line)


def reported_catch(data: xr.Dataset) -> xr.DataArray:
    catches = data.isel(fleet=data["kind"].values == "catch")
    weight = (catches["observed"] * catches["catch_weight"]).sum(["fleet", "age"])
    if "catch_lower" in data:  # the numbers of a composition may be shares
        weight = (
            catches["catch_lower"].sum("fleet").where(catches["catch_lower"].notnull().all("fleet"), weight)
        )
    return weight.where(weight > 0)


def _mortality_and_recruits(page: Page, fit: xr.Dataset, sizes: Sizes, settings: ModelSettings) -> None:
    ages = fit["age"].values
    lag = ages[0] if settings.recruitment_lag is None else settings.recruitment_lag
    with page.figure("processes", "fit", [fit], panels=2, columns=2, lag=lag) as axes:
        labelled = set(ages[np.linspace(0, len(ages) - 1, min(len(ages), 8)).round().astype(int)])
        for age, colour in zip(ages, shades(len(ages)), strict=True):
            label = page.label("at_age", age=age) if age in labelled else None
            axes[0].plot(
                fit["year"], fit["fishing_mortality"].sel(age=age), "-", color=colour, lw=1, label=label
            )
        axes[0].set(title=page.label("f_at_age"), xlabel=page.label("year"))
        points(
            axes[1],
            fit["ssb"].shift(year=lag) / sizes.per("ssb"),
            fit["recruitment"] / sizes.per("recruitment"),
        )
        axes[1].set(
            title=sizes.label("recruitment"), xlabel=sizes.label("ssb"), xlim=(0, None), ylim=(0, None)
        )


def _fleet(page: Page, own: xr.Dataset, fit: xr.Dataset, place: int) -> None:
    observed, predicted = (
        own["observed"].where(own["observed"] > 0),
        fit["predicted"].isel(fleet=place),
    )
    both = xr.Dataset({"observed": own["observed"], "fitted": predicted}).where(observed.notnull())
    frame: pd.DataFrame = long(both, ["observed", "fitted"]).dropna()
    name, index = own["fleet"].item(), own["kind"].item() == "index"
    page.table(
        "fleet", "fit", frame.drop(columns=["age"] * index), [fit], show=False, suffix=place + 1, fleet=name
    )
    ages, years = frame["age"].unique(), slice(frame["year"].min(), frame["year"].max())
    if not 0 < len(ages) <= _MOST_PANELS:
        return
    columns = len(ages) if len(ages) < 4 else 3 if len(ages) in (5, 6, 9) else 4
    height = 0.7 + 1.25 * -(-len(ages) // columns)
    layout: dict[str, Any] = {"panels": len(ages), "columns": columns, "height": height, "sharex": True}
    with page.figure("fleet", "fit", [fit], suffix=place + 1, fleet=name, **layout) as axes:
        for ax, age in zip(axes, sorted(ages), strict=True):
            one = {"age": age, "year": years}
            ax.plot(fit["year"].sel(year=years), np.log(predicted.sel(one)), label=page.label("fitted"))
            points(
                ax, fit["year"].sel(year=years), np.log(observed.sel(one)), label=page.label("observed"), ms=2
            )
            ax.set(title="" if index else page.label("at_age", age=age))
