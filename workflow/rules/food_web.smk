# Ecopath, the fit of Ecosim's vulnerabilities, the scenarios and their ensemble.

import math

from gulfstock.food_web.system import Stage

FOOD_WEB = f"{RESULTS}/food_web"
WEB = CONFIG.food_web
WEB_FINDINGS = FINDINGS["food_web"]


def web_results(*stages):
    """The files of those stages that are run, by name."""
    names = [stage.name.lower() for stage in stages if WEB_FINDINGS.runs(stage)]
    return {name: f"{FOOD_WEB}/{name}.nc" for name in names}


# What every run of Ecosim reads. The run with no removal is made even when removals are skipped.
WEB_EXPERIMENT = {"model": f"{FOOD_WEB}/model.nc", **web_results(Stage.FIT)}
if WEB_FINDINGS.has_history:
    WEB_EXPERIMENT["history"] = f"{FOOD_WEB}/history.nc"
WEB_RUNS = {
    "removals": f"{FOOD_WEB}/removals.nc",
    **web_results(Stage.TONNAGES, Stage.DIETS, Stage.READINGS, Stage.ENSEMBLE),
}
WEB_SETTINGS = {
    "scenarios": WEB_FINDINGS.scenarios.model_dump(mode="json", exclude={"focal_group"}),
    "ecosim": WEB.ecosim,
}
WEB_HERD = {"fitted_herd": f"{RESULTS}/{WEB_FINDINGS.herd_file}"} if WEB_FINDINGS.herd_file else {}
WEB_BATCH = WEB.ensemble.members_per_job


rule food_web_model:
    input:
        **{table: ingested("food_web", table) for table in WEB_FINDINGS.model_tables},
    output:
        unbalanced=f"{FOOD_WEB}/unbalanced.nc",
        diagnostics=f"{FOOD_WEB}/diagnostics.nc",
        balanced=f"{FOOD_WEB}/model.nc",
    log:
        **logged("food_web_model"),
    benchmark:
        measured("food_web_model")
    localrule: True
    resources:
        **needs(500, 2),
    params:
        seed=SEED,
        tables=list(WEB_FINDINGS.model_tables),
        reconstruction=WEB.reconstruction.model_dump(mode="json", exclude={"area_km2"}),
        balancing=WEB_FINDINGS.balancing,
    script:
        "../scripts/food_web/model.py"


rule food_web_history:
    input:
        **{table: ingested("food_web", table) for table in WEB_FINDINGS.history_tables},
        **WEB_HERD,
        model=f"{FOOD_WEB}/model.nc",
    output:
        history=f"{FOOD_WEB}/history.nc",
    log:
        **logged("food_web_history"),
    benchmark:
        measured("food_web_history")
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        years=[WEB_FINDINGS.scenarios.first_year, WEB_FINDINGS.scenarios.last_year],
        series=WEB.series,
        herd=WEB_FINDINGS.herd,
    script:
        "../scripts/food_web/history.py"


rule food_web_search:
    input:
        model=f"{FOOD_WEB}/model.nc",
        history=f"{FOOD_WEB}/history.nc",
    output:
        fit=f"{FOOD_WEB}/starts/{{start}}.nc",
    log:
        **logged("food_web_search.{start}"),
    benchmark:
        measured("food_web_search.{start}")
    resources:
        **needs(700, 20),
    params:
        seed=SEED,
        fit=WEB.fit.model_dump(mode="json", exclude={"starts"}),
        ecosim=WEB_SETTINGS["ecosim"],
    script:
        "../scripts/food_web/search.py"


rule food_web_fit:
    input:
        starts=[f"{FOOD_WEB}/starts/{start + 1}.nc" for start in range(WEB.fit.starts)],
    output:
        fit=f"{FOOD_WEB}/fit.nc",
    log:
        **logged("food_web_fit"),
    benchmark:
        measured("food_web_fit")
    localrule: True
    resources:
        **needs(500, 2),
    params:
        seed=SEED,
    script:
        "../scripts/food_web/fit.py"


rule food_web_removals:
    input:
        **WEB_EXPERIMENT,
    output:
        runs=f"{FOOD_WEB}/removals.nc",
    log:
        **logged("food_web_removals"),
    benchmark:
        measured("food_web_removals")
    resources:
        **needs(700, 3),
    params:
        **WEB_SETTINGS,
        seed=SEED,
    script:
        "../scripts/food_web/removals.py"


