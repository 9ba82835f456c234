"""What a stock with censored catch gives to its advisory report."""

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np
import xarray as xr

from gulfstock.fish.exhibits import brief
from gulfstock.fish.exhibits.brief import Shown
from gulfstock.fish.exhibits.marks import THOUSAND
from gulfstock.report.brief import Line
from gulfstock.report.page import Page


def give(page: Page, results: Mapping[str, xr.Dataset], reported: Sequence[Line]) -> None:
    """``results`` are those that may be shown."""
    fit, reference = results["fit"], results.get("reference")
    tonnes = partial(page.label, "about_tonnes")
    shown = {
        "catch": Shown(page.label("catch_kt"), THOUSAND, lambda value: tonnes(value=value)),
        "ssb": Shown(page.label("ssb_kt"), THOUSAND, lambda value: tonnes(value=value)),
        "fbar": Shown(page.label("mortality"), 1, partial(page.number, spec=".2f")),
        "recruitment": Shown(
            page.label("recruitment_millions"),
            THOUSAND,
            lambda value: page.label("million_fish", count=value / THOUSAND),
        ),
    }
    f40 = {} if reference is None else {page.name("f40"): mean_f40(fit, reference)}
    brief.panels(page, fit, shown, reported, reference, f40)
    page.brief.say("approach", "approach", definition=page.name(fit.attrs["ssb_definition"]))
    page.brief.reuse("data", "paragraph", "data")
    page.brief.cite("method")
    if reference is None:
        return
    brief.status(page, fit, reference, shown)
    zones, years = reference["zone"].values, reference["year"].values
    since = years[np.flatnonzero(zones != zones[-1]).max(initial=-1) + 1]
    if since < years[-1]:
        page.brief.say("trends", "same_zone", [reference], since=since)
    page.brief.say("status", "fishing", [reference], year=years[-1], ratio=reference["f_over_f40"][-1])
    shares = {name: reference[name] / reference["ssb_reference"] for name in ("lrp", "usr")}
    page.brief.say("reference_points", "reference_points", **shares)
    page.brief.reuse("reference_points", "table", "reference_points")
    page.brief.reuse("history", "table", "stock")
    page.brief.reuse("options", "paragraph", "projections")
    page.brief.reuse("options", "table", "decisions")
    page.brief.reuse("options", "table", "least_time")
    _uncertainty(page, results)
    for quantity in ("ssb", "fbar", "recruitment", "lrp", "usr"):
        page.brief.follow(quantity, page.label(f"follow_{quantity}"))


def mean_f40(fit: xr.Dataset, reference: xr.Dataset) -> float:
    """F40%, which is of the fully selected ages, as a mean F."""
    return float(reference["f40"] * fit["selectivity"].sel(age=slice(*fit.attrs["mean_f_ages"])).mean())


def _uncertainty(page: Page, results: Mapping[str, xr.Dataset]) -> None:
    """The range of the status over each set of refits that was run."""
    data, fit, reference = results["data"], results["fit"], results["reference"]
    last = data.isel(year=-1)
    if last["catch_upper"] > last["catch_lower"]:
        bounds = {name: last[f"catch_{name}"] for name in ("lower", "upper")}
        page.brief.say("uncertainty", "censored", [data], year=last["year"], **bounds)
    if fit.attrs["ssb_definition"] != reference.attrs["ssb_definition"]:
        mixed = {
            name: page.name(one.attrs["ssb_definition"]) for name, one in (("ssb", fit), ("lrp", reference))
        }
        page.brief.say("uncertainty", "mixed", **mixed)
    for kind in ("definitions", "mortality", "bounds"):
        if (refits := results.get(kind)) is None:
            continue
        ssb = refits["last_ssb"] if kind == "definitions" else refits["ssb"].isel(year=-1)
        if len(ratios := (ssb / refits["lrp"]).to_series().dropna()):
            cases = {} if kind == "definitions" else {"first": ratios.index.min(), "last": ratios.index.max()}
            ends = {"least": ratios.min(), "most": ratios.max()}
            page.brief.say("uncertainty", f"range_{kind}", [refits], year=last["year"], **ends, **cases)
    page.brief.say("uncertainty", "fixed_limits")
