"""What a herd gives to its advisory report, beyond its harvest limits."""

from functools import partial
from typing import Any

import xarray as xr

from gulfstock.report.brief import Line, Panel
from gulfstock.report.page import Page
from gulfstock.seal.advice.evidence import why_no_capacity
from gulfstock.seal.exhibits.marks import Z_95, in_seals, unit

RECENT_YEARS = 10


def give(page: Page, data: xr.Dataset, history: xr.Dataset, status: xr.Dataset, key: str = "") -> None:
    """Call it once the page has its exhibits. ``key`` is the herd's scenario, if there are several."""
    brief, advised = page.brief, not page.withholds(status)
    _panels(page, data, history, status, advised)
    brief.reuse("approach", "paragraph", "model")
    brief.reuse("data", "paragraph", "data")
    for paragraph in ("no_ice", "years_without_ice", "no_climate", "climate_mean"):
        brief.reuse("environment", "paragraph", paragraph)
    for figure in ("ice", "ice_survival"):
        brief.reuse("environment", "figure", figure)
    if not advised:
        return
    seals, estimates = partial(in_seals, page), status.sel(statistic="estimate")
    for name in ("total_abundance", "pup_production"):
        brief.change("trends", page.label(f"the_{name}"), estimates[name], seals)
        brief.extremes("history", page.label(f"the_{name}"), estimates[name], seals)
        brief.follow(name, page.label(f"follow_{name}"), key)
    for describe in (brief.change, brief.extremes):
        describe("catches", page.label("the_removals"), _reported(data), seals)
    brief.follow("pbr", page.label("follow_pbr"), f"{key}/default_r_max".lstrip("/"))
    if not why_no_capacity(status):
        chances = status["zone_probability"].sel(strategy="revised").to_series().to_dict()
        brief.say("history", "zones", [status], **chances)
        paired = status["paired_zone_probability"].sel(strategy="revised", zone="healthy")
        if page.number(paired, "chance") != page.number(chances["healthy"], "chance"):
            brief.say("uncertainty", "mean_levels", [status], paired=paired, fixed=chances["healthy"])
    brief.reuse("reference_points", "paragraph", "no_capacity")
    brief.reuse("reference_points", "table", "reference_levels")
    brief.reuse("history", "paragraph", "status")
    brief.reuse("history", "table", "abundance")
    brief.reuse("options", "paragraph", "pbr")
    last = int(data["year"].where(data["pups"].notnull()).max())
    brief.say("uncertainty", "last_survey", surveyed=last, year=status["year"][-1])
    lost = history["natural_deaths"].sel(group="young", cause="ice")
    if "ice_survival" in data or data["has_ice"].any():
        recent = lost[-RECENT_YEARS:]
        years = {"first": recent["year"][0], "last": recent["year"][-1], "worst": lost.idxmax()}
        brief.say("ecosystem", "ice", [history], recent=recent.mean(), most=lost.max(), **years)


def _reported(data: xr.Dataset) -> xr.DataArray:
    return data["reported"].sum("source")


def _estimate(summary: xr.DataArray, per: float, label: str = "") -> Line:
    middle, lower, upper = summary.transpose("statistic", ...).values / per
    return Line(summary["year"], middle, lower, upper, label)


def _panels(page: Page, data: xr.Dataset, history: xr.Dataset, status: xr.Dataset, advised: bool) -> None:
    """A herd's equivalents of catch, biomass, mortality and recruitment."""
    total, pups, reported = status["total_abundance"], status["pup_production"], _reported(data)
    pbr = {page.label("pbr_name"): status["pbr"].sel(pbr_basis="default_r_max").item()} if advised else {}
    limits = status["reference_level"].sel(strategy="revised", statistic="estimate").values
    levels = dict(zip(map(page.label, ("limit_name", "upper_name")), limits, strict=True)) if advised else {}

    def panel(title: str, largest: Any, lines: Any, levels: dict[str, float]) -> Panel:
        size, name = unit(page, largest)
        scaled = {label: level / size for label, level in levels.items()}
        return Panel(page.label(title, unit=name), lines(size), scaled, size)

    def surveyed(per: float) -> list[Line]:
        count, margin = data["pups"] / per, Z_95 * data["pups_se"] / per
        surveys = Line(data["year"], count, count - margin, count + margin, page.label("surveys"), True)
        return [_estimate(pups, per, page.label("estimate")), surveys]

    deaths = {
        "removed": history["removal_deaths"].sum("source"),
        "natural": history["natural_deaths"].sum("cause"),
    }
    mortality = [
        Line(history["year"], 100 * share.sel(group=group), label=page.label(f"{group}_{cause}"))
        for group in history["group"].values
        for cause, share in deaths.items()
    ]
    page.brief.panels(
        [status],
        panel("removals_in", reported.max(), lambda per: [Line(data["year"], reported / per)], pbr),
        panel("abundance_in", total.max(), lambda per: [_estimate(total, per)], levels),
        Panel(page.label("deaths"), mortality),
        panel("pups_in", pups.max(), surveyed, {}),
    )