rule food_web_tonnages:
    input:
        **WEB_EXPERIMENT,
        removals=ingested("food_web", "grey_seal_removals"),
    output:
        runs=f"{FOOD_WEB}/tonnages.nc",
    log:
        **logged("food_web_tonnages"),
    benchmark:
        measured("food_web_tonnages")
    resources:
        **needs(700, 3),
    params:
        **WEB_SETTINGS,
        seed=SEED,
    script:
        "../scripts/food_web/tonnages.py"


rule food_web_diets:
    input:
        **WEB_EXPERIMENT,
        **WEB_HERD,
        unbalanced=f"{FOOD_WEB}/unbalanced.nc",
        diets=ingested("food_web", "male_grey_seal_diet_scenarios"),
        removals=ingested("food_web", "grey_seal_removals"),
    output:
        runs=f"{FOOD_WEB}/diets.nc",
    log:
        **logged("food_web_diets"),
    benchmark:
        measured("food_web_diets")
    resources:
        **needs(700, 3),
    params:
        **WEB_SETTINGS,
        seed=SEED,
        balancing=WEB_FINDINGS.balancing,
    script:
        "../scripts/food_web/diets.py"


rule food_web_readings:
    input:
        **WEB_EXPERIMENT,
        removals=ingested("food_web", "grey_seal_removals"),
        vulnerabilities=ingested("food_web", "seal_vulnerabilities"),
    output:
        readings=f"{FOOD_WEB}/readings.nc",
    log:
        **logged("food_web_readings"),
    benchmark:
        measured("food_web_readings")
    resources:
        **needs(700, 3),
    params:
        **WEB_SETTINGS,
        seed=SEED,
    script:
        "../scripts/food_web/readings.py"


rule food_web_members:
    input:
        **WEB_EXPERIMENT,
    output:
        members=f"{FOOD_WEB}/members/{{batch}}.nc",
    log:
        **logged("food_web_members.{batch}"),
    benchmark:
        measured("food_web_members.{batch}")
    resources:
        **needs(700, 10),
    params:
        **WEB_SETTINGS,
        seed=SEED,
        cv=WEB.ensemble.cv,
        sweeps=WEB.ensemble.sweeps,
        members=lambda wildcards: min(
            WEB_BATCH, WEB.ensemble.members - WEB_BATCH * (int(wildcards.batch) - 1)
        ),
    script:
        "../scripts/food_web/members.py"


rule food_web_ensemble:
    input:
        batches=[f"{FOOD_WEB}/members/{n + 1}.nc" for n in range(math.ceil(WEB.ensemble.members / WEB_BATCH))],
    output:
        ensemble=f"{FOOD_WEB}/ensemble.nc",
    log:
        **logged("food_web_ensemble"),
    benchmark:
        measured("food_web_ensemble")
    resources:
        **needs(1000, 3),
    params:
        seed=SEED,
    script:
        "../scripts/food_web/ensemble.py"


rule food_web_summary:
    input:
        **WEB_RUNS,
        model=f"{FOOD_WEB}/model.nc",
    output:
        summary=f"{FOOD_WEB}/summary.nc",
    log:
        **logged("food_web_summary"),
    benchmark:
        measured("food_web_summary")
    localrule: True
    resources:
        **needs(500, 2),
    params:
        seed=SEED,
        scenarios=WEB_FINDINGS.scenarios,
        area_km2=WEB_FINDINGS.area_km2,
        show_unsound=CONFIG.show_unsound,
    script:
        "../scripts/food_web/summary.py"


rule food_web_exhibits:
    input:
        **WEB_RUNS,
        **WEB_EXPERIMENT,
        diagnostics=f"{FOOD_WEB}/diagnostics.nc",
    output:
        **exhibits("food_web"),
    log:
        **logged("food_web_exhibits"),
    benchmark:
        measured("food_web_exhibits")
    resources:
        **needs(700, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("food_web"),
        scenarios=WEB_FINDINGS.scenarios,
        thesis=WEB_FINDINGS.thesis,
    script:
        "../scripts/food_web/exhibits.py"


SUMMARIES.append(f"{FOOD_WEB}/summary.nc")
