"""The main part of the report: the herd's status, and the fit behind it."""

from functools import partial
from typing import Any

import pandas as pd
import xarray as xr

from gulfstock.inference.outcome import withheld
from gulfstock.report import style
from gulfstock.report.page import Gauge, Page, Zone
from gulfstock.report.style import in_percent
from gulfstock.seal.advice.evidence import why_no_capacity
from gulfstock.seal.advice.status import STATISTICS
from gulfstock.seal.exhibits import brief, environment
from gulfstock.seal.exhibits import fit as fitted
from gulfstock.seal.exhibits.marks import band, in_seals, in_words, unit
from gulfstock.seal.fit.posterior import priors_to_set

STRATEGIES = ("revised", "current")
SHOWN_YEARS = 10


def standing(page: Page, status: xr.Dataset) -> tuple[Zone | None, dict[str, Any]]:
    """The likeliest zone of the revised strategy, if there are zones, and the values of a status sentence."""
    total = status["total_abundance"].isel(year=-1).values
    change = status["recent_change"].values[0]
    own = status.sel(strategy="revised", statistic="estimate")
    values = {name: in_words(page, seals) for name, seals in zip(STATISTICS, total, strict=True)} | {
        "estimate": in_seals(page, total[0]),
        "year": status["year"][-1],
        "trend": page.label("rising" if change > 0 else "falling", rate=abs(change)),
    }
    if reason := why_no_capacity(status):
        return None, values | {"reason": page.notice(reason)}
    zone = own["zone_probability"].idxmax().item()
    return zone, values | {
        "level": in_words(page, own["reference_level"].sel(level="precautionary").item()),
        "below": 1 - own["zone_probability"].sel(zone="healthy"),
        "likeliest": page.label(zone).lower(),
        "chance": own["zone_probability"].max(),
    }


def headline(page: Page, status: xr.Dataset) -> None:
    """Abundance against the revised strategy's levels."""
    zone, values = standing(page, status)
    levels = status["reference_level"].sel(strategy="revised", statistic="estimate").values
    gauge = Gauge._make([*status["total_abundance"].isel(year=-1).values, *levels, partial(in_seals, page)])
    page.status("status" if zone else "no_zone", [status], zone=zone, gauge=gauge if zone else None, **values)


def opening(page: Page, data: xr.Dataset, diagnostics: xr.Dataset, status: xr.Dataset) -> None:
    """The headline, or else what to set for a fit that converges."""
    if page.withholds(status):
        page.withhold([status])
        page.warn("set_priors", names=priors_to_set(diagnostics, data))
    else:
        headline(page, status)


def _in_zones(page: Page, status: xr.Dataset) -> None:
    per = unit(page, status["total_abundance"].max())
    with page.figure("abundance", "fit", [status], panels=2, sharey=True, unit=per.name) as axes:
        for ax, strategy in zip(axes, STRATEGIES, strict=True):
            band(ax, status["total_abundance"], per.size)
            ax.set_title(page.label(f"{strategy}_strategy"))
        for ax, strategy in zip(axes, STRATEGIES, strict=True):
            levels = status["reference_level"].sel(strategy=strategy, statistic="estimate").values / per.size
            style.zones(ax, levels[0], levels[1], [page.label(zone) for zone in style.ZONES])


def abundance(page: Page, status: xr.Dataset, history: xr.Dataset) -> None:
    """Figure 13, the yearly rate of change, and abundance and pups as a table."""
    total, recent = status["total_abundance"], status["recent_change"]
    per = unit(page, total.max())
    if page.withholds(status) or why_no_capacity(status):
        with page.figure("total", "fit", [status], unit=per.name) as ax:
            band(ax, total, per.size)
    else:
        _in_zones(page, status)
    years = status["year"].values[[-1 - recent.attrs["years"], -1]]
    rate = dict(zip(("rate", "lower", "upper"), recent.values, strict=True))
    with page.figure("change", "fit", [status], height=2.7, first=years[0], last=years[1], **rate) as ax:
        band(ax, history["change"], label=page.label("yearly_change"))
        mean = page.label("mean_change", first=years[0], last=years[1])
        style.band(ax, years, *recent.values[:, None].repeat(2, axis=1), color=style.RED, label=mean)
        style.level(ax, 0)
        in_percent(ax)
    table = fitted.wide(total).merge(fitted.wide(status["pup_production"]), on="year", suffixes=("", "_pups"))
    table.columns = pd.Index(
        ["year", "total_abundance", "lower", "upper", "pups", "pups_lower", "pups_upper"]
    )
    page.table("abundance", "fit", table, [status], formats=".3s", show=table.tail(SHOWN_YEARS))


