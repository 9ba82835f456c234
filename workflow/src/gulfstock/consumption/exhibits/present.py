"""Consumption's part of the report."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.ticker import MaxNLocator, PercentFormatter

from gulfstock.consumption.exhibits import frames
from gulfstock.consumption.exhibits.frames import Predators
from gulfstock.io.store import ENDS, with_interval
from gulfstock.report.page import Page
from gulfstock.report.style import BLUE, GREY, INK, ORANGE, band, points
from gulfstock.report.tables import Comparison

#: A year, its median in tonnes as read from Figure 9 of Van Beveren et al. 2024, and the tolerance.
PAPER = {
    "gannets": (2019, 14_600, 0.05),
    "grey_seals": (2021, 9_600, 0.3),
    "cetaceans": (2016, 13_500, 0.15),
    "tuna": (2019, 3_700, 0.15),
}


def present(
    page: Page,
    totals: xr.Dataset,
    draws: Sequence[xr.Dataset],
    ratios: xr.Dataset | None = None,
    as_published: Sequence[str] = (),
) -> None:
    predators = {one.attrs["predator"]: one for one in draws}
    declared = totals.sel(sharing="declared", drop=True)
    years = totals["year"].values[declared["consumption"].sel(group="total").notnull()]
    page.table("series", "data", frames.series(predators), draws)
    page.paragraph("method", "fit", draws=totals.sizes["draw"])
    if totals.attrs["left_out"]:
        page.paragraph(
            "left_out", "fit", groups=list(map(page.in_sentence, totals.attrs["left_out"].split(", ")))
        )
    _groups(page, totals, predators)
    if len(years):
        _total(page, totals, years)
    else:
        page.warn("no_total")
    frame = frames.total(totals)
    names = frame["lacks"].map(lambda lacking: ", ".join(map(page.name, lacking.split(", "))))
    page.table("total", "fit", frame, [totals], formats=".3s", show=frame.assign(lacks=names).iloc[-10:, :-1])
    if ratios is not None:
        _against_stock(page, totals, ratios)
    _variance(page, predators)
    _paper(page, declared, {name: predators[name] for name in as_published if name in PAPER})


def _left_out(page: Page, totals: xr.Dataset) -> str:
    """What the total lacks, with whatever the catalogue knows of the size of that."""
    groups = list(filter(None, totals.attrs["left_out"].split(", ")))
    if not groups:
        return ""
    known = [page.words.find("weight", group) for group in groups if not page.words.stock]
    return " ".join(
        [page.label("left_out", groups=list(map(page.in_sentence, groups))), *filter(None, known)]
    )


def _brief(page: Page, totals: xr.Dataset, ratios: xr.Dataset) -> None:
    """For the advisory report of the stock that is eaten."""
    last = ratios.dropna("year", subset=["over_ssb"]).isel(year=-1)
    total = totals.sel(sharing="declared", group="total", year=last["year"])
    tonnes = dict(zip(("median", "lower", "upper"), with_interval(total, "consumption"), strict=True))
    values = {"year": last["year"], "catch": last["over_catch"], "left_out": _left_out(page, totals)}
    page.brief.say("ecosystem", "eaten", [ratios], **tonnes, **values)
    page.brief.reuse("environment", "figure", "against_stock")
    page.brief.cite("paper")


def _groups(page: Page, totals: xr.Dataset, predators: Predators) -> None:
    sources = list(predators.values())
    with page.figure("groups", "fit", sources, panels=len(predators), sharex=True) as axes:
        for ax, (name, predator) in zip(axes, predators.items(), strict=True):
            own = totals.sel(group=name)
            declared, shared = (
                with_interval(own.sel(sharing=s), "consumption", 1000) for s in ("declared", "shared")
            )
            if (np.diff(predator["year"]) == 1).any():
                ax.set_title(page.name(name))
                band(ax, own["year"], *declared, color=BLUE, label=page.label("declared"))
                for end in shared[1:]:
                    ax.plot(own["year"], end, ":", color=ORANGE, label=page.label("shared"))
                given = predator["year"][predator["filled"] == 0]
                if predator["filled"].any():
                    points(ax, given, declared[0].sel(year=given), label=page.label("given"))
            else:
                ax.set_title(
                    page.label("surveys", group=page.name(name), years=predator["year"].values.tolist())
                )
                points(ax, own["year"], *declared)
                for end in shared[1:]:
                    ax.plot(own["year"], end, "_", color=ORANGE, markersize=8)
            ax.set_ylim(0)
            ax.xaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 5, 10]))
    frame = frames.by_group(totals, predators)
    formats = {f"share{end}": ".0%" for end in ENDS}
    last = frame.groupby("group", sort=False).tail(1).iloc[:, :8]
    page.table("groups", "fit", frame, sources, formats=formats, show=last)
    if len(levels := frames.by_level(predators)):
        last = levels[(levels["year"] == levels.groupby("group")["year"].transform("max"))]
        page.table("levels", "fit", levels, sources, formats=".3s", show=last[last["level"] != "age"])


def _total(page: Page, totals: xr.Dataset, years: np.ndarray) -> None:
    totals = totals.sel(year=slice(years[0], years[-1]))
    declared, shared = (totals.sel(sharing=sharing) for sharing in ("declared", "shared"))
    tonnes, wider = (with_interval(each.sel(group="total"), "consumption") for each in (declared, shared))
    left_out = totals.attrs["left_out"].split(", ")
    counted = [group for group in totals["group"].values[:-1] if group not in left_out]
    median, lower, upper = (series[-1] for series in tonnes)
    if page.withholds(totals):
        page.withhold([totals])
    else:
        page.status("total", [totals], year=years[-1], median=median, lower=lower, upper=upper)
    if any(left_out):
        page.status("left_out", [], text=_left_out(page, totals))
    marker = "o" if len(years) < 3 else ""
    with page.figure("total", "fit", [totals], panels=2, sharex=True) as (left, right):
        band(
            left,
            totals["year"],
            *(v / 1000 for v in tonnes),
            color=INK,
            marker=marker,
            label=page.label("total"),
        )
        for end in wider[1:]:
            left.plot(totals["year"], end / 1000, ":", color=GREY, label=page.label("shared"))
        left.set(ylabel=page.label("kilotonnes"), ylim=0)
        for group in counted:
            right.plot(
                totals["year"], declared["share"].sel(group=group), marker=marker, label=page.name(group)
            )
        right.set(ylabel=page.label("share"), ylim=(0, 1))
        right.yaxis.set_major_formatter(PercentFormatter(1))


def _against_stock(page: Page, totals: xr.Dataset, ratios: xr.Dataset) -> None:
    if "over_ssb" not in ratios or ratios["over_ssb"].isnull().all():
        page.paragraph("no_overlap", "fit")
        return
    years = ratios["year"][ratios["over_ssb"].notnull()]
    last = ratios.sel(year=years[-1])
    if not page.withholds(totals):
        page.status("against_stock", [ratios], year=years[-1], catch=last["over_catch"], ssb=last["over_ssb"])
    total = totals.sel(sharing="declared", group="total").reindex(year=ratios["year"])
    with page.figure("against_stock", "fit", [ratios], panels=2, sharex=True) as (left, right):
        band(
            left,
            ratios["year"],
            *with_interval(total, "consumption", 1000),
            color=BLUE,
            label=page.label("consumption"),
        )
        left.plot(ratios["year"], ratios["catch"] / 1000, "--", color=ORANGE, label=page.label("catch"))
        if ratios["landings"].notnull().any():
            left.plot(ratios["year"], ratios["landings"] / 1000, color=INK, label=page.label("landings"))
        left.set(ylabel=page.label("kilotonnes"), ylim=0)
        band(right, ratios["year"], *with_interval(ratios, "over_ssb"), color=BLUE)
        right.set(ylabel=page.label("over_ssb"), ylim=0)
    frame = ratios.sel(year=years).to_dataframe().reset_index()
    divisors = ("landings", "catch", "ssb")
    frame = frame.rename(columns={name: f"{name}_t" for name in divisors})
    formats = {f"{name}_t": ".3s" for name in divisors} | {f"over_{name}": ".2f" for name in divisors}
    shown = frame[["year", *formats]].tail(10)
    page.table("against_stock", "fit", frame, [ratios], formats=formats, show=shown)
    if not page.withholds(totals, ratios):
        _brief(page, totals, ratios)


def _variance(page: Page, predators: Predators) -> None:
    frame, sources = frames.variance(predators), list(predators.values())
    if frame.empty:
        return
    groups: list[tuple[str, pd.DataFrame]] = list(frame.groupby("group", sort=False))
    with page.figure("variance", "diagnostics", sources, panels=len(groups), sharex=True) as axes:
        for ax, (name, ranked) in zip(axes, groups, strict=True):
            top = ranked.head(6)[::-1]
            ax.barh(
                [page.name(parameter) for parameter in top["parameter"]], top["declared_share"], color=BLUE
            )
            ax.set_title(f"{page.name(name)}, {top['year'].iloc[0]}")
            ax.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    page.table("variance", "diagnostics", frame, sources, formats=".0%", show=frame[frame["rank"] <= 3])


def _paper(page: Page, declared: xr.Dataset, predators: Predators) -> None:
    rows = []
    for name, predator in predators.items():
        year, published, tolerance = PAPER[name]
        if year in predator["year"].values:
            median, lower, upper = map(
                float, with_interval(declared.sel(group=name, year=year), "consumption")
            )
            label = page.label("compared", group=page.name(name), year=year, tolerance=tolerance)
            agrees = abs(median / published - 1) <= tolerance
            rows.append(Comparison(label, median, published, ",.0f", (lower, upper), agrees=agrees))
    if rows:
        page.compare("paper", rows, list(predators.values()))
