"""A stock's chapter, from whichever results there are."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.fish.exhibits import advice, checks, inputs
from gulfstock.fish.exhibits import fit as fitted
from gulfstock.fish.exhibits.sizes import Sizes
from gulfstock.fish.fit.search import model_of
from gulfstock.inference.outcome import cause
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
        return
    _status(page, fit, reference, sizes)
    advice.per_recruit(page, reference)
    if "forecast" in results and page.withholds(results["forecast"]):
        page.withhold([results["forecast"]])
    elif "forecast" in good:
        advice.options(page, fit, reference, good["forecast"], sizes)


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
    gauge = Gauge(last["ssb"], last["ssb_lower"], last["ssb_upper"], reference["lrp"], reference["usr"])
    page.status(
        "status",
        [reference],
        zone=limits["zone"].item() or None,
        gauge=gauge,
        lrp=sizes.biomass(reference["lrp"]),
        above=limits["p_above_lrp"],
        **values,
    )
