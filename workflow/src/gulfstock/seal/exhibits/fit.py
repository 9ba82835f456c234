"""Exhibits of the fit against each kind of data, and of the causes of death."""

from typing import Any

import pandas as pd
import xarray as xr

from gulfstock.report import style
from gulfstock.report.page import Page
from gulfstock.report.style import in_percent
from gulfstock.seal.exhibits.history import GROUPS
from gulfstock.seal.exhibits.marks import Z_95, band, proportions, unit
from gulfstock.seal.model.parameters import PARAMETERS


def wide(summary: xr.DataArray) -> pd.DataFrame:
    """A summary as a table with the columns estimate, lower and upper."""
    table = summary.to_dataset("statistic").reset_coords(drop=True).to_dataframe().reset_index()
    return table.rename(columns={"state_year": "year"})


def pup_surveys(page: Page, data: xr.Dataset) -> None:
    """Table 1, for the whole herd."""
    surveys = data[["pups", "pups_se"]].to_dataframe().dropna().reset_index()
    page.table("pup_surveys", "data", surveys, [], formats=",.0f")


def pups(page: Page, data: xr.Dataset, status: xr.Dataset) -> None:
    """Figure 12."""
    per = unit(page, status["pup_production"].max())
    with page.figure("pups", "fit", [status], unit=per.name) as ax:
        band(ax, status["pup_production"], per.size, label=page.label("fitted"))
        counted, margin = data["pups"] / per.size, Z_95 * data["pups_se"] / per.size
        lower = (counted - margin).clip(0)
        style.points(ax, data["year"], counted, lower, counted + margin, label=page.label("observed"))
        ax.set_ylim(0)


def pregnancy(page: Page, data: xr.Dataset, history: xr.Dataset) -> None:
    """Figure 11, for every age."""
    ages = data["pregnancy_age"].values
    with page.figure("pregnancy", "fit", [history], panels=len(ages), sharex=True, sharey=True) as axes:
        for ax, age in zip(axes, ages, strict=True):
            band(
                ax,
                history["pregnancy"].sel(pregnancy_age=age),
                label=page.label("fitted"),
                linewidth=1.2,
                zorder=4,
            )
            sample = data.sel(pregnancy_age=age)
            proportions(ax, data["year"], sample["pregnant"], sample["females"], page.label("observed"))
            ax.set_title(page.label("age_and_over" if age == data["mature_age"] else "one_age", age=age))
            in_percent(ax)
    page.table("pregnancy", "fit", wide(history["pregnancy"]), [history], show=False)


def age_structure(page: Page, data: xr.Dataset, history: xr.Dataset) -> None:
    """Figure 10, and the numbers at age that projections start from."""
    ages, numbers = history["young_adult_age"].values, history["final_numbers"]
    per, year = unit(page, numbers.max()), data["state_year"][-1]
    if not data["aged"].any():
        with page.figure("numbers", "fit", [history], height=2.7, year=year, unit=per.name) as ax:
            style.points(ax, numbers["age"], *numbers.values / per.size, color=style.BLUE)
            ax.set_ylim(0)
        page.table("numbers_at_age", "fit", wide(numbers), [history], show=False, year=year)
        return
    span = {"youngest": data["sampled_age"][0], "oldest": ages[-1], "year": year}
    with page.figure("ages", "fit", [history], panels=2, **span) as (share, final):
        band(share, history["young_adult_share"], label=page.label("fitted"))
        young, aged = data["aged"].sel(sampled_age=ages).sum("sampled_age"), data["aged"].sum("sampled_age")
        proportions(share, data["year"], young, aged, page.label("observed"))
        share.set(xlabel=page.label("year"), ylabel=page.label("young_adult_share", **span), ylim=(0, 1))
        in_percent(share)
        estimate, lower, upper = numbers.values / per.size
        style.points(final, numbers["age"], estimate, lower, upper, color=style.BLUE)
        final.set(xlabel=page.label("age"), ylabel=page.label("numbers_in", year=year, unit=per.name))
        final.set_ylim(0)
    page.table("numbers_at_age", "fit", wide(numbers), [history], show=False, year=year)


def removals(page: Page, data: xr.Dataset, history: xr.Dataset) -> None:
    """Figure 8, for every source."""
    observed = dict(
        zip(GROUPS, (data["reported_young"], data["reported"] - data["reported_young"]), strict=True)
    )
    per, sources = unit(page, history["reported"].max()), data["source"].values
    with page.figure("removals", "fit", [history], panels=len(sources), sharex=True, unit=per.name) as axes:
        for ax, source in zip(axes, sources, strict=True):
            for group, colour, marker in zip(GROUPS, (style.RED, style.BLUE), "o^", strict=True):
                band(
                    ax,
                    history["reported"].sel(source=source, group=group),
                    per.size,
                    color=colour,
                    linewidth=1,
                )
                reported = observed[group].sel(source=source) / per.size
                marks: dict[str, Any] = {"color": colour, "marker": marker, "markersize": 2}
                style.points(ax, data["year"], reported, label=page.name(group), **marks)
            ax.set_title(page.name(source))
    page.table("removals", "fit", wide(history["reported"]), [history], show=False)


def causes_of_death(page: Page, history: xr.Dataset) -> None:
    """Figure 9."""
    deaths = xr.concat([history["natural_deaths"], history["removal_deaths"].rename(source="cause")], "cause")
    deaths = deaths.transpose("group", "cause", "year")
    with page.figure("deaths", "fit", [history], panels=len(GROUPS), height=3.5) as axes:
        for ax, group in zip(axes, deaths, strict=True):
            style.stack(ax, group["year"], {page.name(layer["cause"].item()): layer for layer in group})
            ax.set_title(page.name(group["group"].item()))
            in_percent(ax)
    page.table("deaths", "fit", deaths.to_series().rename("share_dying").reset_index(), [history], show=False)


def parameter_name(page: Page, diagnostics: xr.Dataset, label: str) -> str:
    """A diagnosed parameter, such as `ice_effect[front]`, in words and with the paper's symbol."""
    family, element = (diagnostics[name].sel(parameter=label).item() for name in ("family", "element"))
    words = page.name(family) + (f" ({page.name(element)})" if element else "")
    return f"{words}, {PARAMETERS[family].letter}" if family in PARAMETERS else words


def parameters(page: Page, diagnostics: xr.Dataset, history: xr.Dataset) -> None:
    """Table 7."""
    table = diagnostics[["mean", "sd", "lower", "upper", "r_hat", "ess_bulk"]].to_dataframe().reset_index()
    shown = table.assign(parameter=[parameter_name(page, diagnostics, label) for label in table["parameter"]])
    names = diagnostics["family"].values
    table.insert(1, "symbol", [PARAMETERS[name].symbol if name in PARAMETERS else "" for name in names])
    formats = {"r_hat": ".3f", "ess_bulk": ",.0f"}
    page.table("parameters", "fit", table, [history], formats=formats, show=shown)
