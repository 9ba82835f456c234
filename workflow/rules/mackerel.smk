# The mackerel assessment. Any variant that has a data.nc beside that of `base` is fitted and projected alike.

from gulfstock.mackerel.stage_settings import DataSettings

MACKEREL = f"{RESULTS}/mackerel"
MACKEREL_PROJECTED = "projections" not in FACTS["mackerel"]["skipped"]
MACKEREL_TABLES = {
    table: (
        f"{MACKEREL}/samples/tables/{table}.nc"
        if table in FACTS["mackerel"]["samples"]["rebuilt"]
        else ingested("mackerel", table)
    )
    for table in FACTS["mackerel"]["tables"]
}
SUMMARIES.append(f"{MACKEREL}/base/summary.nc")


def mackerel_settings(stage):
    return getattr(CONFIG.mackerel, stage).model_dump(mode="json")


def mackerel_draws(wildcards):
    """The posterior, where the projections start from it."""
    wanted = CONFIG.mackerel.posterior and CONFIG.mackerel.posterior.use_in_projections
    return f"{MACKEREL}/posterior.nc" if wanted and wildcards.variant == "base" else []


wildcard_constraints:
    variant="[a-z_]+",


rule mackerel_data:
    input:
        unpack(lambda wildcards: MACKEREL_TABLES),
    output:
        data=f"{MACKEREL}/base/data.nc",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        data=CONFIG.mackerel.model_dump(mode="json", include=set(DataSettings.model_fields)),
    script:
        "../scripts/mackerel/data.py"


rule mackerel_fit:
    input:
        data=f"{MACKEREL}/{{variant}}/data.nc",
    output:
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
    resources:
        **needs(800, 5),
    params:
        fit=mackerel_settings("fit"),
    script:
        "../scripts/mackerel/fit.py"


rule mackerel_reference:
    input:
        data=f"{MACKEREL}/{{variant}}/data.nc",
        fit=f"{MACKEREL}/{{variant}}/fit.nc",
    output:
        reference=f"{MACKEREL}/{{variant}}/reference.nc",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        reference=mackerel_settings("reference"),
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
    resources:
        **needs(600, 5),
    params:
        projection=mackerel_settings("projection"),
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
    localrule: True
    resources:
        **needs(400, 2),
    script:
        "../scripts/mackerel/summary.py"
