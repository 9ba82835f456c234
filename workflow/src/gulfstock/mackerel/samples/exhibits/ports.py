"""Exhibits of the port samples: catch at age with its borrowing and checks, and reproduction."""

import pandas as pd
import xarray as xr

from gulfstock.mackerel.samples.model.frames import along
from gulfstock.report import style
from gulfstock.report.page import Page

#: The latest years that get a panel. The CSV tables have them all.
PANELS = 6

_TONNES = ["landed_t", "at_age_t", "under_age_t", "unsampled_t"]
_SHARES = ["sum_of_products", "unkeyed_share"]
#: Each table of reproduction, with its number of fish.
_BIOLOGY = {
    "fraction_mature": "fish_staged",
    "eggs_per_female": "ripe_females",
    "fraction_female": "fish_sexed",
}


def _by_age(result: xr.Dataset) -> pd.DataFrame:
    names = [name for name in result if result[name].dims == ("year", "age")]
    return result[names].to_dataframe(["year", "age"]).reset_index()


def present_catch(page: Page, catch: xr.Dataset) -> None:
    strata = along(catch, "stratum", "stratum_")
    borrowed = (strata["lengths_step"] != "own") | (strata["ages_step"] != "own")
    share = strata.loc[borrowed, "landings_t"].sum() / strata["landings_t"].sum()
    page.paragraph("catch", "data", strata=len(strata), borrowed=int(borrowed.sum()), share=share)
    years = catch["catch_se"].dropna("year", how="all")["year"].values[-PANELS:]
    with page.figure("catch", "data", [catch], panels=len(years), sharex=True, sharey=True) as axes:
        for ax, year in zip(axes, years, strict=True):
            row = catch.sel(year=year)
            interval = row["catch_thousands"], row["catch_lower"], row["catch_upper"]
            style.points(ax, row["age"], *interval, color=style.BLUE)
            ax.set_title(str(year))
    page.table("catch", "data", _by_age(catch), [catch], show=False)
    totals = catch[[*_TONNES, *_SHARES]].to_dataframe().reset_index()
    formats = dict.fromkeys(_TONNES, ",.0f") | dict.fromkeys(_SHARES, ".1%")
    page.table("tonnes", "data", totals, [catch], show=totals.tail(25), formats=formats)
    latest = strata[strata["year"] == years[-1]].nlargest(25, "landings_t")
    shown = latest.drop(columns=["year", "lengths_from", "ages_from"])
    page.table("strata", "data", strata, [catch], show=shown, formats=",.0f", year=years[-1])
    page.table("length_weight", "data", along(catch, "relation", "length_weight_"), [catch], show=False)


def present_biology(page: Page, biology: xr.Dataset) -> None:
    page.paragraph("biology", "data")
    names = [name for name in _BIOLOGY if name in biology]
    years = biology["year"].values[-PANELS:]
    colours = style.shades(len(years))
    with page.figure("biology", "data", [biology], panels=len(names), columns=3, height=2.8) as axes:
        for ax, name in zip(axes, names, strict=True):
            for year, colour in zip(years, colours, strict=True):
                values, fish = (biology[variable].sel(year=year) for variable in (name, _BIOLOGY[name]))
                values = values / 1000 if name == "eggs_per_female" else values
                ax.plot(biology["age"], values, label=str(year), linewidth=1, color=colour, linestyle="-")
                style.points(ax, biology["age"], values.where(fish > 0), color=colour, ms=2.5)
            ax.set_title(page.label(name))
            ax.set_ylim(0, None if name == "eggs_per_female" else 1.03)
    page.table("biology", "data", _by_age(biology), [biology], show=False)
    if biology.sizes.get("cohort"):
        cohorts = biology[[name for name in biology if biology[name].dims == ("cohort",)]].to_dataframe()
        minimum = float(biology["minimum_size"])
        above = int((cohorts["l50"] > minimum).sum())
        with page.figure("l50", "data", [biology], minimum=minimum, above=above, cohorts=len(cohorts)) as ax:
            interval = cohorts["l50"], cohorts["l50_lower"], cohorts["l50_upper"]
            style.points(ax, cohorts.index, *interval, color=style.BLUE, label=page.label("l50"))
            style.level(ax, minimum, page.label("minimum_size"), color=style.RED)
        page.table("l50", "data", cohorts.reset_index(), [biology], show=False)
