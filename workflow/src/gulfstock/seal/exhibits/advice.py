"""The harvest part of the report: limits, risk against harvest, and what the limits depend on."""

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.inference.outcome import withheld
from gulfstock.notices import Severity, notices_of
from gulfstock.report import style
from gulfstock.report.page import Page
from gulfstock.report.style import in_percent
from gulfstock.seal.exhibits import readings as ranges
from gulfstock.seal.exhibits.marks import in_words, unit

#: The objectives that are drawn; those with fixed levels are in the tables.
DRAWN = ("revised", "current", "growth", "stay_revised", "stay_current")
_ORDER = ["objective", "ice", "percent_young"]


def describe(page: Page, limits: xr.Dataset, objective: str, short: bool = False) -> str:
    """An objective in words."""
    own = limits.sel(objective=objective)
    key = "_".join(filter(None, ["short" * short, own["kind"].item(), own["basis"].item()]))
    return page.label(key, level=own["level"], years=own["years"], probability=own["probability"])


def limit_text(page: Page, own: xr.Dataset) -> str:
    """One limit in words or figures. None is not the same as zero."""
    if np.isnan(own["harvest_limit"]):
        return page.label("no_harvest")
    if own["beyond_grid"]:
        return page.label("at_least", limit=own["harvest_limit"])
    return page.label("with_error", limit=own["harvest_limit"], error=own["monte_carlo_error"])


def strategies(limits: xr.Dataset) -> list[str]:
    """The strategies that have limits, the foremost first. The revised one has none without a K."""
    return [name for name in ("revised", "current") if name in limits["objective"].values]


def applying(limits: xr.Dataset, status: xr.Dataset, strategy: str) -> str:
    """The objective that a strategy sets today: reach N70 from below, or else stay above it."""
    abundance = status["total_abundance"].isel(year=-1).sel(statistic="estimate")
    return strategy if abundance < limits["level"].sel(objective=strategy) else f"stay_{strategy}"


def headline(page: Page, limits: xr.Dataset, status: xr.Dataset, readings: xr.Dataset | None) -> None:
    """Each strategy's limit under the first ice scenario, for the first and the last share of young.

    Its range over any other readings follows it.
    """
    ends = sorted({0, limits.sizes["percent_young"] - 1})
    for strategy in strategies(limits):
        own = limits.isel(ice=0).sel(objective=applying(limits, status, strategy))
        values = {
            "strategy": page.label(f"{strategy}_strategy"),
            "aim": page.label(
                f"aim_{own['kind'].item()}", level=in_words(page, own["level"].item()), years=own["years"]
            ),
            "probability": own["probability"],
        }
        spread = None if readings is None else readings.isel(ice=0).sel(objective=own["objective"].item())
        if own["harvest_limit"].isnull().all():
            page.advice("no_limit", [limits], **values)
            if spread is not None and (first := spread.isel(percent_young=0))["upper"].notnull():
                most = {"upper": ranges.end(page, first, "upper"), "young": first["percent_young"] / 100}
                page.advice("some_limit", [readings], **most, **values)
            continue
        parts, missed = [], []
        for index in ends:
            share = own.isel(percent_young=index)
            if np.isnan(share["harvest_limit"]):
                missed.append(share["percent_young"].item() / 100)
                continue
            key = "at_least_with" if share["beyond_grid"] else "limit_with"
            parts.append(page.label(key, limit=share["harvest_limit"], young=share["percent_young"] / 100))
            if spread is not None:
                parts[-1] += " " + ranges.span(page, spread.isel(percent_young=index), len(parts) == 1)
        sources = [limits if readings is None else readings]
        if parts:
            page.advice("limit", sources, limits=f" {page.label('or')} ".join(parts), **values)
        if missed:
            page.advice("missed", [limits], young=missed, **values)


def _limits_frame(limits: xr.Dataset) -> pd.DataFrame:
    results = ["harvest_limit", "monte_carlo_error", "shortfall_at_limit"]
    table = limits[[*results, "beyond_grid"]].to_dataframe(_ORDER).reset_index()
    table["outcome"] = np.select(
        [table["harvest_limit"].isna(), table["beyond_grid"] > 0],
        ["no harvest meets this objective", "met at the largest harvest tried"],
        "met",
    )
    return table[[*_ORDER, "level", "years", "probability", *results, "outcome"]]


