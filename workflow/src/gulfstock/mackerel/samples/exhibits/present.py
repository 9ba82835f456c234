"""The report's part on samples: whichever stages ran, and what became of their tables."""

from collections.abc import Mapping, Sequence

import xarray as xr

from gulfstock.mackerel.samples.exhibits import egg_survey, ports
from gulfstock.mackerel.samples.tables.products import PRODUCTS, STAND_IN
from gulfstock.notices import LABELS, Severity, noticed, notices_of
from gulfstock.report.page import Page


def present(
    page: Page, results: Mapping[str, xr.Dataset], rebuilt: Sequence[str] = (), as_published: bool = False
) -> None:
    """``results`` has any of `eggs`, `catch` and `biology`; a variant adds `table`, `base` and `variant`."""
    if any(STAND_IN in notices_of(result) for result in results.values()):
        page.paragraph("simulated", "data")
    elif rebuilt:
        page.paragraph("rebuilt", "data", tables=", ".join(rebuilt))
    else:
        page.paragraph("beside", "data")
    fitted = {PRODUCTS[name].stage for name in rebuilt}
    stages = {
        "eggs": lambda page, eggs: egg_survey.present(page, eggs, results.get("table"), as_published),
        "catch": ports.present_catch,
        "biology": ports.present_biology,
    }
    for stage, show in stages.items():
        if stage in results:
            # A manager needs a stage's warnings only if the advice rests on it.
            result = results[stage]
            quiet = result.assign_attrs(noticed(*notices_of(result, Severity.STAND_IN)))
            show(page, result if stage in fitted else quiet)
            if notes := [page.notice(one) for one in notices_of(result, *LABELS["warnings"])]:
                page.paragraph("caution", "data", note=page.words.join(notes))
    if "variant" in results:
        egg_survey.present_variant(page, results["base"], results["variant"])
