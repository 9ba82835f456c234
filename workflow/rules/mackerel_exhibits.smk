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
    resources:
        **needs(600, 5),
    params:
        papers_data=FACTS["mackerel"]["papers_data"],
    script:
        "../scripts/mackerel/exhibits.py"
