# Consumption of mackerel: one job for each predator, then the total, and the total beside the stock.

from gulfstock.consumption.system import Stage

CONSUMPTION = f"{RESULTS}/consumption"
PREDATOR_TABLES = FINDINGS["consumption"].predators
PREDATOR_DRAWS = [f"{CONSUMPTION}/predators/{name}.nc" for name in PREDATOR_TABLES]
CONSUMPTION_RATIOS = (
    [f"{CONSUMPTION}/against_stock.nc"] if FINDINGS["consumption"].runs(Stage.AGAINST_STOCK) else []
)


def supply(wildcards):
    """The fitted herds that a predator takes, if any."""
    return dict(FINDINGS["consumption"].supplied.get(wildcards.predator, {}))


rule consumption_predator:
    input:
        tables=lambda wildcards: [
            ingested("consumption", table) for table in PREDATOR_TABLES[wildcards.predator]
        ],
        herds=lambda wildcards: [f"{RESULTS}/{file}" for file in supply(wildcards).get("files", {}).values()],
    output:
        draws=f"{CONSUMPTION}/predators/{{predator}}.nc",
    log:
        **logged("consumption_predator.{predator}"),
    benchmark:
        measured("consumption_predator.{predator}")
    resources:
        **needs(600, 10),
    params:
        seed=SEED,
        predator=lambda wildcards: CONFIG.consumption.predators[wildcards.predator].model_dump(
            mode="json", exclude_defaults=True
        ),
        tables=lambda wildcards: PREDATOR_TABLES[wildcards.predator],
        herds=supply,
        draws=CONFIG.consumption.draws,
    script:
        "../scripts/consumption/predator.py"


rule consumption_total:
    input:
        predators=PREDATOR_DRAWS,
    output:
        total=f"{CONSUMPTION}/total.nc",
        summary=f"{CONSUMPTION}/summary.nc",
    log:
        **logged("consumption_total"),
    benchmark:
        measured("consumption_total")
    localrule: True
    resources:
        **needs(400 + CONFIG.consumption.draws // 100, 5),
    params:
        seed=SEED,
        left_out=FINDINGS["consumption"].left_out,
        show_unsound=CONFIG.show_unsound,
    script:
        "../scripts/consumption/total.py"


rule consumption_against_stock:
    input:
        total=f"{CONSUMPTION}/total.nc",
        data=f"{RESULTS}/mackerel/base/data.nc",
        fit=f"{RESULTS}/mackerel/base/fit.nc",
    output:
        ratios=f"{CONSUMPTION}/against_stock.nc",
    log:
        **logged("consumption_against_stock"),
    benchmark:
        measured("consumption_against_stock")
    localrule: True
    resources:
        **needs(400, 5),
    params:
        seed=SEED,
    script:
        "../scripts/consumption/against_stock.py"


rule consumption_exhibits:
    input:
        total=f"{CONSUMPTION}/total.nc",
        predators=PREDATOR_DRAWS,
        ratios=CONSUMPTION_RATIOS,
    output:
        **exhibits("consumption"),
    log:
        **logged("consumption_exhibits"),
    benchmark:
        measured("consumption_exhibits")
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("consumption"),
        as_published=FINDINGS["consumption"].as_published,
    script:
        "../scripts/consumption/exhibits.py"


SUMMARIES.append(f"{CONSUMPTION}/summary.nc")
