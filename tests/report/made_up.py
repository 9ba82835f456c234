"""A small made-up assessment, with awkward names in every place where a user's text can go."""

import json
from dataclasses import asdict

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.notices import note, stand_in, unsound, verbatim
from gulfstock.report import style
from gulfstock.report.brief import Line, Panel
from gulfstock.report.page import Gauge
from gulfstock.report.tables import Comparison

SCRIPT = "<script>document.title='ran'</script>"
MATHS = r"$\nonsense{$"
FORMULA = "=1+1"
LONG = "Sebastes" * 15

ICE = stand_in("ice.simulated")
UNMIXED = unsound("inference.unmixed", r_hat=1.25, ess=17)


def row(system, **found):
    """A row of the provenance, with its notices in English and as they are."""
    notices = {key: asdict(notice) for key, notice in found.items() if notice}
    return {"system": system, **{key: str(notice or "") for key, notice in found.items()}, "notices": notices}


PROVENANCE = {
    "assessment": "made_up",
    "seed": 20240101,
    "systems": ["cod", "cod2"],
    "versions": {"gulfstock": "0.1.0", "numpy": "2.0.0"},
    "settings": {"cod": {"groups": [SCRIPT, LONG], "fit": {"starts": 3}}},
    "inputs": [
        {"table": table, "origin": origin, "files": [file], "sha256": "ab" * 32, "credit": ""}
        | row("cod", stand_in=notice)
        for table, origin, file, notice in [
            ("survey", "bundled", "survey.csv", ICE),
            ("catch", "user", "<img src=x>.csv", None),
        ]
    ],
    "skipped": [row("cod2", stage=note("mackerel.projections"), reason=verbatim("no recent landings"))],
    "notes": [row("cod", text=verbatim(f"{SCRIPT} has no catch"))],
}
SUMMARY = pd.DataFrame({"system": ["cod"], "quantity": ["biomass"], "estimate": [23_000.0]})


def stock(**attrs):
    years = np.arange(2001, 2021)
    return xr.Dataset({"biomass": ("year", np.linspace(80_000, 23_000, 20))}, {"year": years}, attrs)


def present(page, fit):
    last = fit.isel(year=-1)
    gauge = Gauge(last.biomass, 18_000, 30_000, limit=46_000, upper_reference=92_000, worded=page.tonnes)
    page.status(
        "status",
        [fit],
        zone="critical",
        gauge=gauge,
        chance=0.999,
        year=last.year,
        ratio=last.biomass / 46_000,
    )
    page.advice("advice", [fit], tac=4_000, group=SCRIPT)
    page.warn("exploratory")
    page.paragraph("model", "fit", years=fit.sizes["year"], group=LONG)
    with page.figure("biomass", "fit", [fit], group=f'"{SCRIPT}', year=last.year) as ax:
        style.band(ax, fit.year, fit.biomass, fit.biomass * 0.8, fit.biomass * 1.3, label=SCRIPT)
        style.points(ax, fit.year, fit.biomass, label=MATHS)
        style.zones(ax, 46_000, 92_000)
    table = pd.DataFrame(
        {"year": [2019, 2020, 2020, 2020], "group": ["seals", SCRIPT, FORMULA, LONG]}
        | {"biomass_t": [12_345.678, np.nan, 0.0, 1.0]}
    )
    page.table("biomass", "data", table, [fit], formats={"biomass_t": ",.1f"})
    page.table("options", "projections", pd.DataFrame([range(12)], columns=range(2021, 2033)), [])
    page.table("draws", "fit", table, [], show=False)
    rows = [
        Comparison(
            page.label("limit"), 46_000, 40_000, ",.0f", paper_interval=(35_000, 45_000), agrees=False
        ),
        Comparison(page.label("rate"), 0.11, 0.12, ".2f", agrees=True, relative=False),
    ]
    page.compare("paper", rows, [fit])
    page.brief.change("trends", page.label("biomass"), fit.biomass, page.tonnes)
    line = Line(fit.year, fit.biomass, fit.biomass * 0.8, fit.biomass * 1.3, MATHS)
    page.brief.panels([fit], *[Panel(SCRIPT, [line], {page.label("limit"): 46_000})] * 4)
    page.brief.reuse("history", "figure", "biomass")
    for key in ("biomass", "draws", "withheld"):
        page.brief.reuse("history", "table", key)
    page.brief.follow("biomass", page.label("biomass"))


def present_checks(page, residuals):
    page.table("residuals", "diagnostics", pd.DataFrame({"year": [2020], "residual": [-0.5]}), [residuals])


def records(results):
    parts = (json.loads((results / f"report/{part}.json").read_bytes()) for part in ("cod_checks", "cod"))
    return [record | {"system": "cod"} for record in parts]
