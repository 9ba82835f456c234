# Harp seals, on the seal engine: the fit, the advice, and the checks.

from gulfstock.harp_seal.settings import ice_settings

if "herd_rules" not in globals():

    include: "seal.smk"


SEAL = CONFIG.harp_seal
SEAL_ITERATIONS = SEAL.sampling.draws * SEAL.sampling.thin
SEAL_REFIT_NEEDS = needs(1600, 10 + SEAL.chains * SEAL_ITERATIONS // 1000)
SEAL_TABLES = {
    table: f"{RESULTS}/harp_seal/ice.nc" if table == "ice" else ingested("harp_seal", table)
    for table in TABLES["harp_seal"]
}

herd_rules("harp_seal", SEAL, lambda wildcards: SEAL, lambda wildcards: SEAL_TABLES)


# The ice index that the fit needs, then the harvest sweep and their exhibits.


ADVICE = CONFIG.harp_seal.advice
SEAL_ICE = [f"{RESULTS}/harp_seal/ice.nc"] if "ice" in TABLES["harp_seal"] else []
ICE_SCENARIOS = FINDINGS["harp_seal"].ice_scenarios

if SEAL_ICE:

    rule harp_seal_ice:
        input:
            charts=ingested("harp_seal", "ice"),
        output:
            ice=SEAL_ICE[0],
        log:
            **logged("harp_seal_ice"),
        benchmark:
            measured("harp_seal_ice")
        localrule: True
        resources:
            **needs(500, 2),
        params:
            seed=SEED,
            ice=ice_settings(CONFIG.harp_seal),
        script:
            "../scripts/harp_seal/ice.py"


rule harp_seal_exhibits:
    input:
        data=f"{RESULTS}/harp_seal/data.nc",
        posterior=f"{RESULTS}/harp_seal/posterior.nc",
        status=rules.harp_seal_status.output.status,
        ice=SEAL_ICE,
    output:
        **exhibits("harp_seal"),
    log:
        **logged("harp_seal_exhibits"),
    benchmark:
        measured("harp_seal_exhibits")
    resources:
        **needs(1000, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("harp_seal"),
        as_paper=FINDINGS["harp_seal"].as_paper,
    script:
        "../scripts/harp_seal/exhibits.py"


SUMMARIES.append(rules.harp_seal_status.output.summary)

if ICE_SCENARIOS:

    rule harp_seal_sweep:
        input:
            data=f"{RESULTS}/harp_seal/data.nc",
            posterior=f"{RESULTS}/harp_seal/posterior.nc",
            capacity=rules.harp_seal_capacity.output.capacity,
            ice=lambda wildcards: SEAL_ICE if wildcards.ice == "declining" else [],
        output:
            sweep=f"{RESULTS}/harp_seal/sweep/{{ice}}_{{part}}.nc",
        log:
            **logged("harp_seal_sweep.{ice}.{part}"),
        benchmark:
            measured("harp_seal_sweep.{ice}.{part}")
        wildcard_constraints:
            ice="[a-z]+",
            part="[0-9]+",
        resources:
            **needs(1000, 10),
        params:
            seed=SEED,
            harvest=ADVICE.harvest.model_dump(mode="json", exclude={"ice"}),
            projection=ADVICE.projection,
            objectives=ADVICE.objectives,
            year_effects=ADVICE.year_effects,
            precautionary=ADVICE.status.precautionary,
        script:
            "../scripts/seal/sweep.py"

    rule harp_seal_limits:
        input:
            slices=expand(rules.harp_seal_sweep.output, ice=ICE_SCENARIOS, part=range(ADVICE.harvest.slices)),
            capacity=rules.harp_seal_capacity.output.capacity,
        output:
            limits=f"{RESULTS}/harp_seal/limits.nc",
            summary=f"{RESULTS}/harp_seal/limits_summary.nc",
        log:
            **logged("harp_seal_limits"),
        benchmark:
            measured("harp_seal_limits")
        localrule: True
        resources:
            **needs(600, 2),
        params:
            seed=SEED,
            system="harp_seal",
            show_unsound=CONFIG.show_unsound,
        script:
            "../scripts/seal/limits.py"

    # The same limits under each other reading of the method. Most take the base case's fit.
    SEAL_READINGS = FINDINGS["harp_seal"].readings

    def fit_of_reading(file):
        return lambda wildcards: (
            f"{RESULTS}/harp_seal/readings/{wildcards.reading}/{file}.nc"
            if SEAL_READINGS[wildcards.reading]
            else f"{RESULTS}/harp_seal/{file}.nc"
        )

    if any(SEAL_READINGS.values()):

        rule harp_seal_reading_fit:
            input:
                **SEAL_TABLES,
            output:
                data=f"{RESULTS}/harp_seal/readings/{{reading}}/data.nc",
                posterior=f"{RESULTS}/harp_seal/readings/{{reading}}/posterior.nc",
            log:
                **logged("harp_seal_reading_fit.{reading}"),
            benchmark:
                measured("harp_seal_reading_fit.{reading}")
            resources:
                **SEAL_REFIT_NEEDS,
            params:
                seed=SEED,
                model=lambda wildcards: SEAL.under(wildcards.reading).model,
                priors=lambda wildcards: SEAL.under(wildcards.reading).priors,
                chains=SEAL.chains,
                sampling=lambda wildcards: SEAL.under(wildcards.reading).sampling,
                convergence=SEAL.convergence,
            script:
                "../scripts/seal/reading_fit.py"

    rule harp_seal_reading:
        input:
            data=fit_of_reading("data"),
            posterior=fit_of_reading("posterior"),
            ice=SEAL_ICE if "declining" in ICE_SCENARIOS else [],
        output:
            reading=f"{RESULTS}/harp_seal/readings/{{reading}}/limits.nc",
        log:
            **logged("harp_seal_reading.{reading}"),
        benchmark:
            measured("harp_seal_reading.{reading}")
        resources:
            **needs(1000, 15),
        params:
            seed=SEED,
            system="harp_seal",
            advice=lambda wildcards: SEAL.under(wildcards.reading).advice,
        script:
            "../scripts/seal/reading.py"

    rule harp_seal_range:
        input:
            limits=rules.harp_seal_limits.output.limits,
            capacity=rules.harp_seal_capacity.output.capacity,
            readings=expand(rules.harp_seal_reading.output.reading, reading=SEAL_READINGS),
        output:
            range=f"{RESULTS}/harp_seal/range.nc",
            summary=f"{RESULTS}/harp_seal/range_summary.nc",
        log:
            **logged("harp_seal_range"),
        benchmark:
            measured("harp_seal_range")
        localrule: True
        resources:
            **needs(600, 2),
        params:
            seed=SEED,
            system="harp_seal",
            names=list(SEAL_READINGS),
            show_unsound=CONFIG.show_unsound,
        script:
            "../scripts/seal/range.py"

    rule harp_seal_harvest_exhibits:
        input:
            limits=rules.harp_seal_limits.output.limits,
            status=rules.harp_seal_status.output.status,
            range=rules.harp_seal_range.output.range,
            data=rules.harp_seal_data.output.data,
        output:
            **exhibits("harp_seal_harvest"),
        log:
            **logged("harp_seal_harvest_exhibits"),
        benchmark:
            measured("harp_seal_harvest_exhibits")
        resources:
            **needs(600, 5),
        params:
            seed=SEED,
            subject=PLAN.subject("harp_seal"),
            as_paper=FINDINGS["harp_seal"].as_paper,
        script:
            "../scripts/harp_seal/harvest_exhibits.py"

    SUMMARIES += [rules.harp_seal_limits.output.summary, rules.harp_seal_range.output.summary]


# Checks of the fit. Variants and hindcasts are one refit each, and run only if asked for.

SEAL_FIT = {"data": rules.harp_seal_data.output.data, "posterior": rules.harp_seal_posterior.output.posterior}
SEAL_CHECKS = f"{RESULTS}/harp_seal/checks"
SEAL_REFIT = SEAL.model_dump(mode="json", include={"priors", "chains", "sampling", "convergence"})
SEAL_VARIANTS = FINDINGS["harp_seal"].variants
SEAL_HINDCASTS = FINDINGS["harp_seal"].hindcasts


rule harp_seal_checks_exhibits:
    input:
        posterior=SEAL_FIT["posterior"],
        predictive=rules.harp_seal_predictive.output.predictive,
        priors=rules.harp_seal_priors.output.priors,
        simulation=rules.harp_seal_simulation.output.simulation,
    output:
        **exhibits("harp_seal_checks"),
    log:
        **logged("harp_seal_checks_exhibits"),
    benchmark:
        measured("harp_seal_checks_exhibits")
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("harp_seal"),
    script:
        "../scripts/harp_seal/checks_exhibits.py"


if SEAL_VARIANTS or SEAL_HINDCASTS:

    rule harp_seal_variant:
        input:
            **SEAL_TABLES,
        output:
            variant=f"{SEAL_CHECKS}/variants/{{variant}}.nc",
        log:
            **logged("harp_seal_variant.{variant}"),
        benchmark:
            measured("harp_seal_variant.{variant}")
        wildcard_constraints:
            variant="[^/]+",
        resources:
            **SEAL_REFIT_NEEDS,
        params:
            **SEAL_REFIT,
            seed=SEED,
            model=SEAL.model,
            variant=lambda wildcards: SEAL.checks.variants[wildcards.variant],
        script:
            "../scripts/seal/variant.py"

    rule harp_seal_hindcast:
        input:
            data=rules.harp_seal_data.output.data,
        output:
            hindcast=f"{SEAL_CHECKS}/hindcasts/{{hindcast}}.nc",
        log:
            **logged("harp_seal_hindcast.{hindcast}"),
        benchmark:
            measured("harp_seal_hindcast.{hindcast}")
        resources:
            **SEAL_REFIT_NEEDS,
        params:
            **SEAL_REFIT,
            seed=SEED,
            cut=lambda wildcards: SEAL_HINDCASTS[wildcards.hindcast],
            draws=SEAL.checks.draws,
        script:
            "../scripts/seal/hindcast.py"

    rule harp_seal_refits_exhibits:
        input:
            simulation=rules.harp_seal_simulation.output.simulation,
            variants=expand(rules.harp_seal_variant.output.variant, variant=SEAL_VARIANTS),
            hindcasts=expand(rules.harp_seal_hindcast.output.hindcast, hindcast=SEAL_HINDCASTS),
        output:
            **exhibits("harp_seal_refits"),
        log:
            **logged("harp_seal_refits_exhibits"),
        benchmark:
            measured("harp_seal_refits_exhibits")
        resources:
            **needs(800, 5),
        params:
            seed=SEED,
            subject=PLAN.subject("harp_seal"),
        script:
            "../scripts/harp_seal/refits_exhibits.py"


if SEAL_VARIANTS:

    rule harp_seal_variants_summary:
        input:
            variants=rules.harp_seal_refits_exhibits.input.variants,
        output:
            summary=f"{SEAL_CHECKS}/variants_summary.nc",
        log:
            **logged("harp_seal_variants_summary"),
        benchmark:
            measured("harp_seal_variants_summary")
        localrule: True
        resources:
            **needs(400, 2),
        params:
            seed=SEED,
            system="harp_seal",
        script:
            "../scripts/seal/variants_summary.py"

    SUMMARIES.append(rules.harp_seal_variants_summary.output.summary)