def limit_tables(page: Page, limits: xr.Dataset) -> None:
    """Table 9, and the whole sweep."""
    shown = pd.DataFrame(
        {
            "objective": describe(page, limits, objective),
            "ice": page.label(f"{ice}_ice"),
            **{
                page.label("young", young=young / 100): limit_text(
                    page, limits.sel(objective=objective, ice=ice, percent_young=young)
                )
                for young in limits["percent_young"].values
            },
        }
        for objective in limits["objective"].values
        for ice in limits["ice"].values
    )
    page.table("limits", "projections", _limits_frame(limits), [limits], show=shown)
    risk = limits[["chance", "shortfall"]].reset_coords(drop=True)
    for percentile in limits["percentile"].values:
        risk[f"abundance_p{percentile}"] = limits["abundance"].sel(percentile=percentile).variable.round()
    page.table(
        "risk", "projections", risk.to_dataframe([*_ORDER, "harvest"]).reset_index(), [limits], show=False
    )


def _curves(page: Page, ax: style.Axes, x: xr.DataArray, values: xr.DataArray) -> None:
    """A line for each share of young, by colour, and each ice scenario, by dash."""
    for index, young in enumerate(values["percent_young"].values):
        colour = style.COLOURS[index % len(style.COLOURS)]
        for ice, dash in zip(values["ice"].values, style.DASHES, strict=False):
            ax.plot(x, values.sel(ice=ice, percent_young=young), color=colour, linestyle=dash, linewidth=1.1)
        ax.plot([], [], color=colour, linestyle="-", label=page.label("young", young=young / 100))
    for ice, dash in zip(values["ice"].values, style.DASHES, strict=False):
        ax.plot([], [], color=style.GREY, linestyle=dash, label=page.label(f"{ice}_ice"))


def risk(page: Page, limits: xr.Dataset) -> None:
    """The chance of meeting each objective against the harvest, and of a harvest that cannot be taken."""
    per = unit(page, limits["harvest"].max())
    harvest, longest = limits["harvest"] / per.size, limits.isel(objective=limits["years"].values.argmax())
    drawn = [name for name in DRAWN if name in limits["objective"].values]
    layout = {"panels": len(drawn) + 1, "sharex": True, "sharey": True, "height": 5.2}
    with page.figure("risk", "projections", [limits], unit=per.name, **layout) as axes:  # type: ignore[arg-type]
        for ax, objective in zip(axes, drawn, strict=False):
            own = limits.sel(objective=objective)
            _curves(page, ax, harvest, own["chance"])
            style.level(ax, own["probability"].item(), color=style.RED, linestyle="-", linewidth=0.8)
            ax.set_title(describe(page, limits, objective, short=True), fontsize=8)
        _curves(page, axes[-1], harvest, longest["shortfall"])
        axes[-1].set_title(page.label("short_shortfall", years=longest["years"]), fontsize=8)
        axes[-1].set_ylim(-0.02, 1.02)
        in_percent(axes[-1])


