"""The food web's part of the report, in order."""

import numpy as np

from gulfstock.food_web.exhibits import advice, fit, structure, thesis
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.model.flows import unused_features, unused_warnings
from gulfstock.food_web.model.plausibility import implausible_pq
from gulfstock.report.page import Page


def _headline(page: Page, results: Results) -> None:
    model, focal, settings = results.model, results.focal_group, results.settings
    predation, total = model["predation_mortality"].sel(prey=focal), model["pb"].sel(group=focal)
    if predation.any() and total > 0:
        main = predation["predator"].values[np.argmax(predation.values)]
        shares: dict = {"all": predation.sum() / total, "share": predation.max() / total}
        page.status("predation", [model], group=page.name(focal), predator=page.name(main), **shares)
    if page.withholds(results.removals):
        page.withhold([results.removals])
    elif results.rates:
        scenario = results.rates[len(results.rates) // 2]
        page.status(
            "removal" if results.ensemble is None else "removal_interval",
            results.removal_sources,
            share=results.removals["option"].sel(scenario=scenario) / 100,
            removed=page.name(settings.removed_group),
            group=page.name(focal),
            last=settings.last_year,
            **advice.final_effects(results).loc[(scenario, focal)],
        )


def present(page: Page, results: Results) -> None:
    """Show whichever stages were run."""
    implausible, unused = implausible_pq(results.model), unused_features(results.model)
    results = results.without([*implausible, *unused_warnings(results.model)])
    model = results.model
    _headline(page, results)
    counts = {"groups": model.sizes["group"], "links": int((model["diet"] > 0).sum())}
    page.paragraph("model", "data", year=results.settings.first_year, **counts)
    if "own_diet" in model:
        page.warn("reconstruction")
        page.paragraph("reconstruction", "data")
    if unused:
        page.warn("unused", features=[page.notice(feature) for feature in unused])
    if implausible:
        page.warn("pq", groups=[page.name(notice.values["group"]) for notice in implausible])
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

    if results.ensemble is not None:
        page.paragraph("ensemble", "projections", members=int(results.ensemble["members"]))
    if results.rates:
        advice.effects(page, results)
    advice.trajectories(page, results, "removals" if results.rates else "baseline", results.removals, 9)
    if results.thesis:
        thesis.compare(page, results)
    if results.tonnages is not None:
        advice.trajectories(page, results, "tonnages", results.tonnages, 2)
    if results.diets is not None:
        totals = zip(results.diets["option"].values, results.diets["diet_total"].values, strict=True)
        sums = [f"{page.number(total, '.3f')} ({page.name(name)})" for name, total in totals]
        page.paragraph("diets", "projections", sums=sums)
        advice.trajectories(page, results, "diets", results.diets, 6)
