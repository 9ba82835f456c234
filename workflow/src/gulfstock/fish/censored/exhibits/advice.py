"""Exhibits of the advice: the decision table, rules on F, the largest TAC, and rebuilding."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.exhibits.marks import THOUSAND, interval_names, long
from gulfstock.report.page import Page
from gulfstock.report.style import INK, RED, in_percent, level, shades

_YEARLY = [
    "p_above_lrp",
    *(
        column
        for name in ("ssb", "ssb_over_lrp", "full_f", "catch", "allowed_catch")
        for column in interval_names(name)
    ),
]
_FORMATS = {
    **dict.fromkeys(["p_before", "p_last", "p_growth"], "chance"),
    **dict.fromkeys(["ratio_before", "ratio_last"], ".2f"),
    **dict.fromkeys(["tac", "first_tac", "years_to_rebuild"], ",.0f"),
}


def _words(page: Page, projection: xr.Dataset) -> dict:
    years = projection["year"].values
    return {
        "first": years[0],
        "before": years[-2],
        "last": years[-1],
        "probability_ssb": page.name(projection.attrs["probability_ssb"]),
        "ratio_ssb": page.name(projection.attrs["ratio_ssb"]),
        "risk": projection.attrs["risk"],
        "target": projection.attrs["rebuilding_probability"],
        "horizon": projection.sizes["rebuilding_year"],
    }


def show_withheld(page: Page, empty: xr.Dataset) -> None:
    """The decision table's rows alone."""
    _decisions(page, "decisions", empty, "tac", _words(page, empty))


def show(
    page: Page, fit: xr.Dataset, reference: xr.Dataset, projection: xr.Dataset, fleets: Sequence[str]
) -> None:
    words = _words(page, projection)
    _headline(page, projection, words)
    page.paragraph("projections", "projections", draws=page.name(projection.attrs["draws_from"]), **words)
    _decisions(page, "decisions", projection, "tac", words)
    if outside := [f"{fleet}_catch_{percent}" for fleet in fleets for percent in (5, 95)]:
        page.table("missing_catch", "projections", long(projection, outside), [projection], formats=",.0f")
    _paths(page, fit, reference, projection, words)
    largest = long(projection, ["largest_tac"])
    page.table("largest_tac", "projections", largest, [projection], formats=".2s", **words)
    if projection.sizes["rule"]:
        renamed = {f"rule_{name}": name for name in (*_YEARLY, "p_growth", "years_to_rebuild")}
        _decisions(page, "rules", projection[[*renamed, "f_multiple"]].rename(renamed), "rule", words)

    count = projection.sizes["recruitment"]
    with page.figure(
        "rebuilding", "projections", [projection], panels=count, columns=count, sharey=True, **words
    ) as axes:
        for ax, assumption in zip(axes, projection["recruitment"].values, strict=True):
            curves = projection["p_rebuilt"].sel(recruitment=assumption)
            for tac, curve, colour in zip(
                curves["tac"].values, curves.values, shades(len(curves)), strict=True
            ):
                ax.plot(
                    curves["rebuilding_year"], curve, "-", color=colour, label=page.label("tac_of", tac=tac)
                )
            unfished = projection["unfished_p_rebuilt"].sel(recruitment=assumption)
            ax.plot(curves["rebuilding_year"], unfished, ":", color=RED, label=page.label("no_fishing"))
            level(ax, projection.attrs["rebuilding_probability"], page.label("rebuilt"))
            ax.set(title=page.name(assumption), ylim=(0, 1))
            in_percent(ax)
    least = projection.assign(
        zero_tac=projection["years_to_rebuild"].reindex(tac=[0.0]).squeeze("tac", drop=True)
    )
    names = ["unfished_years_to_rebuild", *["zero_tac"] * bool((projection["tac"] == 0).any())]
    page.table("least_time", "projections", long(least, names), [projection], formats=".0f", **words)
    page.table(
        "rebuilding", "projections", long(projection, ["p_rebuilt"]), [projection], show=False, **words
    )


