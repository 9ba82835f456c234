"""Variants and hindcasts beside the base case, for the report and the summary."""

from collections.abc import Sequence

import pandas as pd
import xarray as xr

from gulfstock.report.page import Page
from gulfstock.report.style import INK, band
from gulfstock.summary import Row, join, rows


def summary_rows(variants: Sequence[xr.Dataset]) -> xr.Dataset:
    """Each variant's final abundance, under its name."""
    parts = []
    for variant in variants:
        estimate, lower, upper = variant["total_abundance"].values[:, -1]
        row = Row(
            "total_abundance",
            estimate,
            lower,
            upper,
            "seals",
            variant.attrs["name"],
            int(variant["state_year"][-1]),
        )
        parts.append(rows("harp_seal", [row], [variant]))
    return join(parts)


def _against_base(page: Page, key: str, base: xr.DataArray, refits: Sequence[xr.Dataset]) -> None:
    records = []
    with page.figure(key, "diagnostics", refits) as ax:
        band(ax, base["year"], *base.values / 1e6, color=INK, label=page.label("base"))
        for refit in refits:
            name, abundance = refit.attrs["name"], refit["total_abundance"]
            ax.plot(refit["state_year"], abundance.sel(statistic="mean") / 1e6, label=page.name(name))
            year, (estimate, lower, upper) = int(refit["state_year"][-1]), abundance.values[:, -1]
            change = estimate / float(base.sel(statistic="mean").reindex(year=[year])[0]) - 1
            records.append(
                (
                    name,
                    year,
                    estimate,
                    lower,
                    upper,
                    change,
                    float(refit["max_r_hat"]),
                    float(refit["min_ess_bulk"]),
                )
            )
        ax.set_ylim(0)
    columns = ["refit", "year", "total_abundance", "lower", "upper", "change", "max_r_hat", "min_ess_bulk"]
    formats = dict.fromkeys(columns[2:], ",.0f") | {"change": "+.1%", "max_r_hat": ".3f"}
    page.table(key, "diagnostics", pd.DataFrame(records, columns=columns), refits, formats=formats)


def _scores(page: Page, hindcasts: Sequence[xr.Dataset]) -> None:
    records = [
        (
            hindcast.attrs["name"],
            kind,
            year,
            float(cell["observed"]),
            *cell["predicted"].values,
            float(cell["log_score"]),
        )
        for hindcast in hindcasts
        if "observed" in hindcast
        for kind, year in hindcast["observed"].to_series().dropna().index
        for cell in [hindcast.sel(kind=kind, year=year)]
    ]
    if not records:
        return
    figures = ["observed", "predicted", "lower", "upper"]
    frame = pd.DataFrame(records, columns=["refit", "kind", "year", *figures, "log_score"])
    inside = int(frame["observed"].between(frame["lower"], frame["upper"]).sum())
    shown = frame.assign(
        **frame[figures].map(lambda value: page.number(value, ",.0f" if value >= 100 else ".2f"))
    )
    page.table(
        "scores", "diagnostics", frame, hindcasts, show=shown, formats=".1f", inside=inside, count=len(frame)
    )


def present(
    page: Page, simulation: xr.Dataset, variants: Sequence[xr.Dataset], hindcasts: Sequence[xr.Dataset]
) -> None:
    if variants:
        _against_base(page, "variants", simulation["fitted"], variants)
    if hindcasts:
        _against_base(page, "hindcasts", simulation["fitted"], hindcasts)
        _scores(page, hindcasts)
