"""The mackerel part of the report: the engine's, with the landings by fleet and the paper's results."""

from collections.abc import Mapping
from functools import partial

import xarray as xr

from gulfstock.fish.censored.exhibits import present as fish
from gulfstock.fish.exhibits.marks import THOUSAND, long
from gulfstock.mackerel.exhibits import paper
from gulfstock.report.brief import Line
from gulfstock.report.page import Page
from gulfstock.report.style import INK, stack

_FLEETS = {
    "canada": ("canada_commercial_t", "canada_foreign_t"),
    "us": ("us_commercial_t", "us_recreational_t", "us_discards_t"),
}


def present(
    page: Page, results: Mapping[str, xr.Dataset], papers_data: bool = False, index_unit: str | None = None
) -> None:
    """``index_unit`` is that of an own stock, whose catch is shown by its bounds alone."""
    if page.words.stock:
        fish.present(page, results, partial(_landings, page, results["data"], None), index_unit=index_unit)
        return
    fit, reference, projection = (results.get(name) for name in ("fit", "reference", "projection"))
    data = results["data"]
    canada = Line(data["year"], data["canada_landings"] / THOUSAND, label=page.label("canada_landings"))
    catch = partial(_landings, page, data, results.get("landings"))
    fish.present(page, results, catch, list(_FLEETS), reported=[canada])
    page.brief.reuse("catches", "figure", "landings")
    page.brief.cite("paper")
    # The paper mixes definitions of SSB, so a fit with one definition is not comparable.
    if (
        not (papers_data and fit and reference)
        or fit.attrs["ssb_definition"] == reference.attrs["ssb_definition"]
    ):
        return
    if not page.withholds(*filter(None, (reference, projection))):
        paper.show(page, fit, reference, projection or None)


def _landings(page: Page, data: xr.Dataset, landings: xr.Dataset | None) -> None:
    with page.figure("landings", "data", [data]) as ax:
        if fleets := not page.words.stock and _fleets(data, landings):
            stack(ax, data["year"], {page.label(name): tonnes / THOUSAND for name, tonnes in fleets.items()})
        ax.plot(
            data["year"],
            data["catch_lower"] / THOUSAND,
            "-",
            color=INK,
            lw=1,
            label=page.label("lower_bound"),
        )
        ax.plot(
            data["year"],
            data["catch_upper"] / THOUSAND,
            "--",
            color=INK,
            lw=1,
            label=page.label("upper_bound"),
        )
    yearly = long(
        data,
        [
            *([] if page.words.stock else ["canada_landings", "us_landings"]),
            "catch_lower",
            "catch_upper",
            "egg_index",
        ],
    )
    formats = dict.fromkeys(yearly.columns[1:-1], ",.0f")
    page.table("landings", "data", yearly, [data], formats=formats, show=yearly.tail(10))
    if landings is not None:
        page.table("fleets", "data", landings.to_dataframe().reset_index(), [landings], show=False)


def _fleets(data: xr.Dataset, landings: xr.Dataset | None) -> dict[str, xr.DataArray]:
    """Each country's catch by fleet, with what no fleet accounts for under the country's own name."""
    fleets: dict[str, xr.DataArray] = {}
    for country, columns in _FLEETS.items():
        whole = data[f"{country}_landings"].fillna(0)
        parts = {
            name: landings[name].reindex(year=data["year"]).fillna(0)
            for name in columns
            if landings is not None and name in landings
        }
        known = sum(parts.values(), 0 * whole)
        scale = (whole / known.where(known > 0)).clip(max=1).fillna(0)
        fleets |= {name: tonnes * scale for name, tonnes in parts.items()}
        fleets[f"{country}_other"] = (whole - known).clip(min=0)
    largest = max(float(tonnes.max()) for tonnes in fleets.values())
    return {name: tonnes for name, tonnes in fleets.items() if tonnes.max() > 0.01 * largest}