def _status_paragraph(page: Page, status: xr.Dataset) -> None:
    below = 1 - status["zone_probability"].sel(zone="healthy")
    if reason := why_no_capacity(status):
        page.paragraph("no_capacity", "projections", reason=page.notice(reason))
    else:
        page.paragraph("status", "projections", year=status["year"][-1], **below.to_series().to_dict())
    page.paragraph("pbr", "projections", default=status["pbr"][0], estimated=status["pbr"][1])


def reference_levels(page: Page, status: xr.Dataset) -> None:
    """Table 8, the chance of each zone, and PBR."""
    rows = [
        (name, *status[name].values) for name in ("n_max", "carrying_capacity", "generation_time", "r_max")
    ]
    rows += [
        (f"{level}_{strategy}", *status["reference_level"].sel(strategy=strategy, level=level).values)
        for strategy in STRATEGIES
        for level in ("precautionary", "critical")
    ]
    levels = pd.DataFrame(rows, columns=["quantity", "estimate", "lower", "upper"])
    shares = dict(zip(status["level"].values, status["level_share"].values, strict=True))
    page.table("reference_levels", "projections", levels, [status], **shares)
    zones = status[["zone_probability", "paired_zone_probability"]].to_dataframe().reset_index()
    shown = zones.assign(
        strategy=[page.label(f"{name}_strategy") for name in zones["strategy"]],
        zone=zones["zone"].map(page.label),
    )
    if not why_no_capacity(status):
        year = status["year"][-1]
        page.table("zones", "projections", zones, [status], formats="chance", show=shown, year=year)
    pbr = status[["pbr_r_max", "recovery_factor", "n_min", "pbr"]].to_dataframe().reset_index()
    page.table("pbr", "projections", pbr, [status], formats={"recovery_factor": ".2f"})


def present(
    page: Page,
    data: xr.Dataset,
    ice: xr.Dataset | None,
    history: xr.Dataset,
    diagnostics: xr.Dataset,
    status: xr.Dataset,
) -> None:
    """Everything but the harvest limits."""
    opening(page, data, diagnostics, status)
    details(page, data, ice, history, diagnostics, status)
    brief.give(page, data, history, status)
    if not page.withholds(status):
        page.brief.reuse("advice", "paragraph", "pbr")
    page.brief.cite("method")


def details(
    page: Page,
    data: xr.Dataset,
    ice: xr.Dataset | None,
    history: xr.Dataset,
    diagnostics: xr.Dataset,
    status: xr.Dataset,
) -> None:
    """The data, the fit and the reference levels, with nothing for the manager's screen."""
    held = page.withholds(status)
    counts = {"surveys": data["pups"].count(), "females": data["females"].sum(), "aged": data["aged"].sum()}
    counts |= {name: data["year"][index] for name, index in (("first", 0), ("last", -1))}
    sources = [page.in_sentence(source) for source in data["source"].values]
    page.paragraph("data", "data", sources=sources, **{name: int(count) for name, count in counts.items()})
    fitted.pup_surveys(page, data)
    environment.ice_anomalies(page, data, ice)
    page.paragraph(
        "model",
        "fit",
        ages=data.sizes["age"],
        r_hat=diagnostics["max_r_hat"],
        ess=diagnostics["min_ess_bulk"],
    )
    abundance(page, status, history)
    fitted.pups(page, data, status)
    fitted.pregnancy(page, data, history)
    fitted.age_structure(page, data, history)
    fitted.removals(page, data, history)
    fitted.causes_of_death(page, history)
    environment.effects(page, data, history)
    fitted.parameters(page, diagnostics, history)
    if not held:
        _status_paragraph(page, status)
    reference_levels(page, withheld(status) if held else status)
