# Mackerel, on the fish engine: the fit and advice, its diagnostics, the predation variant, and samples.

from gulfstock.mackerel.samples.tables.products import PRODUCTS
from gulfstock.mackerel.settings import DataSettings
from gulfstock.mackerel.system import Stage

# Any variant that has a data.nc beside that of `base` is fitted and projected alike.


MACKEREL = f"{RESULTS}/mackerel"
MACKEREL_PROJECTED = FINDINGS["mackerel"].runs(Stage.PROJECTIONS)
MACKEREL_TABLES = {
    table: (
        f"{MACKEREL}/samples/tables/{table}.nc"
        if table in FINDINGS["mackerel"].samples.rebuilt
        else ingested("mackerel", table)
    )
    for table in FINDINGS["mackerel"].tables
}
SUMMARIES.append(f"{MACKEREL}/base/summary.nc")


def mackerel_draws(wildcards):
    """The posterior, where the projections start from it."""
    wanted = CONFIG.mackerel.posterior and CONFIG.mackerel.posterior.use_in_projections
    return f"{MACKEREL}/posterior.nc" if wanted and wildcards.variant == "base" else []


rule mackerel_data:
    input:
        unpack(lambda wildcards: MACKEREL_TABLES),
    output:
        data=f"{MACKEREL}/base/data.nc",
    log:
        **logged("mackerel_data"),
    benchmark:
        measured("mackerel_data")
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        data=CONFIG.mackerel.model_dump(mode="json", include=set(DataSettings.model_fields)),
        own=CONFIG.mackerel.own,
    script:
        "../scripts/mackerel/data.py"


rule mackerel_fit:
    input:
        data=f"{MACKEREL}/{{variant}}/data.nc",
    output:
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
    log:
        **logged("mackerel_fit.{variant}"),
    benchmark:
        measured("mackerel_fit.{variant}")
    wildcard_constraints:
        variant="[a-z_]+",
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        fit=CONFIG.mackerel.fit,
    script:
        "../scripts/mackerel/fit.py"


rule mackerel_reference:
    input:
        data=f"{MACKEREL}/{{variant}}/data.nc",
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
    output:
        reference=f"{MACKEREL}/{{variant}}/reference.nc",
    log:
        **logged("mackerel_reference.{variant}"),
    benchmark:
        measured("mackerel_reference.{variant}")
    wildcard_constraints:
        variant="[a-z_]+",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        reference=CONFIG.mackerel.reference,
    script:
        "../scripts/mackerel/reference.py"


rule mackerel_projection:
    input:
        data=f"{MACKEREL}/{{variant}}/data.nc",
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
        reference=f"{MACKEREL}/{{variant}}/reference.nc",
        posterior=mackerel_draws,
    output:
        projection=f"{MACKEREL}/{{variant}}/projection.nc",
    log:
        **logged("mackerel_projection.{variant}"),
    benchmark:
        measured("mackerel_projection.{variant}")
    wildcard_constraints:
        variant="[a-z_]+",
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        projection=CONFIG.mackerel.projection,
    script:
        "../scripts/mackerel/projection.py"


rule mackerel_summary:
    input:
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
        reference=f"{MACKEREL}/{{variant}}/reference.nc",
        projection=f"{MACKEREL}/{{variant}}/projection.nc" if MACKEREL_PROJECTED else [],
        peels=lambda wildcards: mackerel_refit_files("peel") if wildcards.variant == "base" else [],
    output:
        summary=f"{MACKEREL}/{{variant}}/summary.nc",
    log:
        **logged("mackerel_summary.{variant}"),
    benchmark:
        measured("mackerel_summary.{variant}")
    wildcard_constraints:
        variant="[a-z_]+",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        system="mackerel",
        show_unsound=CONFIG.show_unsound,
    script:
        "../scripts/mackerel/summary.py"


# Refits of the base case, and the optional full posterior.

MACKEREL_DIAGNOSTICS = CONFIG.mackerel.diagnostics
MACKEREL_CASES = {
    "peel": FINDINGS["mackerel"].peels,
    "mortality": sorted(set(MACKEREL_DIAGNOSTICS.natural_mortality)),
    "bounds": sorted(set(MACKEREL_DIAGNOSTICS.upper_bound_factors)),
    "self_test": list(range(1, MACKEREL_DIAGNOSTICS.self_tests + 1)),
}
# A refit takes about as long as a job takes to start, so each job does several.
MACKEREL_BATCHES = {
    f"{kind}_{start//8+1}": (kind, cases[start : start + 8])
    for kind, cases in MACKEREL_CASES.items()
    for start in range(0, len(cases), 8)
}


def mackerel_refit_files(*kinds):
    return [f"{MACKEREL}/refits/{name}.nc" for name, (kind, _) in MACKEREL_BATCHES.items() if kind in kinds]