def dependence_on_k(page: Page, limits: xr.Dataset, status: xr.Dataset, has_range: bool) -> None:
    """The revised strategy's limit if K were other than estimated, with the projections unchanged.

    It is a caution in the headline, unless the limit there has its range.
    """
    estimate = status["carrying_capacity"].sel(statistic="estimate").item()
    by_scale = limits["limit_by_scale"].sel(objective="revised").reset_coords(drop=True)
    capacity = by_scale["scale"] * estimate
    per, harvest_per = unit(page, capacity.max()), unit(page, limits["harvest"].max())
    units = {"unit": per.name, "harvest_unit": harvest_per.name}
    with page.figure("capacity", "projections", [limits], **units) as ax:  # type: ignore[arg-type]
        _curves(page, ax, capacity / per.size, by_scale / harvest_per.size)
        ax.axvline(estimate / per.size, color=style.INK, linewidth=0.6, linestyle="-")
        ax.set(xlim=capacity.values[[0, -1]] / per.size, ylim=0)
    table = by_scale.round().to_series().rename("harvest_limit").reset_index()
    table.insert(3, "carrying_capacity", (table["scale"] * estimate).round())
    table["beyond_grid"] = table["harvest_limit"] == limits["harvest"].values[-1]
    page.table("capacity", "projections", table, [limits], show=False)
    first = by_scale.isel(ice=0, percent_young=0)
    lower, middle, higher = first.sel(scale=[0.9, 1, 1.1]).values
    if np.isfinite(middle) and applying(limits, status, "revised") == "revised":
        key = "capacity" if np.isfinite(higher) else "capacity_missed"
        values = {"young": first["percent_young"] / 100, "lower": lower, "higher": higher}
        if has_range:
            page.paragraph("capacity", "projections", text=page.words.fill("headline", key, **values))
        else:
            page.warn(key, **values)


def present(page: Page, limits: xr.Dataset, status: xr.Dataset, readings: xr.Dataset | None = None) -> None:
    """The harvest advice. `readings` is from `limit_range`."""
    if page.withholds(limits):
        page.paragraph("withheld", "projections")
        empty = withheld(limits).assign_coords(level=limits["level"] * np.nan)
        page.table(
            "limits", "projections", _limits_frame(empty).assign(outcome="withheld"), [empty], show=False
        )
        return
    if readings is not None and readings.sizes["reading"] == 1:  # the base case alone
        for notice in notices_of(readings, Severity.WARNING):
            if notice not in notices_of(limits, Severity.WARNING):
                page.warn("no_range", reason=page.notice(notice))
        readings = None
    headline(page, limits, status, readings)
    chosen = {name: value.item() for name, value in limits.coords.items() if not value.ndim}
    page.paragraph(
        "method",
        "projections",
        source=page.name(limits["source"].item()),
        year=status["year"][-1],
        levels=limits.sizes["harvest"],
        maximum=limits["harvest"].max(),
        simulations=limits["simulations"],
        effects=page.label(f"{chosen.get('year_effects', 'fitted')}_effects"),
        others=page.label(f"other_{chosen.get('other_removals', 'hazards')}"),
    )
    futures = " ".join(page.label(f"about_{ice}") for ice in limits["ice"].values)
    first = page.label(f"{limits['ice'].values[0]}_ice")
    page.paragraph("futures", "projections", futures=futures, first=first)
    limit_tables(page, limits)
    foremost = strategies(limits)[0]
    if readings is not None:
        aims = {applying(limits, status, foremost): f"{foremost}_strategy", "growth": "growth_objective"}
        ranges.present(page, readings, {name: page.label(key) for name, key in aims.items()})
    risk(page, limits)
    if foremost == "revised":
        dependence_on_k(page, limits, status, readings is not None)
    _brief(page, limits, status, foremost)


def _brief(page: Page, limits: xr.Dataset, status: xr.Dataset, strategy: str) -> None:
    """The limits, and what they depend on, for the advisory report."""
    for key in ("method", "futures"):
        page.brief.reuse("options", "paragraph", key)
    page.brief.reuse("options", "table", "limits")
    page.brief.reuse("options", "figure", "readings")
    for key in ("readings", "capacity"):
        page.brief.reuse("uncertainty", "paragraph", key)
    own = limits.sel(objective=applying(limits, status, strategy)).isel(percent_young=0)
    young, (first, *others) = own["percent_young"].item(), own["ice"].values
    words = {"strategy": page.label(f"{strategy}_strategy").lower(), "young": young / 100}
    for ice in others:
        limit = own.sel(ice=ice)
        values = {"ice": page.label(f"{ice}_ice"), "limit": limit["harvest_limit"], **words}
        key = "future_missed" if np.isnan(limit["harvest_limit"]) else "future"
        page.brief.say("ecosystem", "future_beyond" if limit["beyond_grid"] else key, [limits], **values)
    scenario = "/".join(map(str, (own["objective"].item(), first, young)))
    page.brief.follow("harvest_limit", page.label("follow_limit", **words), scenario)
