"""A stock's chapter, from whichever results there are."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.fish.advice.zones import last_chances
from gulfstock.fish.exhibits import advice, brief, checks, inputs
from gulfstock.fish.exhibits import fit as fitted
from gulfstock.fish.exhibits.sizes import SERIES, Sizes
from gulfstock.fish.fit.search import model_of
from gulfstock.inference.outcome import cause
from gulfstock.report.brief import Line
from gulfstock.report.page import Gauge, Page


def present(page: Page, results: Mapping[str, Any], runs: Mapping[str, xr.Dataset], unit: str | None) -> None:
    """``results`` has `data`, `fit` and `reference`, and any other stage. ``unit`` is that of biomass."""
    good = {name: result for name, result in results.items() if not cause(result)}
    inputs.show(page, good["data"])
    if reason := cause(results["fit"]):
        page.withhold([results["fit"]])
        page.paragraph("failed", "fit", reason=page.notice(reason))
        checks.compare(page, results["fit"], runs)
        return
    fit, reference = good["fit"], good["reference"]
    sizes, (data, _, settings) = Sizes(page, fit, unit), model_of(good["data"], fit)
    advised = not page.withholds(reference)
    fitted.show(page, data, fit, settings, sizes, reference if advised else None)
    checks.show(page, good, sizes)
    checks.compare(page, fit, runs)
    if not advised:
        page.withhold([reference])
        _brief(page, data, fit, None, sizes)
        return
    _status(page, fit, reference, sizes)
    advice.per_recruit(page, reference)
    if "forecast" in results and page.withholds(results["forecast"]):
        page.withhold([results["forecast"]])
    elif "forecast" in good:
        advice.options(page, fit, reference, good["forecast"], sizes)
    _brief(page, data, fit, reference, sizes)


def _brief(page: Page, data: xr.Dataset, fit: xr.Dataset, reference: xr.Dataset | None, sizes: Sizes) -> None:
    worded: dict[str, Any] = {
        "fbar": partial(page.number, spec=".2f"),
        "recruitment": partial(page.number, spec=".3s"),
    }
    shown = {
        name: brief.Shown(sizes.label(name), sizes.per(name), worded.get(name, sizes.biomass))
        for name in SERIES
    }
    shown["fbar"] = shown["fbar"]._replace(title=page.label("mortality"))
    caught = fitted.reported_catch(data) / sizes.per("catch")
    reported = Line(data["year"], caught, label=page.label("reported"), points=True)
    f_spr = (
        {} if reference is None else {page.label("f_spr", share=reference.spawners_share): reference.f_spr}
    )
    brief.panels(page, fit, shown, [reported], reference, f_spr)
    page.brief.reuse("approach", "paragraph", "model")
    page.brief.reuse("data", "paragraph", "data")
    page.brief.reuse("data", "table", "fleets")
    page.brief.cite("method")
    if reference is None:
        return
    brief.status(page, fit, reference, shown)
    limits = {name: sizes.biomass(reference[name]) for name in ("lrp", "usr") if np.isfinite(reference[name])}
    page.brief.say("reference_points", "_".join(["limits", *limits]), **limits)
    page.brief.say("uncertainty", "assumed")
    page.brief.reuse("reference_points", "table", "reference")
    page.brief.reuse("history", "table", "history")
    for kind, key in (("paragraph", "forecast"), ("paragraph", "interim"), ("table", "options")):
        page.brief.reuse("options", kind, key)  # type: ignore[arg-type]
    for name in ("ssb", "fbar", "recruitment", "lrp"):
        page.brief.follow(name, page.label("mean_f" if name == "fbar" else name))


def _status(page: Page, fit: xr.Dataset, reference: xr.Dataset, sizes: Sizes) -> None:
    last, limits, caught = fit.isel(year=-1), reference.isel(year=-1), reference.attrs["last_catch"]
    values: dict[str, Any] = {
        name: sizes.biomass(last[f"ssb{end}"])
        for name, end in (("ssb", ""), ("lower", "_lower"), ("upper", "_upper"))
    }
    values |= {"year": last["year"], "f": reference["f_status_quo"], "caught": caught}
    if np.isnan(reference["lrp"]):
        page.status("status_without_limit", [reference], **values)
        return
    zone = limits["zone"].item() or None
    gauge = Gauge(last.ssb, last.ssb_lower, last.ssb_upper, reference.lrp, reference.usr, sizes.biomass)
    page.status(
        "status",
        [reference],
        zone=zone,
        chance=zone and last_chances(reference)[zone],
        gauge=gauge,
        lrp=sizes.biomass(reference["lrp"]),
        above=limits["p_above_lrp"],
        **values,
    )
