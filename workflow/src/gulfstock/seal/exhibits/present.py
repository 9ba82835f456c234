"""The main part of the report: the herd's status, and the fit behind it."""

import pandas as pd
import xarray as xr

from gulfstock.inference.outcome import withheld
from gulfstock.report import style
from gulfstock.report.page import Gauge, Page
from gulfstock.report.style import in_percent
from gulfstock.seal.exhibits import environment
from gulfstock.seal.exhibits import fit as fitted
from gulfstock.seal.exhibits.marks import band, in_words, unit

STRATEGIES = ("revised", "current")
SHOWN_YEARS = 10


def headline(page: Page, status: xr.Dataset) -> None:
    """Abundance against the revised strategy's levels."""
    total = status["total_abundance"].isel(year=-1).values
    change = status["recent_change"].values[0]
    own = status.sel(strategy="revised", statistic="estimate")
    critical, precautionary = own["reference_level"].values
    page.status(
        "status",
        [status],
        zone=own["zone_probability"].idxmax().item(),
        gauge=Gauge(total[0], total[1], total[2], critical, precautionary),
        year=status["year"][-1],
        estimate=in_words(page, total[0]),
        lower=in_words(page, total[1]),
        upper=in_words(page, total[2]),
        trend=page.label("rising" if change > 0 else "falling", rate=abs(change)),
        level=in_words(page, precautionary),
        below=1 - own["zone_probability"].sel(zone="healthy"),
    )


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
    if page.withholds(status):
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
    page.paragraph(
        "status",
        "projections",
        year=status["year"][-1],
        default=status["pbr"][0],
        estimated=status["pbr"][1],
        **below.to_series().to_dict(),
    )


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
    page.table("zones", "projections", zones, [status], formats=".0%", show=shown, year=status["year"][-1])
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
    if held := page.withholds(status):
        page.withhold([status])
    else:
        headline(page, status)
    counts = {"surveys": data["pups"].count(), "females": data["females"].sum(), "aged": data["aged"].sum()}
    counts |= {name: data["year"][index] for name, index in (("first", 0), ("last", -1))}
    sources = [page.name(source) for source in data["source"].values]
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
