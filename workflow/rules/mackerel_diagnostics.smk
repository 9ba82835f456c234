# Refits of the base case, and the optional full posterior.

MACKEREL_DIAGNOSTICS = CONFIG.mackerel.diagnostics
MACKEREL_CASES = {
    "peel": FACTS["mackerel"]["peels"],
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
    wildcard_constraints:
        batch=r"[a-z_]+_\d+",
    resources:
        **needs(800, 10),
    params:
        batch=lambda wildcards: list(MACKEREL_BATCHES[wildcards.batch]),
        starts=MACKEREL_DIAGNOSTICS.starts,
        reference=mackerel_settings("reference"),
    script:
        "../scripts/mackerel/refits.py"


rule mackerel_residuals:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
    output:
        residuals=f"{MACKEREL}/residuals.nc",
    resources:
        **needs(800, 5),
    script:
        "../scripts/mackerel/residuals.py"


rule mackerel_definitions:
    input:
        data=f"{MACKEREL}/base/data.nc",
        fit=f"{MACKEREL}/base/fit.nc",
    output:
        definitions=f"{MACKEREL}/definitions.nc",
    resources:
        **needs(800, 5),
    params:
        reference=mackerel_settings("reference"),
        projection=mackerel_settings("projection") if MACKEREL_PROJECTED else None,
    script:
        "../scripts/mackerel/definitions.py"


if CONFIG.mackerel.posterior:

    rule mackerel_chain:
        input:
            data=f"{MACKEREL}/base/data.nc",
            fit=f"{MACKEREL}/base/fit.nc",
        output:
            chain=f"{MACKEREL}/chains/{{chain}}.nc",
        wildcard_constraints:
            chain=r"\d+",
        resources:
            **needs(1500, 30),
        params:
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
        resources:
            **needs(800, 5),
        script:
            "../scripts/mackerel/posterior.py"
