"""Exhibits of the diagnostics: residuals, refits, the jitter, the posterior and the other runs."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.fish.checks.runs import compare_runs
from gulfstock.fish.exhibits.brief import retrospective
from gulfstock.fish.exhibits.marks import long, series
from gulfstock.fish.exhibits.sizes import SERIES, Sizes
from gulfstock.fish.fit.optimum import SAME_OPTIMUM
from gulfstock.fish.settings.section import BASE
from gulfstock.report.page import Page
from gulfstock.report.style import COLOURS, GREY, INK, bubbles, level, points, shades

_PANELS_A_FIGURE = 5


def show(page: Page, results: Mapping[str, Any], sizes: Sizes) -> None:
    fit = results["fit"]
    if "residuals" in results:
        _residuals(page, results["residuals"])
    for kind in ("peel", "leave_out", "self_test"):
        if kind in results and results[kind].sizes["case"]:
            _refits(page, kind, fit, results[kind], sizes)
    if "jitter" in results:
        _jitter(page, results["jitter"], sizes)
    if "posterior" in results:
        _posterior(page, fit, results["posterior"], sizes)


def _residuals(page: Page, residuals: xr.Dataset) -> None:
    every = residuals["residual"]
    places = np.flatnonzero(every.notnull().any(["year", "age"]))
    for start in range(0, len(places), _PANELS_A_FIGURE):
        some = places[start : start + _PANELS_A_FIGURE]
        layout: dict[str, Any] = {
            "panels": len(some),
            "columns": 1,
            "height": 0.7 + 1.45 * len(some),
            "sharex": True,
        }
        suffix = start // _PANELS_A_FIGURE + 1 if len(places) > _PANELS_A_FIGURE else ""
        with page.figure("residuals", "diagnostics", [residuals], suffix=suffix, **layout) as axes:
            for ax, place in zip(axes, some, strict=True):
                own = every.isel(fleet=place).dropna("age", how="all")
                if own.sizes["age"] == 1:
                    level(ax, 0)
                    points(ax, own["year"], own.squeeze("age"))
                else:
                    bubbles(ax, own["year"], own["age"], own, [page.label("more"), page.label("fewer")])
                    ax.set(ylabel=page.label("age"), ylim=(own["age"][0] - 0.6, own["age"][-1] + 0.6))
                spread = {"sd": own.to_series().std(), "largest": abs(own).max()}
                ax.set(title=page.label("residuals_of", fleet=page.name(own["fleet"].item()), **spread))
    page.table("residuals", "diagnostics", long(residuals, ["residual"]).dropna(), [residuals], show=False)


def _refits(page: Page, kind: str, fit: xr.Dataset, refits: xr.Dataset, sizes: Sizes) -> None:
    cases = refits["case"].values
    values: dict[str, Any] = {"count": len(cases)}
    colours: Any = {"peel": shades(len(cases)), "leave_out": COLOURS * len(cases)}.get(
        kind, [GREY] * len(cases)
    )
    if kind == "peel":
        values |= (rho := mohn_rho(fit, refits))
        frame = pd.DataFrame({"quantity": list(rho), "mohn_rho": list(rho.values())})
        page.table("mohn_rho", "diagnostics", frame, [refits], formats=".3f", show=False)
        retrospective(page, rho["ssb"])
    if kind == "self_test":
        values["bias"] = (refits["ssb"] / fit["ssb"]).isel(year=-1).to_series().median() - 1
    shown = fit.isel(year=slice(-15 - len(cases) if kind == "peel" else None, None))
    with page.figure(
        kind, "diagnostics", [refits], panels=3, columns=1, height=5.6, sharex=True, **values
    ) as axes:
        for ax, name in zip(axes, SERIES, strict=False):
            series(ax, shown, name, sizes.per(name), color=INK, label=page.label("base_run"))
            for case, colour in zip(cases, colours, strict=False):
                line = refits[name].sel(case=case, year=shown["year"]) / sizes.per(name)
                label = page.label("without", fleet=case) if kind == "leave_out" else None
                ax.plot(shown["year"], line, "-", color=colour, linewidth=0.9, label=label)
            ax.set(title=sizes.label(name), ylim=(0, None))
    frame = long(refits, [*SERIES, "negative_log_likelihood", "reason"])
    page.table(kind, "diagnostics", frame, [refits], show=False, **values)


def _jitter(page: Page, jitter: xr.Dataset, sizes: Sizes) -> None:
    excess = jitter["excess"].values
    counts = {"same": int((np.abs(excess) <= 5 * SAME_OPTIMUM).sum()), "failed": int(np.isnan(excess).sum())}
    page.paragraph(
        "jitter", "diagnostics", count=len(excess), other=len(excess) - sum(counts.values()), **counts
    )
    shown, formats = counts["same"] < len(excess), {"excess": ".3f", "last_ssb": sizes.spec}
    page.table(
        "jitter", "diagnostics", long(jitter, ["excess", "last_ssb"]), [jitter], formats=formats, show=shown
    )
    if jitter.attrs["better"]:
        page.warn("better_optimum")


def _posterior(page: Page, fit: xr.Dataset, tree: xr.DataTree, sizes: Sizes) -> None:
    ends = tree["posterior"]["ssb"].quantile([0.5, 0.025, 0.975], ["chain", "draw"]).drop_vars("quantile")
    sampled = xr.Dataset(dict(zip(["ssb", "ssb_lower", "ssb_upper"], ends, strict=True)))
    facts = {name: tree["diagnostics"][name].item() for name in ("max_r_hat", "min_ess_bulk", "divergences")}
    with page.figure("posterior", "diagnostics", [tree], **facts) as ax:
        series(ax, fit, "ssb", sizes.per("ssb"), label=page.label("base_run"))
        series(ax, sampled, "ssb", sizes.per("ssb"), label=page.label("posterior"))
        ax.set(title=sizes.label("ssb"), ylim=(0, None))


def compare(page: Page, fit: xr.Dataset, runs: Mapping[str, xr.Dataset]) -> None:
    if runs:
        compared = compare_runs({BASE: fit, **runs})
        names = ["negative_log_likelihood", "parameter_count", "aic", "delta_aic", "last_ssb", "last_fbar"]
        formats = dict(zip(names, [".2f", ".0f", ".1f", ".1f", ".3s", ".3f"], strict=True))
        page.table("runs", "diagnostics", long(compared, names), [], formats=formats)
