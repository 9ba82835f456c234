"""What each reading of the method does to the harvest limit."""

import numpy as np
import xarray as xr

from gulfstock.report import style
from gulfstock.report.page import Page
from gulfstock.seal.exhibits.marks import unit


def end(page: Page, own: xr.Dataset, name: str) -> str:
    """The `lower` or `upper` end of one limit's range."""
    beyond = own["beyond_grid"].values[own["harvest_limit"].values == own[name].item()].any()
    return page.label("at_least", limit=own[name]) if beyond else page.number(own[name], ".3s")


def span(page: Page, own: xr.Dataset, first: bool) -> str:
    """One limit's range, for a sentence. The ``first`` of a sentence says what it is a range over."""
    if np.isnan(own["lower"]):
        return page.label("span_missed", upper=end(page, own, "upper"))
    ends = {name: end(page, own, name) for name in ("lower", "upper")}
    return page.label("first_span" if first else "span", **ends)


def present(page: Page, readings: xr.Dataset, aims: dict[str, str]) -> None:
    """A panel for each objective of `aims`, under its title, and a table of every limit."""
    names, first = readings["reading"].values, readings.isel(ice=0, percent_young=0)
    per = unit(page, np.nan_to_num(first["upper"].sel(objective=list(aims))).max())
    rows = -np.arange(len(names))
    values = {"ice": page.label(f"{first['ice'].item()}_ice"), "young": first["percent_young"].item() / 100}
    page.paragraph("readings", "projections", count=len(names) - 1)
    with page.figure(
        "readings",
        "projections",
        [readings],
        panels=len(aims),
        sharex=True,
        sharey=True,
        height=1.3 + 0.26 * len(names),
        unit=per.name,
        **values,
    ) as axes:
        for ax, (objective, title) in zip(axes, aims.items(), strict=True):
            own = first.sel(objective=objective)
            limit, error = (own[name].values / per.size for name in ("harvest_limit", "monte_carlo_error"))
            ax.barh(rows, np.nan_to_num(limit), 0.6, color=[style.INK] + [style.BLUE] * (len(names) - 1))
            ax.errorbar(limit, rows, xerr=2 * error, fmt="none", ecolor=style.ORANGE, elinewidth=1)
            ax.axvline(limit[0], color=style.INK, linewidth=0.6, linestyle="--")
            for row in rows[np.isnan(limit)]:
                ax.text(0, row, f" {page.label('no_harvest')}", va="center", fontsize=8)
            ax.set_title(title, fontsize=8)
            ax.set_yticks(rows, [page.name(name) for name in names])
        axes[0].set_xlim(left=0)
    columns = ["carrying_capacity", "harvest_limit", "monte_carlo_error", "beyond_grid"]
    table = readings[columns].to_dataframe(["reading", "objective", "ice", "percent_young"]).reset_index()
    shown = first["carrying_capacity"].reset_coords(drop=True).to_dataframe().reset_index()
    for objective, title in aims.items():
        shown[title] = first["harvest_limit"].sel(objective=objective).values
    page.table("readings", "projections", table, [readings], show=shown, formats=".3s", **values)
