"""Variants and hindcasts beside the base case, for the report."""

from collections.abc import Sequence

import pandas as pd
import xarray as xr

from gulfstock.inference.outcome import cause
from gulfstock.report.page import Page
from gulfstock.report.style import INK, band, points


def _title(page: Page, refit: xr.Dataset) -> str:
    if "from_year" in refit.attrs:
        key = "without_years" if refit.attrs["samples"] else "without_surveys"
        return page.label(key, year=int(refit.attrs["from_year"]))
    return page.name(refit.attrs["name"])


def _against_base(page: Page, key: str, base: xr.Dataset, refits: Sequence[xr.Dataset]) -> None:
    records, sources, fitted = [], [base, *refits], base["fitted"]
    with page.figure(key, "diagnostics", sources) as ax:
        band(ax, base["year"], *fitted.values / 1e6, color=INK, label=page.label("base"))
        for refit in refits:
            abundance = refit["total_abundance"]
            mean = abundance.sel(statistic="mean") / 1e6
            (line,) = ax.plot(refit["state_year"], mean, label=_title(page, refit))
            if cut := refit.attrs.get("from_year"):
                points(ax, [cut], mean.sel(state_year=[cut]), color=line.get_color(), markersize=5)
            year, final = int(refit["state_year"][-1]), abundance.values[:, -1]
            change = final[0] / fitted.sel(statistic="mean").reindex(year=[year]).item() - 1
            convergence = float(refit["max_r_hat"]), float(refit["min_ess_bulk"])
            records.append((refit.attrs["name"], year, *final, change, *convergence))
        ax.set_ylim(0)
    seals = ["total_abundance", "lower", "upper"]
    frame = pd.DataFrame(records, columns=["refit", "year", *seals, "change", "max_r_hat", "min_ess_bulk"])
    formats = dict.fromkeys(seals, ".3s") | {"change": "+.1%", "max_r_hat": ".3f", "min_ess_bulk": ",.0f"}
    shown = frame.assign(refit=[_title(page, refit) for refit in refits])
    page.table(key, "diagnostics", frame, sources, formats=formats, show=shown)


def _scores(page: Page, hindcasts: Sequence[xr.Dataset]) -> None:
    records = []
    for hindcast in (scored for scored in hindcasts if "observed" in scored):
        for (kind, year), observed in hindcast["observed"].to_series().dropna().items():
            cell = hindcast.sel(kind=kind, year=year)
            scored = *cell["predicted"].values, float(cell["log_score"])
            records.append((hindcast.attrs["name"], kind, year, observed, *scored))
    if not records:
        return
    figures = ["observed", "predicted", "lower", "upper"]
    frame = pd.DataFrame(records, columns=["refit", "kind", "year", *figures, "log_score"])
    inside = int(frame["observed"].between(frame["lower"], frame["upper"]).sum())
    shown = frame.assign(
        refit=frame["refit"].map({each.attrs["name"]: _title(page, each) for each in hindcasts})
    )
    formats = dict.fromkeys(figures, ".3s") | {"log_score": ".1f"}
    page.table(
        "scores",
        "diagnostics",
        frame,
        hindcasts,
        show=shown,
        formats=formats,
        inside=inside,
        count=len(frame),
    )


def present(
    page: Page, simulation: xr.Dataset, variants: Sequence[xr.Dataset], hindcasts: Sequence[xr.Dataset]
) -> None:
    for reason in filter(None, map(cause, [*variants, *hindcasts])):
        page.paragraph("failed", "diagnostics", reason=page.notice(reason))
    variants, hindcasts = ([refit for refit in some if not cause(refit)] for some in (variants, hindcasts))
    if variants:
        _against_base(page, "variants", simulation, variants)
    if hindcasts:
        _against_base(page, "hindcasts", simulation, hindcasts)
        _scores(page, hindcasts)
