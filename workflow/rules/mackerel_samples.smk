# Mackerel tables from raw samples. gulfstock.mackerel.samples.system decides which stages run.

from gulfstock.mackerel.samples.products import PRODUCTS

SAMPLES = f"{MACKEREL}/samples"
SAMPLED = FACTS["mackerel"]["samples"]
SAMPLING = CONFIG.mackerel.samples
EGG_VARIANT = f"{MACKEREL}/egg_index_from_stations"


def samples_in_use(*tables):
    return {table: ingested("mackerel", table) for table in tables if table in SAMPLED["samples"]}


def table_sources(wildcards):
    sources = {"built": f"{SAMPLES}/{PRODUCTS[wildcards.table].stage}.nc"}
    if wildcards.table in SAMPLING.update:
        sources["previous"] = ingested("mackerel", wildcards.table)
    return sources


def sample_results():
    results = {stage: f"{SAMPLES}/{stage}.nc" for stage in SAMPLED["stages"]}
    if SAMPLED["variant"]:
        results["table"] = ingested("mackerel", "egg_index")
        results |= {"base": f"{MACKEREL}/base/fit.nc", "variant": f"{EGG_VARIANT}/fit.nc"}
    return results


rule mackerel_samples_eggs:
    input:
        **samples_in_use("egg_stations", "spawning_curves", "fish_samples"),
    output:
        eggs=f"{SAMPLES}/eggs.nc",
        rows=f"{SAMPLES}/summary_rows.nc",
    resources:
        **needs(600, 5),
    params:
        egg_survey=SAMPLING.egg_survey.model_dump(mode="json"),
        spawners=SAMPLING.spawners.model_dump(mode="json"),
    script:
        "../scripts/mackerel_samples/eggs.py"


rule mackerel_samples_catch:
    input:
        **samples_in_use("landings_by_stratum", "length_samples", "fish_samples"),
    output:
        catch=f"{SAMPLES}/catch.nc",
    resources:
        **needs(1000, 10),
    params:
        catch=SAMPLING.catch.model_dump(mode="json"),
        ages=SAMPLED["ages"],
    script:
        "../scripts/mackerel_samples/catch.py"


rule mackerel_samples_biology:
    input:
        **samples_in_use("fish_samples"),
    output:
        biology=f"{SAMPLES}/biology.nc",
    resources:
        **needs(600, 5),
    params:
        spawners=SAMPLING.spawners.model_dump(mode="json"),
        biology=SAMPLING.biology.model_dump(mode="json"),
        ages=SAMPLED["ages"],
        years=SAMPLED["stages"].get("biology"),
    script:
        "../scripts/mackerel_samples/biology.py"


rule mackerel_samples_table:
    input:
        unpack(table_sources),
    output:
        table=f"{SAMPLES}/tables/{{table}}.nc",
    localrule: True
    resources:
        **needs(400, 2),
    script:
        "../scripts/mackerel_samples/table.py"


if "eggs" in SAMPLED["stages"]:
    SUMMARIES.append(f"{SAMPLES}/summary_rows.nc")

if SAMPLED["variant"]:
    SUMMARIES.append(f"{EGG_VARIANT}/summary.nc")

    rule mackerel_samples_variant:
        input:
            data=f"{MACKEREL}/base/data.nc",
            eggs=f"{SAMPLES}/eggs.nc",
        output:
            data=f"{EGG_VARIANT}/data.nc",
        localrule: True
        resources:
            **needs(400, 2),
        script:
            "../scripts/mackerel_samples/variant.py"


if SAMPLED["stages"]:

    rule mackerel_samples_exhibits:
        input:
            **sample_results(),
        output:
            **exhibits("mackerel_samples"),
        resources:
            **needs(700, 5),
        params:
            rebuilt=SAMPLED["rebuilt"],
            as_published=SAMPLED["as_published"],
        script:
            "../scripts/mackerel_samples/exhibits.py"