rule mackerel_refits:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
    output:
        refits=f"{MACKEREL}/refits/{{batch}}.nc",
    log:
        **logged("mackerel_refits.{batch}"),
    benchmark:
        measured("mackerel_refits.{batch}")
    wildcard_constraints:
        batch=r"[a-z_]+_\d+",
    resources:
        **needs(800, 10),
    params:
        seed=SEED,
        batch=lambda wildcards: list(MACKEREL_BATCHES[wildcards.batch]),
        starts=MACKEREL_DIAGNOSTICS.starts,
        reference=CONFIG.mackerel.reference,
    script:
        "../scripts/mackerel/refits.py"


rule mackerel_residuals:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
    output:
        residuals=f"{MACKEREL}/residuals.nc",
    log:
        **logged("mackerel_residuals"),
    benchmark:
        measured("mackerel_residuals")
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
    script:
        "../scripts/mackerel/residuals.py"


rule mackerel_definitions:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
    output:
        definitions=f"{MACKEREL}/definitions.nc",
    log:
        **logged("mackerel_definitions"),
    benchmark:
        measured("mackerel_definitions")
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        reference=CONFIG.mackerel.reference,
        projection=CONFIG.mackerel.projection if MACKEREL_PROJECTED else None,
    script:
        "../scripts/mackerel/definitions.py"


if CONFIG.mackerel.posterior:

    rule mackerel_chain:
        input:
            data=f"{MACKEREL}/base/data.nc",
            fit=f"{MACKEREL}/base/fit.nc",
        output:
            chain=f"{MACKEREL}/chains/{{chain}}.nc",
        log:
            **logged("mackerel_chain.{chain}"),
        benchmark:
            measured("mackerel_chain.{chain}")
        wildcard_constraints:
            chain=r"\d+",
        resources:
            **needs(1500, 30),
        params:
            seed=SEED,
            posterior=CONFIG.mackerel.posterior.model_dump(
                mode="json", exclude={"chains", "use_in_projections"}
            ),
        script:
            "../scripts/mackerel/chain.py"

    rule mackerel_posterior:
        input:
            fit=f"{MACKEREL}/base/fit.nc",
            chains=[f"{MACKEREL}/chains/{chain}.nc" for chain in range(CONFIG.mackerel.posterior.chains)],
        output:
            posterior=f"{MACKEREL}/posterior.nc",
        log:
            **logged("mackerel_posterior"),
        benchmark:
            measured("mackerel_posterior")
        resources:
            **needs(800, 5),
        params:
            seed=SEED,
        script:
            "../scripts/mackerel/posterior.py"


# The base case's figures, tables and headline.


