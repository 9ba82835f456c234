"""A stock's part of the report, from whichever results there are."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import xarray as xr

from gulfstock.fish.advice.zones import last_chances
from gulfstock.fish.censored.exhibits import advice, brief, checks, inputs
from gulfstock.fish.censored.exhibits import fit as fitted
from gulfstock.inference.outcome import cause, withheld
from gulfstock.report.brief import Line
from gulfstock.report.page import Gauge, Page


def present(
    page: Page,
    results: Mapping[str, xr.Dataset],
    catch: Callable[[], None],
    fleets: Sequence[str] = (),
    index_unit: str | None = None,
    reported: Sequence[Line] = (),
) -> None:
    """``results`` are by name, with refits under their kind. One that failed is shown as its reason.

    The case shows its own ``catch``, and names its ``fleets`` outside the TAC. Its ``reported``
    catches, in kilotonnes, go beside the estimate in the advisory report.
    """
    good = {name: result for name, result in results.items() if not cause(result)}
    data = good["data"]
    inputs.show(page, data, catch)
    held = {
        name: good.pop(name)
        for name in ("reference", "projection")
        if name in good and page.withholds(good[name])
    }
    if "reference" not in good:
        page.withhold([results["reference"]])
    elif held:
        page.withhold(list(held.values()))
    if reason := cause(results["fit"]):
        page.paragraph("failed", "fit", reason=page.notice(reason))
        return
    fit, reference = good["fit"], good.get("reference")
    index = page.label("index_in", unit=index_unit) if index_unit else page.label("index")
    fitted.show(page, data, fit, reference, index)
    checks.show(
        page,
        fit,
        {name: _without_advice(result) for name, result in good.items()} if "reference" in held else good,
    )
    if "reference" in held:
        fitted.reference_table(page, withheld(held["reference"]))
    if "projection" in held:
        advice.show_withheld(page, withheld(held["projection"]))
    if reference is not None:
        _status(page, fit, reference)
        if "projection" in good:
            advice.show(page, fit, reference, good["projection"], fleets)
    brief.give(page, good, reported)


def _status(page: Page, fit: xr.Dataset, reference: xr.Dataset) -> None:
    last, zone = fit.isel(year=-1), reference["zone"].values[-1]
    page.status(
        "status",
        [reference],
        zone=zone,
        chance=last_chances(reference)[zone],
        below=last_chances(reference)["critical"],
        gauge=Gauge(last.ssb, last.ssb_lower, last.ssb_upper, reference.lrp, reference.usr, page.tonnes),
        year=last.year,
        ssb=last.ssb,
        lower=last.ssb_lower,
        upper=last.ssb_upper,
        definition=page.name(fit.attrs["ssb_definition"]),
        ratio=reference["ssb_over_lrp"][-1],
    )


def _without_advice(result: xr.Dataset) -> xr.Dataset:
    """Refits have reference points and probabilities of their own."""
    advised = [name for name in ("lrp", "f40") if name in result]
    return result.drop_vars("p_above_lrp", errors="ignore").assign(
        {name: result[name] * np.nan for name in advised}
    )
