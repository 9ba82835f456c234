"""The mackerel part of the report, from whichever results there are."""

from collections.abc import Mapping

import xarray as xr

from gulfstock.mackerel.exhibits import checks, inputs, options, paper, stock
from gulfstock.report.page import Gauge, Page


def present(page: Page, results: Mapping[str, xr.Dataset], papers_data: bool = False) -> None:
    """``results`` are by name, with refits under their kind. One that failed is shown as its reason."""
    good = {name: result for name, result in results.items() if not result.attrs.get("failure")}
    data = good["data"]
    inputs.show(page, data, good.get("landings"))
    if "reference" not in good:
        page.status("no_advice", [results["reference"]])
    if "fit" not in good:
        page.paragraph("failed", "fit", reason=page.message(results["fit"].attrs["failure"]))
        return
    fit, reference = good["fit"], good.get("reference")
    stock.show(page, data, fit, reference)
    checks.show(page, fit, good)
    if reference is None:
        return
    last = fit.isel(year=-1)
    page.status(
        "status",
        [reference],
        zone=reference["zone"].values[-1],
        gauge=Gauge(last.ssb, last.ssb_lower, last.ssb_upper, reference.lrp, reference.usr),
        year=last.year,
        ssb=last.ssb,
        lower=last.ssb_lower,
        upper=last.ssb_upper,
        definition=page.name(fit.attrs["ssb_definition"]),
        ratio=reference["ssb_over_lrp"][-1],
    )
    if "projection" in good:
        options.show(page, fit, reference, good["projection"])
    if papers_data and fit.attrs["ssb_definition"] != reference.attrs["ssb_definition"]:
        paper.show(page, fit, reference, good.get("projection"))
