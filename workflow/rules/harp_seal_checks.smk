# Harp seal: checks of the fit. Variants and hindcasts are one refit each, and run only if asked for.

SEAL_FIT = {"data": rules.harp_seal_data.output.data, "posterior": rules.harp_seal_posterior.output.posterior}
SEAL_CHECKS = f"{RESULTS}/harp_seal/checks"
SEAL_REFIT = SEAL.model_dump(mode="json", include={"priors", "chains", "sampling", "convergence"})
SEAL_VARIANTS = FACTS["harp_seal"]["variants"]
SEAL_HINDCASTS = FACTS["harp_seal"]["hindcasts"]
SEAL_REFIT_NEEDS = needs(1600, 10 + SEAL.chains * SEAL_ITERATIONS // 1000)


rule harp_seal_predictive:
    input:
        **SEAL_FIT,
    output:
        predictive=f"{SEAL_CHECKS}/predictive.nc",
    resources:
        **needs(1400, 5),
    params:
        draws=SEAL.checks.draws,
    script:
        "../scripts/harp_seal/predictive.py"


rule harp_seal_priors:
    input:
        **SEAL_FIT,
    output:
        priors=f"{SEAL_CHECKS}/priors.nc",
    localrule: True
    resources:
        **needs(800, 2),
    params:
        priors=SEAL.priors.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/priors.py"


rule harp_seal_simulation:
    input:
        **SEAL_FIT,
    output:
        simulation=f"{SEAL_CHECKS}/simulation.nc",
    resources:
        **needs(1200, 5),
    params:
        draws=SEAL.checks.draws,
    script:
        "../scripts/harp_seal/simulation.py"


rule harp_seal_checks_exhibits:
    input:
        posterior=SEAL_FIT["posterior"],
        predictive=rules.harp_seal_predictive.output.predictive,
        priors=rules.harp_seal_priors.output.priors,
        simulation=rules.harp_seal_simulation.output.simulation,
    output:
        **exhibits("harp_seal_checks"),
    resources:
        **needs(800, 5),
    script:
        "../scripts/harp_seal/checks_exhibits.py"


if SEAL_VARIANTS or SEAL_HINDCASTS:

    rule harp_seal_variant:
        input:
            **SEAL_TABLES,
        output:
            variant=f"{SEAL_CHECKS}/variants/{{variant}}.nc",
        wildcard_constraints:
            variant="[^/]+",
        resources:
            **SEAL_REFIT_NEEDS,
        params:
            **SEAL_REFIT,
            model=SEAL.model.model_dump(mode="json"),
            variant=lambda wildcards: SEAL.checks.variants[wildcards.variant].model_dump(mode="json"),
        script:
            "../scripts/harp_seal/variant.py"

    rule harp_seal_hindcast:
        input:
            data=rules.harp_seal_data.output.data,
        output:
            hindcast=f"{SEAL_CHECKS}/hindcasts/{{hindcast}}.nc",
        resources:
            **SEAL_REFIT_NEEDS,
        params:
            **SEAL_REFIT,
            cut=lambda wildcards: SEAL_HINDCASTS[wildcards.hindcast],
            draws=SEAL.checks.draws,
        script:
            "../scripts/harp_seal/hindcast.py"

    rule harp_seal_refits_exhibits:
        input:
            simulation=rules.harp_seal_simulation.output.simulation,
            variants=expand(rules.harp_seal_variant.output.variant, variant=SEAL_VARIANTS),
            hindcasts=expand(rules.harp_seal_hindcast.output.hindcast, hindcast=SEAL_HINDCASTS),
        output:
            **exhibits("harp_seal_refits"),
        resources:
            **needs(800, 5),
        script:
            "../scripts/harp_seal/refits_exhibits.py"


if SEAL_VARIANTS:

    rule harp_seal_variants_summary:
        input:
            variants=rules.harp_seal_refits_exhibits.input.variants,
        output:
            summary=f"{SEAL_CHECKS}/variants_summary.nc",
        localrule: True
        resources:
            **needs(400, 2),
        script:
            "../scripts/harp_seal/variants_summary.py"

    SUMMARIES.append(rules.harp_seal_variants_summary.output.summary)