rule mackerel_exhibits:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
        reference=f"{MACKEREL}/base/reference.nc",
        projection=f"{MACKEREL}/base/projection.nc" if MACKEREL_PROJECTED else [],
        landings=MACKEREL_TABLES.get("landings", []),
        refits=mackerel_refit_files(*MACKEREL_CASES),
        residuals=f"{MACKEREL}/residuals.nc" if MACKEREL_DIAGNOSTICS.residuals else [],
        definitions=f"{MACKEREL}/definitions.nc" if MACKEREL_DIAGNOSTICS.ssb_definitions else [],
        posterior=f"{MACKEREL}/posterior.nc" if CONFIG.mackerel.posterior else [],
    output:
        **exhibits("mackerel"),
    log:
        **logged("mackerel_exhibits"),
    benchmark:
        measured("mackerel_exhibits")
    threads: 2  # one for each language
    resources:
        **needs(1000, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("mackerel"),
        papers_data=FINDINGS["mackerel"].papers_data,
        index_unit=CONFIG.mackerel.index_unit,
    script:
        "../scripts/mackerel/exhibits.py"


# The exploratory variant `predation`. The rules above fit and project it from this data.nc.

if FINDINGS["mackerel"].runs(Stage.PREDATION):

    def beside_base(name):
        return [f"{MACKEREL}/{variant}/{name}.nc" for variant in ("base", "predation")]

    rule mackerel_predation_data:
        input:
            base=f"{MACKEREL}/base/data.nc",
            total=f"{RESULTS}/consumption/total.nc",
        output:
            data=f"{MACKEREL}/predation/data.nc",
        log:
            **logged("mackerel_predation_data"),
        benchmark:
            measured("mackerel_predation_data")
        localrule: True
        resources:
            **needs(400, 2),
        params:
            seed=SEED,
            predation=CONFIG.mackerel.predation.model_dump(mode="json", exclude={"enabled", "min_coverage"}),
        script:
            "../scripts/mackerel/predation.py"

    rule mackerel_predation_exhibits:
        input:
            data=f"{MACKEREL}/predation/data.nc",
            fits=beside_base("fit"),
            references=beside_base("reference"),
            projections=beside_base("projection") if MACKEREL_PROJECTED else [],
        output:
            **exhibits("mackerel_predation"),
        log:
            **logged("mackerel_predation_exhibits"),
        benchmark:
            measured("mackerel_predation_exhibits")
        resources:
            **needs(600, 5),
        params:
            seed=SEED,
            subject=PLAN.subject("mackerel"),
        script:
            "../scripts/mackerel/predation_exhibits.py"

    SUMMARIES.append(f"{MACKEREL}/predation/summary.nc")


# The strategy evaluation, whose rules are in strategies.smk.

if CONFIG.mackerel.strategies and FINDINGS["mackerel"].runs(Stage.STRATEGIES):
    exhibits("strategies_mackerel")
    EVALUATIONS["mackerel"] = ("mackerel", "", CONFIG.mackerel.strategies, "t")


# Mackerel tables from raw samples. gulfstock.mackerel.samples.system decides which stages run.


SAMPLES = f"{MACKEREL}/samples"
SAMPLED = FINDINGS["mackerel"].samples
SAMPLING = CONFIG.mackerel.samples
EGG_VARIANT = f"{MACKEREL}/egg_index_from_stations"


def samples_in_use(*tables):
    return {table: ingested("mackerel", table) for table in tables if table in SAMPLED.samples}


def table_sources(wildcards):
    sources = {"built": f"{SAMPLES}/{PRODUCTS[wildcards.table].stage}.nc"}
    if wildcards.table in SAMPLING.update:
        sources["previous"] = ingested("mackerel", wildcards.table)
    return sources


def sample_results():
    results = {stage: f"{SAMPLES}/{stage}.nc" for stage in SAMPLED.years}
    if SAMPLED.variant:
        results["table"] = ingested("mackerel", "egg_index")
        results |= {"base": f"{MACKEREL}/base/fit.nc", "variant": f"{EGG_VARIANT}/fit.nc"}
    return results


rule mackerel_samples_eggs:
    input:
        **samples_in_use("egg_stations", "spawning_curves", "fish_samples"),
    output:
        eggs=f"{SAMPLES}/eggs.nc",
        rows=f"{SAMPLES}/summary_rows.nc",
    log:
        **logged("mackerel_samples_eggs"),
    benchmark:
        measured("mackerel_samples_eggs")
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        egg_survey=SAMPLING.egg_survey,
        spawners=SAMPLING.spawners,
    script:
        "../scripts/mackerel/samples/eggs.py"


rule mackerel_samples_catch:
    input:
        **samples_in_use("landings_by_stratum", "length_samples", "fish_samples"),
    output:
        catch=f"{SAMPLES}/catch.nc",
    log:
        **logged("mackerel_samples_catch"),
    benchmark:
        measured("mackerel_samples_catch")
    resources:
        **needs(1000, 10),
    params:
        seed=SEED,
        catch=SAMPLING.catch,
        ages=SAMPLED.ages,
    script:
        "../scripts/mackerel/samples/catch.py"


rule mackerel_samples_biology:
    input:
        **samples_in_use("fish_samples"),
    output:
        biology=f"{SAMPLES}/biology.nc",
    log:
        **logged("mackerel_samples_biology"),
    benchmark:
        measured("mackerel_samples_biology")
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        spawners=SAMPLING.spawners,
        biology=SAMPLING.biology,
        ages=SAMPLED.ages,
        years=SAMPLED.years.get("biology"),
    script:
        "../scripts/mackerel/samples/biology.py"


rule mackerel_samples_table:
    input:
        unpack(table_sources),
    output:
        table=f"{SAMPLES}/tables/{{table}}.nc",
    log:
        **logged("mackerel_samples_table.{table}"),
    benchmark:
        measured("mackerel_samples_table.{table}")
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
    script:
        "../scripts/mackerel/samples/table.py"


if "eggs" in SAMPLED.years:
    SUMMARIES.append(f"{SAMPLES}/summary_rows.nc")

if SAMPLED.variant:
    SUMMARIES.append(f"{EGG_VARIANT}/summary.nc")

    rule mackerel_samples_variant:
        input:
            data=f"{MACKEREL}/base/data.nc",
            eggs=f"{SAMPLES}/eggs.nc",
        output:
            data=f"{EGG_VARIANT}/data.nc",
        log:
            **logged("mackerel_samples_variant"),
        benchmark:
            measured("mackerel_samples_variant")
        localrule: True
        resources:
            **needs(400, 2),
        params:
            seed=SEED,
        script:
            "../scripts/mackerel/samples/variant.py"


if SAMPLED.years:

    rule mackerel_samples_exhibits:
        input:
            **sample_results(),
        output:
            **exhibits("mackerel_samples"),
        log:
            **logged("mackerel_samples_exhibits"),
        benchmark:
            measured("mackerel_samples_exhibits")
        resources:
            **needs(700, 5),
        params:
            seed=SEED,
            subject=PLAN.subject("mackerel"),
            rebuilt=SAMPLED.rebuilt,
            as_published=SAMPLED.as_published,
        script:
            "../scripts/mackerel/samples/exhibits.py"
