"""The food web's part of the report, in order."""

import numpy as np
import xarray as xr

from gulfstock.food_web.advice.readings import PROBABLE, beside_literal
from gulfstock.food_web.exhibits import advice, fit, structure, thesis
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.model.flows import unused_warnings
from gulfstock.food_web.model.plausibility import implausible_pq
from gulfstock.food_web.tables.kinds import DRIVING_KINDS
from gulfstock.notices import gathered
from gulfstock.report.page import Page


def _headline(page: Page, results: Results) -> None:
    model, focal, settings = results.model, results.focal_group, results.settings
    predation, total = model["predation_mortality"].sel(prey=focal), model["pb"].sel(group=focal)
    if predation.any() and total > 0:
        main = predation["predator"].values[np.argmax(predation.values)]
        shares: dict = {"all": predation.sum() / total, "share": predation.max() / total}
        page.status(
            "predation", [model], group=page.in_sentence(focal), predator=page.in_sentence(main), **shares
        )
    if page.withholds(results.removals):
        page.withhold([results.removals])
    elif results.rates:
        scenario = results.rates[len(results.rates) // 2]
        percent = results.removals["option"].sel(scenario=scenario).item()
        values = {"share": percent / 100, "last": settings.last_year, "group": page.in_sentence(focal)}
        values |= {
            "removed": page.in_sentence(settings.removed_group),
            **advice.final_effects(results).loc[(scenario, focal)],
        }
        key = "removal" if results.ensemble is None else "removal_interval"
        if results.readings is not None and percent in results.readings["percent"]:
            effects = beside_literal(results.readings, results.removals).sel(percent=percent, group=focal) - 1
            key = "removal_readings"
            values |= {
                "least": effects.min(),
                "most": effects.max(),
                "probable": effects.sel(reading=PROBABLE),
            }
        elif results.reconstructed:
            key = "removal"
        page.status(key, results.removal_sources, **values)


def _drivers(page: Page, history: xr.Dataset) -> None:
    """Which groups are driven, and by what."""
    driven = {kind: history["group"].values[(history[kind] > 0).any("year").values] for kind in DRIVING_KINDS}
    if found := [
        page.label(f"driven_{kind}", count=len(groups)) for kind, groups in driven.items() if len(groups)
    ]:
        page.paragraph("drivers", "projections", drivers=found)


def present(page: Page, results: Results) -> None:
    """Show whichever stages were run."""
    implausible, history = implausible_pq(results.model), [results.history] * (results.history is not None)
    every = gathered(*unused_warnings(results.model), *history, results.removals)
    idle = [notice for notice in every if notice.code == "food_web.unused"]
    drift = [notice for notice in every if notice.code in ("food_web.drift", "food_web.drift_diverges")]
    results = results.without([*implausible, *idle, *drift])
    model = results.model
    _headline(page, results)
    counts = {"groups": model.sizes["group"], "links": int((model["diet"] > 0).sum())}
    page.paragraph("model", "data", year=results.settings.first_year, **counts)
    if results.reconstructed:
        page.warn("reconstruction")
        page.paragraph("reconstruction", "data")
    if any(notice.values["feature"].code == "food_web.stanza" for notice in idle):
        page.warn("stanzas")
    if idle:
        page.warn("unused", count=len(set(map(str, idle))))
    for notice in drift:
        page.warn("drift", found=page.notice(notice))
    if implausible:
        page.warn("pq", groups=[page.in_sentence(notice.values["group"]) for notice in implausible])
        page.paragraph("pq", "diagnostics", found=page.words.join(map(page.notice, implausible)))
    if np.isfinite(model["pedigree"]):
        page.paragraph("pedigree", "data", index=model["pedigree"])
    structure.web(page, model)
    if "diet_before" in model:
        structure.diet_changes(page, model)
    structure.mortality(page, model, results.focal_group)
    structure.impacts(page, model)
    if results.fit is not None:
        fit.fits(page, results.fit)
    structure.diagnostics(page, model, results.diagnostics)
    if page.withholds(results.removals):
        return

    if results.history is not None:
        _drivers(page, results.history)
    if results.ensemble is not None:
        page.paragraph("ensemble", "projections", members=int(results.ensemble["members"]))
    if results.rates:
        advice.effects(page, results)
    advice.trajectories(page, results, "removals" if results.rates else "baseline", results.removals, 9)
    if results.readings is not None:
        thesis.readings(page, results, results.readings)
    if results.thesis:
        thesis.compare(page, results)
    if results.tonnages is not None:
        advice.trajectories(page, results, "tonnages", results.tonnages, 2)
    if results.diets is not None:
        totals = zip(results.diets["option"].values, results.diets["diet_total"].values, strict=True)
        sums = [f"{page.number(total, '.3f')} ({page.name(name)})" for name, total in totals]
        page.paragraph("diets", "projections", sums=sums)
        advice.trajectories(page, results, "diets", results.diets, 6)
