"""The reconstruction beside what the thesis reports (its section 1.5)."""

import pandas as pd

from gulfstock.food_web.exhibits.results import Results
from gulfstock.report.page import Page
from gulfstock.report.tables import Comparison

COD, MALES = "Large cod", "Grey seal males"
#: Large cod's mortality a year, and how near the reconstruction should come.
MORTALITY = {"males": (0.238, 0.005), "fishing": (0.0189, 1e-9), "predation": (0.289, 0.05)}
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


def responses(results: Results) -> pd.DataFrame:
    """Whether each response that the thesis reports holds at every rate of removal."""
    rows = []
    for group, response in RESPONSES.items():
        effect = results.effect.sel(group=group, scenario=results.rates).values[:, -1]
        holds = {"gains": effect > 0, "loses": effect < 0, "steady": abs(effect) < STEADY}[response].all()
        rows.append((group, response, effect.min(), effect.max(), "agrees" if holds else "disagrees"))
    return pd.DataFrame(rows, columns=["group", "thesis", "least", "most", "verdict"])


def compare(page: Page, results: Results) -> None:
    """Cod's mortality, and the removals if they are the thesis's."""
    model, settings = results.model, results.settings
    predation = model["predation_mortality"].sel(prey=COD)
    ours = {
        "males": predation.sel(predator=MALES).item(),
        "fishing": model["fishing_mortality"].sel(group=COD).sum().item(),
        "predation": predation.sum().item(),
    }
    rows = [
        Comparison(
            page.label(f"cod_{cause}"), ours[cause], value, ".4f", agrees=abs(ours[cause] - value) <= within
        )
        for cause, (value, within) in MORTALITY.items()
    ]
    same = results.rates and (settings.removed_group, settings.removal_year, settings.last_year) == (
        MALES,
        2010,
        2045,
    )
    for percent, value in MALES_IN_2045.items():
        if same and (scenario := f"removal_{percent}") in results.rates:
            effect = results.effect.sel(group=MALES, scenario=scenario).values[-1]
            rows.append(
                Comparison(
                    page.label("males_left", share=percent / 100), effect, value, "+.0%", relative=False
                )
            )
    page.compare(
        "thesis", rows, [results.removals], males=MORTALITY["males"][1], all=MORTALITY["predation"][1]
    )
    if same:
        page.table("responses", "comparison", responses(results), [results.removals], formats="+.1%")
        page.paragraph("males", "comparison", pb=model["pb"].sel(group=MALES))