def _headline(page: Page, projection: xr.Dataset, words: dict) -> None:
    def span(values: xr.DataArray, spec: str) -> str:
        low, high = (page.number(value, spec) for value in (values.min(), values.max()))
        return low if low == high else page.label("span", low=low, high=high)

    above, tacs = projection["p_above_lrp"].isel(year=-1), projection["tac"].values
    ends = {
        "least": tacs.min(),
        "most": tacs.max(),
        "at_least": span(above.sel(tac=tacs.min()), "chance"),
        "at_most": span(above.sel(tac=tacs.max()), "chance"),
    }
    varies = page.label("by_recruitment") if projection.sizes["recruitment"] > 1 else ""
    page.advice("chances" if len(tacs) > 1 else "chance", [projection], varies=varies, **ends, **words)
    largest = projection["largest_tac"]
    if largest.isnull().all():
        page.advice("no_tac", [projection], **words)
    elif largest.isnull().any():
        page.advice("some_tac", [projection], tac=largest.max(), **words)
    else:
        page.advice("largest_tac", [projection], tac=span(largest, ".2s"), **words)


def _decisions(page: Page, key: str, table: xr.Dataset, policy: str, words: dict) -> None:
    """The paper's layout on the page, and every year with its intervals in the saved table."""
    before, last = (table.isel(year=index, drop=True) for index in (-2, -1))
    columns = {"first_tac": table["allowed_catch"].isel(year=0, drop=True)} if policy == "rule" else {}
    columns |= {
        "p_before": before["p_above_lrp"],
        "p_last": last["p_above_lrp"],
        "p_growth": table["p_growth"],
        "ratio_before": before["ssb_over_lrp"],
        "ratio_last": last["ssb_over_lrp"],
        "years_to_rebuild": table["years_to_rebuild"],
    }
    shown = long(xr.Dataset(columns), list(columns))
    if policy == "rule":
        shown["rule"] = [
            page.name(rule) if np.isnan(multiple) else page.label("times_f40", multiple=multiple)
            for rule, multiple in table["f_multiple"].to_series()[shown["rule"]].items()
        ]
    saved: pd.DataFrame = long(table, [*_YEARLY, "p_growth", "years_to_rebuild"])
    saved = saved.assign(**{name: table.attrs[name] for name in ("probability_ssb", "ratio_ssb")})
    page.table(key, "projections", saved, [table], formats=_FORMATS, show=shown, **words)


def _paths(page: Page, fit: xr.Dataset, reference: xr.Dataset, projection: xr.Dataset, words: dict) -> None:
    past = fit[f"ssb_{projection.attrs['ratio_ssb']}"][-12:]
    count, tacs = projection.sizes["recruitment"], projection["tac"].values
    with page.figure(
        "projections", "projections", [projection], panels=count, columns=count, sharey=True, **words
    ) as axes:
        for ax, assumption in zip(axes, projection["recruitment"].values, strict=True):
            ax.plot(past["year"], past / THOUSAND, color=INK)
            for tac, colour in zip(tacs, shades(len(tacs)), strict=True):
                path = projection.sel(recruitment=assumption, tac=tac)
                years, ssb = [past["year"][-1], *path["year"]], np.append(past[-1], path["ssb"])
                ax.plot(years, ssb / THOUSAND, "-", color=colour, label=page.label("tac_of", tac=tac))
                if tac in (tacs.min(), tacs.max()):
                    for end in ("ssb_lower", "ssb_upper"):
                        ax.plot(path["year"], path[end] / THOUSAND, ":", color=colour, lw=1.2)
            level(ax, float(reference["lrp"]) / THOUSAND, page.name("lrp"), color=RED)
            ax.set_title(page.name(assumption))
        axes[0].set_ylim(bottom=0)
