"""The checks that need no refit, for the report."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.ticker import MaxNLocator, PercentFormatter
from scipy import stats

from gulfstock.report.page import Page
from gulfstock.report.style import BLUE, GREY, INK, ORANGE, band, points
from gulfstock.seal.checks.predictive import HIGH_PARETO_K
from gulfstock.seal.exhibits.marks import unit
from gulfstock.seal.model.parameters import PARAMETERS

USUAL_P_VALUES = (0.05, 0.95)
BEYOND_CHANCE = 0.01
_SCALES = {"pup_production": 1e-3, "removals": 1e-3}


def _convergence(page: Page, fit: xr.DataTree) -> None:
    found, sizes = fit["diagnostics"].to_dataset(), fit["posterior"].sizes
    page.paragraph(
        "convergence",
        "diagnostics",
        chains=sizes["chain"],
        draws=sizes["draw"],
        divergences=int(found["divergences"]),
        iterations=int(found["iterations"]),
        r_hat=found["max_r_hat"],
        ess=found["min_ess_bulk"],
        slowest=found["ess_bulk"].fillna(0).idxmin().item(),
    )


def _misses(page: Page, checks: xr.Dataset) -> None:
    """How often each kind of data lies outside its yearly interval, and which do so beyond chance."""
    observed, predicted = checks["observed"], checks["predicted"]
    frame = pd.DataFrame(
        {
            "kind": checks["kind"].values,
            "years": observed.count("year").values,
            "below": (observed < predicted.sel(statistic="lower")).sum("year").values,
            "above": (observed > predicted.sel(statistic="upper")).sum("year").values,
        }
    )
    for kind, years, below, above in frame.itertuples(index=False):
        if stats.binom.sf(below + above - 1, years, 0.05) < BEYOND_CHANCE:
            counts = {"years": years, "below": below, "above": above, "outside": below + above}
            page.paragraph("misses", "diagnostics", figure=page.label(f"yearly_{kind}"), **counts)
    page.table("misses", "diagnostics", frame, [checks])


def _predictions(page: Page, checks: xr.Dataset) -> None:
    kinds = checks["kind"].values
    low, high = USUAL_P_VALUES
    unusual = kinds[((checks["p_value"] < low) | (checks["p_value"] > high)).values]
    listed = ", ".join(page.name(kind).lower() for kind in unusual)
    page.paragraph("p_unusual" if listed else "p_usual", "diagnostics", low=low, high=high, kinds=listed)
    _misses(page, checks)
    with page.figure(
        "predictions",
        "diagnostics",
        [checks],
        panels=len(kinds),
        columns=1,
        height=1.5 * len(kinds),
        sharex=True,
    ) as axes:
        for ax, kind in zip(axes, kinds, strict=True):
            part = checks[["observed", "predicted"]].sel(kind=kind).dropna("year") * _SCALES.get(kind, 1)
            points(
                ax,
                part["year"],
                *part["predicted"].values,
                color=BLUE,
                marker="_",
                label=page.label("predicted"),
            )
            points(ax, part["year"], part["observed"], markersize=2.5, label=page.label("observed"))
            ax.set_title(page.label("p_value", kind=page.name(kind), p=checks["p_value"].sel(kind=kind)))
            ax.set_ylabel(page.label(f"axis_{kind}"))


def _cross_validation(page: Page, checks: xr.Dataset) -> None:
    columns = ["observations", "p_value", "elpd", "elpd_se", "effective_parameters", "high_pareto_k"]
    frame = checks[[*columns, "elpd_share", "parameter_share"]].to_dataframe().reset_index()
    formats = {"p_value": ".2f", "elpd": ",.1f", "elpd_se": ".1f", "effective_parameters": ".1f"}
    page.table(
        "sources",
        "diagnostics",
        frame,
        [checks],
        formats=formats,
        show=frame[["kind", *columns]],
        k=HIGH_PARETO_K,
    )
    where = {name: checks[f"observation_{name}"].values for name in ("kind", "year", "detail")}
    each = pd.DataFrame(where | {name: checks[name].values for name in ("pointwise_elpd", "pareto_k")})
    page.table("observations", "diagnostics", each, [checks], show=False)
    with page.figure("contributions", "diagnostics", [checks], height=2.6) as ax:
        rows = -np.arange(len(frame))
        for shift, column, colour in ((0.2, "elpd_share", BLUE), (-0.2, "parameter_share", ORANGE)):
            ax.barh(rows + shift, frame[column], 0.38, color=colour, label=page.label(column))
        ax.set_yticks(rows, [page.name(kind) for kind in frame["kind"]])
        ax.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))


def _priors(page: Page, learning: xr.Dataset) -> None:
    families = pd.unique(learning["family"].values)
    with page.figure(
        "priors", "diagnostics", [learning], panels=len(families), columns=5, height=5.6
    ) as axes:
        for ax, family in zip(axes, families, strict=True):
            part = learning.isel(parameter=(learning["family"] == family).values)
            value = part["value"].values
            for x, density in zip(value, part["posterior"].values, strict=True):
                shade = 0.5 / len(value)
                ax.fill_between(x, density, fc=(BLUE, shade), ec=BLUE, lw=0.6, label=page.label("posterior"))
            order = value.argsort(axis=None)
            ax.plot(
                value.flat[order],
                part["prior"].values.flat[order],
                color=INK,
                lw=1,
                label=page.label("prior"),
            )
            ax.set(title=PARAMETERS[family].letter, yticks=[], ylim=(0, None))
            ax.xaxis.set_major_locator(MaxNLocator(3))
    frame = learning["overlap"].drop_vars("family").to_dataframe().reset_index()
    page.table("priors", "diagnostics", frame, [learning], show=False)


def _simulation(page: Page, simulation: xr.Dataset) -> None:
    year, below = simulation["year"].values, simulation["below"].values
    inside = int(((below > 0.025) & (below < 0.975)).sum())
    per = unit(page, simulation["simulated"].max())
    with page.figure(
        "simulation",
        "diagnostics",
        [simulation],
        first=year[0],
        inside=inside,
        years=len(year),
        unit=per.name,
    ) as ax:
        band(ax, year, *simulation["simulated"].values / per.size, color=GREY, label=page.label("simulated"))
        ax.plot(
            year,
            simulation["fitted"].sel(statistic="mean") / per.size,
            "--",
            color=INK,
            label=page.label("fitted"),
        )
        ax.set_ylim(0)


def present(
    page: Page, fit: xr.DataTree, checks: xr.Dataset, learning: xr.Dataset, simulation: xr.Dataset
) -> None:
    _convergence(page, fit)
    _predictions(page, checks)
    _cross_validation(page, checks)
    _priors(page, learning)
    _simulation(page, simulation)
