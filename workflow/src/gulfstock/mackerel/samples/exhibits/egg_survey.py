"""Exhibits of the egg survey: the index, maps, spawning curves, and the fit to the rebuilt index."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.colors import LogNorm

from gulfstock.inference.outcome import cause
from gulfstock.mackerel.samples.model import spawning
from gulfstock.mackerel.samples.model.frames import along, listed
from gulfstock.report import style
from gulfstock.report.page import Page, Section
from gulfstock.report.tables import Comparison

MAPS_PER_FIGURE = 12
SHOWN_YEARS = 12
#: A year is singled out when it is further than this from the table.
FAR = 0.25
#: The station file of the published assessment has low densities in some earlier years.
SOUND_FROM = 1989

_BY_YEAR = ["estimate", "lower", "upper", "status", "mistimed", "survey_day", "share_of_peak"]
_SEASON = ["spawning_start", "spawning_peak", "spawning_end"]


def present(page: Page, eggs: xr.Dataset, table: xr.Dataset | None, as_published: bool) -> None:
    years = eggs[[*_BY_YEAR, *_SEASON, *spawning.CURVE]].to_dataframe()
    used = years[years["status"] == "used"]
    page.paragraph("eggs", "data", surveys=len(years), used=len(used))
    given = None if table is None else table["total_egg_production_trillions"].to_series().dropna()
    if len(used):
        _index(page, eggs, used, given)
    days = dict.fromkeys(["estimate", "lower", "upper"], ",.1f") | dict.fromkeys(
        ["survey_day", *_SEASON], ".0f"
    )
    shown = years[[*_BY_YEAR[:-1], *_SEASON[::2]]].reset_index().tail(SHOWN_YEARS)
    page.table("egg_index", "data", years.reset_index(), [eggs], show=shown, formats=days)
    page.table("passes", "data", along(eggs, "visit", "pass_"), [eggs], show=False)
    _maps(page, eggs)
    _seasons(page, eggs, years)
    if given is not None and len(both := used.join(given.rename("table"), how="inner")):
        _against_table(page, eggs, both, as_published)


def _index(page: Page, eggs: xr.Dataset, used: pd.DataFrame, given: pd.Series | None) -> None:
    wide = used["estimate"].max() > 10 * used["estimate"].min()
    with page.figure("egg_index", "data", [eggs], scale=page.label("log" if wide else "linear")) as ax:
        for mistimed, rows in used.groupby("mistimed"):
            colour, marker, label = (
                (style.RED, "D", "mistimed") if mistimed else (style.BLUE, "o", "stations")
            )
            bars = rows["estimate"], rows["lower"], rows["upper"]
            style.points(ax, rows.index, *bars, color=colour, marker=marker, label=page.label(label))
        if given is not None:
            style.points(ax, given.index, given, marker="x", markersize=5, label=page.label("table"))
        ax.set(**({"yscale": "log"} if wide else {"ylim": (0, None)}))


def _maps(page: Page, eggs: xr.Dataset) -> None:
    maps, passes = eggs["daily_production"].dropna("year", how="all"), along(eggs, "visit", "pass_")
    if not maps.size:
        return
    used = passes.loc[passes["used"].astype(bool), ["year", "number"]].rename(columns={"number": "pass"})
    tows = along(eggs, "tow", "tow_").merge(used)
    top = max(float(maps.max()), 1.0)
    scale = LogNorm(top / 1000, top)
    stretch = 1 / np.cos(np.radians(float(eggs["latitude"].mean())))
    for start in range(0, maps.sizes["year"], MAPS_PER_FIGURE):
        years = maps["year"].values[start : start + MAPS_PER_FIGURE]
        columns = 3 if len(years) <= 6 else 4
        height = 0.7 + 5.2 / columns * np.ceil(len(years) / columns)
        layout = {"panels": len(years), "columns": columns, "height": height, "sharex": True, "sharey": True}
        with page.figure(
            "maps", "data", [eggs], suffix=years[0], first=years[0], last=years[-1], **layout
        ) as axes:
            for ax, year in zip(axes, years, strict=True):
                values = maps.sel(year=year).clip(min=scale.vmin)
                mesh = ax.pcolormesh(eggs["longitude"], eggs["latitude"], values, norm=scale, rasterized=True)
                stations = tows[tows["year"] == year]
                ax.plot(stations["longitude"], stations["latitude"], "o", ms=1.8, mfc="w", mec="k", mew=0.3)
                counted = eggs["status"].sel(year=year) == "used"
                ax.set(title=str(year) if counted else page.label("left_out", year=year), aspect=stretch)
                ax.locator_params(nbins=4, integer=True)
            axes[0].figure.colorbar(mesh, ax=axes, shrink=0.8, label=page.label("daily_production"))


def _seasons(page: Page, eggs: xr.Dataset, years: pd.DataFrame) -> None:
    known = years.dropna(subset="midpoint")
    if known.empty:
        return
    with page.figure("seasons", "data", [eggs]) as ax:
        start, peak, end = (known[name] for name in _SEASON)
        style.points(ax, known.index, peak, start, end, color=style.BLUE, label=page.label("season"))
        day = known["survey_day"]
        style.points(ax, known.index, day, color=style.RED, marker="x", ms=5, label=page.label("survey_day"))
    fitted = known.dropna(subset="index_drop").tail(MAPS_PER_FIGURE)
    if fitted.empty:
        return
    samples = along(eggs, "sample", "sample_")
    with page.figure("gonads", "data", [eggs], panels=len(fitted), sharex=True, sharey=True) as axes:
        for ax, (year, curve) in zip(axes, fitted.iterrows(), strict=True):
            sampled = samples[samples["year"] == year]
            days = np.linspace(sampled["day"].min(), sampled["day"].max())
            ax.plot(
                days, spawning.gonad_index(days, *curve[["midpoint", "slope", "spent_index", "index_drop"]])
            )
            style.points(ax, sampled["day"], sampled["gonad_index"])
            ax.set_title(str(year))


def _against_table(page: Page, eggs: xr.Dataset, both: pd.DataFrame, as_published: bool) -> None:
    difference = both["estimate"] / both["table"] - 1
    far = listed(both.index[difference.abs() > FAR]) or page.label("none")
    section: Section = "comparison" if as_published else "data"
    page.paragraph("against_table", section, median=difference.abs().median(), limit=FAR, far=far)
    if as_published:
        later = difference.loc[SOUND_FROM:].abs().median()
        page.paragraph("paper", section, year=SOUND_FROM, median=later)
        rows = [
            Comparison(str(year), row["estimate"], row["table"], ",.1f", (row["lower"], row["upper"]))
            for year, row in both.iterrows()
        ]
        page.compare("paper", rows, [eggs])
    else:
        frame = both[["estimate", "table"]].assign(difference=difference).reset_index()
        formats = {"estimate": ",.1f", "table": ",.1f", "difference": "+.0%"}
        page.table("against_table", "data", frame, [eggs], formats=formats)


def present_variant(page: Page, base: xr.Dataset, variant: xr.Dataset) -> None:
    fits = {"table": base, "stations": variant}
    if failures := [page.notice(reason) for fit in fits.values() if (reason := cause(fit))]:
        page.paragraph("variant_failed", "fit", reason=failures[0])
        return
    last = {name: float(fit["ssb"][-1]) for name, fit in fits.items()}
    page.paragraph("variant", "fit", year=int(base["year"][-1]), **last)
    with page.figure("variant", "fit", [base, variant]) as ax:
        for (name, fit), dashes in zip(fits.items(), style.DASHES, strict=False):
            interval = fit["ssb"], fit["ssb_lower"], fit["ssb_upper"]
            style.band(ax, fit["year"], *interval, label=page.label(name), linestyle=dashes)
        ax.set_yscale("log")
    frame = pd.DataFrame({f"ssb_with_{name}": fit["ssb"].to_series() for name, fit in fits.items()})
    page.table("variant", "fit", frame.reset_index(), [base, variant], show=False)
