"""The main part of the grey seal chapter: every herd's status and PBR, and DFO's estimates beside ours."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.grey_seal.exhibits.herds import Herd
from gulfstock.inference.outcome import withheld
from gulfstock.report import style
from gulfstock.report.page import Page
from gulfstock.report.tables import Comparison
from gulfstock.seal.advice.status import STATISTICS, summarise
from gulfstock.seal.exhibits.marks import band, unit
from gulfstock.seal.exhibits.present import standing
from gulfstock.seal.fit.posterior import priors_to_set

#: The years in which a herd is held to its `other_estimates`, each with the accepted difference.
TOLERANCES = {1960: None, 1995: 0.15, 2016: 0.2}
#: Total abundance in 2021, from Hammill et al. (2023): 310,700 of 366,400 seals were the Shelf's.
DFO_YEAR, DFO_TOTALS = 2021, {"shelf": 310_700, "gulf": 55_700}


def headline(page: Page, herds: Sequence[Herd]) -> None:
    """A line for each herd, then PBR. The card takes a zone only if every herd is in it."""
    advised = [herd for herd in herds if not (herd.failed or page.withholds(herd.status))]
    stands = {herd.key: standing(page, herd.status) for herd in advised}
    zones = {stands[herd.key][0] if herd.key in stands else None for herd in herds}
    common = zones.pop() if len(zones) == 1 else None
    for herd in herds:
        if herd.key in stands:
            zone, values = stands[herd.key]
            key = "herd" if zone else "herd_without_zone"
            page.status(key, [herd.status], zone=common, herd=herd.title(page), **values)
            continue
        page.status("herd_withheld", [herd.status], herd=herd.title(page))
        if not herd.failed:
            names = priors_to_set(herd.posterior["diagnostics"].to_dataset(), herd.data)
            page.warn("herd_priors", herd=herd.key, names=names)
    if advised:
        each = [
            page.label("pbr_of", herd=herd.title(page), pbr=herd.status["pbr"].sel(pbr_basis="default_r_max"))
            for herd in advised
        ]
        page.advice("pbr", [herd.status for herd in advised], each=each)
    page.warn("not_dfo")


def _totals(herd: Herd) -> xr.DataArray:
    """Total abundance from the fit's last year on."""
    later = herd.numbers["numbers"].sel(year=slice(herd.status["year"][-1].item(), None))
    return summarise(later.sum("age").rename(draw="sample"))


def abundance(page: Page, herds: Sequence[Herd]) -> None:
    """Each herd as fitted and as carried forward, with any other model's estimates."""
    per = unit(page, max(herd.status["total_abundance"].max() for herd in herds))
    with page.figure(
        "herds", "fit", [herd.status for herd in herds], panels=len(herds), unit=per.name
    ) as axes:
        for ax, herd in zip(axes, herds, strict=True):
            band(ax, herd.status["total_abundance"], per.size, color=style.BLUE, label=page.label("fitted"))
            if herd.numbers["projected"].any():
                band(ax, _totals(herd), per.size, color=style.GREY, label=page.label("projected"))
            if (other := herd.other_estimates) is not None:
                label = page.label("dfo" if herd.key in DFO_TOTALS else "other_model")
                ax.plot(other["year"], other["median"] * 1000 / per.size, "--", color=style.RED, label=label)
            if herd.as_published and herd.key in DFO_TOTALS:
                total = [DFO_TOTALS[herd.key] / per.size]
                style.points(
                    ax, [DFO_YEAR], total, color=style.RED, label=page.label("dfo_in", year=DFO_YEAR)
                )
            ax.set_title(herd.title(page))
            ax.set_ylim(0)


def status_table(page: Page, herds: Sequence[Herd]) -> None:
    """Each herd's last year, K and PBR."""
    rows = []
    for herd in herds:
        advice = withheld(herd.status) if page.withholds(herd.status) else herd.status
        last = herd.status["total_abundance"].isel(year=-1)
        rows.append(
            {
                "herd": herd.key,
                "year": int(last["year"]),
                **dict(zip(STATISTICS, last.values, strict=True)),
                "carrying_capacity": advice["carrying_capacity"].sel(statistic="estimate").item(),
                **{f"pbr_{basis}": pbr for basis, pbr in advice["pbr"].to_series().items()},
            }
        )
    table = pd.DataFrame(rows)
    shown = table.assign(herd=[herd.title(page) for herd in herds])
    page.table("herds", "projections", table, [herd.status for herd in herds], formats=".3s", show=shown)


def _comparisons(page: Page, herd: Herd) -> list[Comparison]:
    ours = herd.status["total_abundance"].combine_first(_totals(herd)).sel(statistic=STATISTICS)
    theirs = {DFO_YEAR: (DFO_TOTALS[herd.key], np.nan, np.nan)}
    if herd.other_estimates is not None:
        series = 1000 * herd.other_estimates[["median", "lower", "upper"]].to_dataframe()
        theirs |= {year: tuple(series.loc[year]) for year in (*TOLERANCES, DFO_YEAR) if year in series.index}
    rows = []
    for year in sorted(theirs.keys() & ours["year"].values.tolist()):
        (estimate, lower, upper), (published, low, high) = ours.sel(year=year).values, theirs[year]
        tolerance = TOLERANCES.get(year)
        key = (
            "compared_projected" if year > herd.status["year"][-1] else "judged" if tolerance else "compared"
        )
        label = page.label(key, herd=herd.title(page), year=year, tolerance=tolerance)
        agrees = bool(abs(estimate / published - 1) <= tolerance) if tolerance else None
        rows.append(Comparison(label, estimate, published, ".3s", (lower, upper), (low, high), agrees))
    return rows


def present(page: Page, herds: Sequence[Herd]) -> None:
    headline(page, herds)
    page.paragraph("method", "fit")
    page.brief.reuse("approach", "paragraph", "method")
    page.brief.cite("method")
    if any(herd.key == "shelf" for herd in herds):
        page.paragraph("samples", "fit")
    if not (fitted := [herd for herd in herds if not herd.failed]):
        return
    abundance(page, fitted)
    status_table(page, fitted)
    page.brief.reuse("options", "table", "herds")
    compared = [h for h in fitted if h.as_published and h.key in DFO_TOTALS and not page.withholds(h.status)]
    if rows := [row for herd in compared for row in _comparisons(page, herd)]:
        page.compare("dfo", rows, [herd.status for herd in compared])
        page.brief.reuse("history", "table", "dfo")
