"""Exhibits of the fit: the stock's history, its parameters and its reference points."""

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.censored.exhibits.brief import mean_f40
from gulfstock.fish.censored.model.definitions import SSB_LABELS
from gulfstock.fish.censored.model.structure import model_of
from gulfstock.fish.exhibits.marks import THOUSAND, interval_names, long, series
from gulfstock.fish.model.equations import beverton_holt
from gulfstock.io.units import unit_name
from gulfstock.report.page import Page
from gulfstock.report.style import GREY, INK, ZONES, bubbles, level, points, zones


def show(page: Page, data: xr.Dataset, fit: xr.Dataset, reference: xr.Dataset | None, index: str) -> None:
    youngest, oldest = fit.attrs["mean_f_ages"]
    words = {"definition": page.name(fit.attrs["ssb_definition"]), "youngest": youngest, "oldest": oldest}
    page.paragraph(
        "fit",
        "fit",
        starts=int(fit["optimum_starts"].sum() + fit["failed_starts"]),
        optima=fit.sizes["optimum"],
        value=fit["negative_log_likelihood"],
        **words,
    )
    _history(page, data, fit, reference, words)
    _processes(page, data, fit, index)
    parameters = long(fit, ["estimate", "standard_error"])
    shown = parameters.copy()
    shown.insert(1, "meaning", [page.label(kind) for kind in model_of(fit)[0].kinds.values()])
    page.table("parameters", "fit", parameters, [fit], formats=".2f", show=shown)
    optima = fit[["optimum_value", "optimum_ssb", "optimum_starts"]].to_dataframe()
    page.table(
        "optima", "fit", optima, [fit], formats={"optimum_value": ".3f", "optimum_ssb": ",.0f"}, **words
    )
    if reference is not None:
        reference_table(page, reference)
        _per_recruit(page, reference)


def _history(
    page: Page, data: xr.Dataset, fit: xr.Dataset, reference: xr.Dataset | None, words: dict
) -> None:
    years = fit["year"]
    with page.figure("ssb", "fit", [fit], **words) as ax:
        series(ax, fit, "ssb", THOUSAND)
        if reference is not None:
            zones(
                ax, reference.lrp / THOUSAND, reference.usr / THOUSAND, [page.label(zone) for zone in ZONES]
            )
    with page.figure("recruitment", "fit", [fit], age=fit["age"][0]) as ax:
        series(ax, fit, "recruitment", THOUSAND)
        ax.set_yscale("log")
    with page.figure("fbar", "fit", [fit], **words) as ax:
        series(ax, fit, "fbar")
        if reference is not None:
            level(ax, mean_f40(fit, reference), page.name("f40"))
        ax.set_ylim(bottom=0)
    with page.figure("catch", "fit", [fit]) as ax:
        ax.plot(years, fit["catch"] / THOUSAND, label=page.label("fitted"))
        bounds = (data[name] / THOUSAND for name in ("catch_lower", "catch_upper"))
        ax.fill_between(years, *bounds, color=GREY, alpha=0.3, lw=0, label=page.label("bounds"))
        ax.set_ylim(bottom=0)
    with page.figure("pressure", "fit", [fit], panels=2, columns=2, **words) as axes:
        for ax, name in zip(axes, ("exploitation_rate", "mean_age"), strict=True):
            ax.plot(years, fit[name])
            ax.set(title=page.label(name), ylim=(0, None))
    with page.figure("numbers", "fit", [fit], largest=fit["numbers"].max() / THOUSAND) as ax:
        bubbles(ax, years, fit["age"], fit["numbers"])

    yearly = long(
        fit,
        [
            *(column for name in ("ssb", "recruitment", "fbar", "catch") for column in interval_names(name)),
            *("exploitation_rate", "mean_age", "predicted_egg_index"),
            *(f"ssb_{definition}" for definition in SSB_LABELS),
        ],
    ).assign(ssb_definition=fit.attrs["ssb_definition"])
    if reference is not None:
        yearly = yearly.merge(
            long(reference, ["ssb_over_lrp", "f_over_f40", "zone", "p_above_lrp", "p_above_usr"])
        )
    formats = dict.fromkeys([*interval_names("ssb"), "recruitment", "catch"], ",.0f")
    formats |= {"fbar": ".2f", "exploitation_rate": ".0%", "mean_age": ".2f"}
    page.table(
        "stock", "fit", yearly, [fit], formats=formats, show=yearly[["year", *formats]].tail(15), **words
    )
    at_age = long(fit, ["numbers", "fishing_mortality", "natural_mortality", "catch_at_age", "selectivity"])
    page.table("stock_at_age", "fit", at_age, [fit], show=False)


def _processes(page: Page, data: xr.Dataset, fit: xr.Dataset, index: str) -> None:
    with page.figure("egg_index", "fit", [fit], index=index) as ax:
        ax.plot(fit["year"], fit["predicted_egg_index"], label=page.label("fitted"))
        points(ax, data["year"], data["egg_index"], label=page.label("observed"))
        ax.set_yscale("log")
    definition = page.name(fit.attrs["ssb_definition"])
    with page.figure("processes", "fit", [fit], panels=2, columns=2, definition=definition) as (left, right):
        ssb, estimate = fit["ssb"].values, fit["estimate"].to_series()
        grid = np.linspace(0, ssb.max(), 200)
        curve = beverton_holt(grid, estimate["log_alpha"], estimate["log_beta"])
        left.plot(grid / THOUSAND, curve / THOUSAND)
        points(left, ssb[:-1] / THOUSAND, fit["recruitment"][1:] / THOUSAND)
        left.set(xlabel=page.label("ssb_kt"), ylabel=page.label("recruitment_millions"))
        right.plot(fit["age"], fit["selectivity"], marker="o")
        right.set(xlabel=page.label("age"), ylabel=page.label("selectivity"), ylim=(0, 1.05))


def reference_table(page: Page, reference: xr.Dataset) -> None:
    definition = page.name(reference.attrs["ssb_definition"])
    names = ["f40", "mean_recruitment", "ssb_reference", "lrp", "usr"]
    frame = pd.DataFrame(
        [(name, float(reference[name]), unit_name(reference[name])) for name in names],
        columns=["quantity", "estimate", "unit"],
    )
    saved = frame.assign(ssb_definition=reference.attrs["ssb_definition"])
    page.table("reference_points", "fit", saved, [reference], show=frame, definition=definition)


def _per_recruit(page: Page, reference: xr.Dataset) -> None:
    definition = page.name(reference.attrs["ssb_definition"])
    curves = ["spawners_per_recruit", "yield_per_recruit"]
    with page.figure("per_recruit", "fit", [reference], panels=2, columns=2, definition=definition) as axes:
        for ax, name in zip(axes, curves, strict=True):
            ax.plot(reference["f"], reference[name])
            ax.axvline(float(reference["f40"]), color=INK, lw=0.9, ls="--", label=page.name("f40"))
            ax.set(title=page.label(name), ylim=(0, None))
    page.table("per_recruit", "fit", long(reference, curves), [reference], show=False, definition=definition)
