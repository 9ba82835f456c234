"""A stock's part of the report, from whichever results there are."""

from collections.abc import Callable, Mapping, Sequence

import xarray as xr

from gulfstock.fish.exhibits import advice, checks, inputs
from gulfstock.fish.exhibits import fit as fitted
from gulfstock.inference.outcome import cause
from gulfstock.report.page import Gauge, Page


def present(
    page: Page, results: Mapping[str, xr.Dataset], catch: Callable[[], None], fleets: Sequence[str] = ()
) -> None:
    """``results`` are by name, with refits under their kind. One that failed is shown as its reason.

    The case shows its own ``catch``, and names its ``fleets`` outside the TAC.
    """
    good = {name: result for name, result in results.items() if not cause(result)}
    data = good["data"]
    inputs.show(page, data, catch)
    if "reference" not in good:
        page.status("no_advice", [results["reference"]])
    if reason := cause(results["fit"]):
        page.paragraph("failed", "fit", reason=page.notice(reason))
        return
    fit, reference = good["fit"], good.get("reference")
    fitted.show(page, data, fit, reference)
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
        advice.show(page, fit, reference, good["projection"], fleets)
