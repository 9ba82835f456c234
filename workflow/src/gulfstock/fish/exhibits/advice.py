"""Exhibits of the advice: the per-recruit points and the catch options."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.advice.reference import POINTS
from gulfstock.fish.exhibits.fit import limits
from gulfstock.fish.exhibits.marks import interval_names, long, series
from gulfstock.fish.exhibits.sizes import SERIES, Sizes
from gulfstock.report.page import Page
from gulfstock.report.style import COLOURS, DASHES, INK


def per_recruit(page: Page, reference: xr.Dataset) -> None:
    share, (first, last) = reference.attrs["spawners_share"], reference.attrs["years"]
    values = {name: reference[name].item() for name in (*POINTS, "f_status_quo")}
    labels = {name: page.label(name, share=share) for name in values}
    with page.figure(
        "per_recruit", "projections", [reference], panels=2, columns=2, first=first, last=last
    ) as axes:
        for ax, name in zip(axes, ("yield_per_recruit", "spawners_per_recruit"), strict=True):
            ax.plot(reference["f"], reference[name], color=INK)
            for point, colour, dash in zip(values, COLOURS, DASHES, strict=False):
                if np.isfinite(values[point]):
                    ax.axvline(values[point], color=colour, linestyle=dash, linewidth=1, label=labels[point])
            ax.set(title=page.label(name), ylim=(0, None))
    frame = pd.DataFrame({"quantity": list(values), "estimate": list(values.values())})
    shown = frame.assign(quantity=list(labels.values()))
    page.table("reference", "projections", frame, [reference], formats=".3f", show=shown)


def _named(page: Page, forecast: xr.Dataset, reference: xr.Dataset, sizes: Sizes) -> list[str]:
    share, given = (
        reference.attrs["spawners_share"],
        zip(forecast["kind"].values, forecast["value"].values, strict=True),
    )
    return [
        page.label(
            kind if kind in POINTS else f"option_{kind}", value=value, catch=sizes.biomass(value), share=share
        )
        for kind, value in given
    ]


def options(page: Page, fit: xr.Dataset, reference: xr.Dataset, forecast: xr.Dataset, sizes: Sizes) -> None:
    year, names = forecast.attrs["advice_year"], _named(page, forecast, reference, sizes)
    facts = {name: forecast.attrs[name] for name in ("draws", "average_years", "recent_years")}
    page.paragraph(
        "forecast",
        "projections",
        recruits=page.label(f"recruits_{forecast.attrs['recruitment']}", **facts),
        **facts,
    )
    for one in range(max(reference.attrs["last_catch"] + 1, forecast["year"].values[0]), year):
        interim = forecast.isel(option=0).sel(year=one)
        page.paragraph(
            "interim", "projections", year=one, f=interim["fbar"], catch=sizes.biomass(interim["catch"])
        )

    now, then, limited = (
        forecast.sel(year=year),
        forecast.sel(year=year + 1),
        bool(np.isfinite(reference["lrp"])),
    )
    columns: dict[str, Any] = {"option": names, "catch": now["catch"], "fbar": now["fbar"]}
    columns |= {name: then[name] for name in interval_names("ssb")} | {"ssb_change": forecast["ssb_change"]}
    columns |= {"p_above_lrp": then["p_above_lrp"]} if limited else {}
    columns |= {"p_capped": now["p_capped"]} if now["p_capped"].any() else {}
    formats = dict.fromkeys(columns, sizes.spec) | {"fbar": ".3f", "ssb_change": "+.0%"}
    formats |= dict.fromkeys(["p_above_lrp", "p_capped"], "chance")
    every = [*(name for one in SERIES for name in interval_names(one)), "p_above_lrp", "p_capped"]
    shown, years = (
        pd.DataFrame(columns).sort_values("catch", kind="stable"),
        {"year": year, "following": year + 1},
    )
    page.table(
        "options", "projections", long(forecast, every), [forecast], formats=formats, show=shown, **years
    )

    # The headline and the figure take the option nearest to the status quo.
    usual = int(np.abs(now["fbar"].values - reference["f_status_quo"].item()).argmin())
    chosen = dict.fromkeys([int(now["catch"].values.argmin()), usual, int(now["catch"].values.argmax())])
    with page.figure("forecast", "projections", [forecast], panels=2, columns=2) as axes:
        for ax, name in zip(axes, ("ssb", "catch"), strict=True):
            series(ax, fit.isel(year=slice(-12, None)), name, sizes.per(name), color=INK)
            for place, colour in zip(chosen, COLOURS, strict=False):
                series(
                    ax, forecast.isel(option=place), name, sizes.per(name), color=colour, label=names[place]
                )
            ax.set(title=sizes.label(name))
        limits(page, axes[0], reference, sizes.per("ssb"))
        for ax in axes:
            ax.set_ylim(bottom=0)
    outcome: dict[str, Any] = {
        "catch": sizes.biomass(now["catch"][usual]),
        "ssb": sizes.biomass(then["ssb"][usual]),
    }
    outcome |= {
        "f": now["fbar"][usual],
        "change": forecast["ssb_change"][usual],
        "above": then["p_above_lrp"][usual],
    }
    page.advice("option" if limited else "option_without_limit", [forecast], **years, **outcome)
