"""The reconstruction beside what the thesis reports (its section 1.5)."""

import pandas as pd
import xarray as xr

from gulfstock.food_web.advice.readings import AS_RATES, LITERAL, PROBABLE, beside_literal
from gulfstock.food_web.exhibits.results import Results
from gulfstock.report.page import Page
from gulfstock.report.tables import Comparison

COD, MALES = "Large cod", "Grey seal males"
#: Large cod's mortality a year from all predators, less that from male seals. The males' biomass was
#: chosen to give the thesis's 0.238, so that part is no evidence.
OTHER_PREDATION = 0.289 - 0.238
#: Male seals in 2045, against no removal.
MALES_IN_2045 = {25: -0.06, 50: -0.20, 75: -0.35}
#: How each group responds to removals.
RESPONSES = {
    COD: "gains",
    "Flounders": "gains",
    "Large demersals": "gains",
    "Large pelagics": "gains",
    "Pisci. small pelagics": "gains",
    "Plank. small pelagics": "gains",
    "Green. halibut": "loses",
    "Large Amer. plaice": "loses",
    "Large crustacea": "steady",
    "Large zooplankton": "steady",
    "Small zooplankton": "steady",
    "Phytoplankton": "steady",
}
STEADY = 0.05


def _judged(effects: xr.DataArray) -> pd.DataFrame:
    rows = []
    for group, response in RESPONSES.items():
        effect = effects.sel(group=group).values
        holds = {"gains": effect > 0, "loses": effect < 0, "steady": abs(effect) < STEADY}[response].all()
        rows.append((effect.min(), effect.max(), "agrees" if holds else "disagrees"))
    return pd.DataFrame(rows, columns=["least", "most", "verdict"])


def responses(results: Results) -> pd.DataFrame:
    """Whether each response that the thesis reports holds at every removal, as written and as inferred."""
    parts = [pd.DataFrame(RESPONSES.items(), columns=["group", "thesis"])]
    parts.append(_judged(results.effect.sel(scenario=results.rates).isel(year=-1)))
    if results.readings is not None:
        parts.append(_judged(results.readings["ratio"].sel(reading=PROBABLE) - 1).add_prefix("probable_"))
    return pd.concat(parts, axis=1)


def _same_removals(results: Results) -> bool:
    settings = results.settings
    return bool(results.rates) and (settings.removed_group, settings.removal_year, settings.last_year) == (
        MALES,
        2010,
        2045,
    )


def readings(page: Page, results: Results, others: xr.Dataset) -> None:
    """The removed and focal groups under each reading of the removals, and in the thesis."""
    effects = (beside_literal(others, results.removals) - 1).to_series().rename("effect")
    if effects.empty:
        return
    wide = effects.unstack("reading")[[LITERAL, AS_RATES, PROBABLE]].rename_axis(columns=None)
    wide = pd.concat(
        wide.xs(group, level="group", drop_level=False)
        for group in dict.fromkeys([results.settings.removed_group, results.focal_group])
    ).reset_index()
    shown = wide[["group"]].assign(
        removal=[page.label("removal_scenario", share=p / 100) for p in wide["percent"]]
    )
    shown = shown.join(wide[[LITERAL, AS_RATES, PROBABLE]])
    if results.thesis and _same_removals(results):
        shown["thesis"] = [
            page.number(MALES_IN_2045[percent], "+.0%")
            if group == MALES
            else page.name(RESPONSES.get(group, ""))
            for group, percent in zip(wide["group"], wide["percent"], strict=True)
        ]
    page.paragraph("readings", "comparison")
    sources = [results.removals, others]
    page.table(
        "readings",
        "comparison",
        effects.reset_index(),
        sources,
        show=shown,
        formats="+.0%",
        last=results.settings.last_year,
    )


def compare(page: Page, results: Results) -> None:
    """Cod's other predators, and each group's response if the removals are the thesis's."""
    predation = results.model["predation_mortality"].sel(prey=COD)
    others = predation.drop_sel(predator=MALES).sum().item()
    page.compare(
        "thesis", [Comparison(page.label("cod_predation"), others, OTHER_PREDATION, ".3f")], [results.model]
    )
    if _same_removals(results):
        page.table("responses", "comparison", responses(results), [results.removals], formats="+.1%")
