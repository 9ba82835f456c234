# Harp seal: the ice index that the fit needs, then reference levels, the harvest sweep and their exhibits.

from gulfstock.harp_seal.advice.ice_areas import ice_settings

ADVICE = CONFIG.harp_seal.advice
SEAL_ICE = [f"{RESULTS}/harp_seal/ice.nc"] if "ice" in TABLES["harp_seal"] else []
ICE_SCENARIOS = FACTS["harp_seal"]["ice_scenarios"]

if SEAL_ICE:

    rule harp_seal_ice:
        input:
            charts=ingested("harp_seal", "ice"),
        output:
            ice=SEAL_ICE[0],
        localrule: True
        resources:
            **needs(500, 2),
        params:
            ice=ice_settings(CONFIG.harp_seal).model_dump(mode="json"),
        script:
            "../scripts/harp_seal/ice.py"


rule harp_seal_capacity:
    input:
        data=f"{RESULTS}/harp_seal/data.nc",
        posterior=f"{RESULTS}/harp_seal/posterior.nc",
    output:
        capacity=f"{RESULTS}/harp_seal/capacity.nc",
    resources:
        **needs(1000, 5),
    params:
        capacity=ADVICE.capacity.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/capacity.py"


rule harp_seal_status:
    input:
        posterior=f"{RESULTS}/harp_seal/posterior.nc",
        capacity=rules.harp_seal_capacity.output.capacity,
    output:
        status=f"{RESULTS}/harp_seal/status.nc",
        summary=f"{RESULTS}/harp_seal/status_summary.nc",
    localrule: True
    resources:
        **needs(600, 2),
    params:
        status=ADVICE.status.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/status.py"


rule harp_seal_exhibits:
    input:
        data=f"{RESULTS}/harp_seal/data.nc",
        posterior=f"{RESULTS}/harp_seal/posterior.nc",
        status=rules.harp_seal_status.output.status,
        ice=SEAL_ICE,
    output:
        **exhibits("harp_seal"),
    resources:
        **needs(1000, 5),
    params:
        as_paper=FACTS["harp_seal"]["as_paper"],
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
        wildcard_constraints:
            ice="[a-z]+",
            part="[0-9]+",
        resources:
            **needs(1000, 10),
        params:
            harvest=ADVICE.harvest.model_dump(mode="json", exclude={"ice"}),
            projection=ADVICE.projection.model_dump(mode="json"),
            objectives=ADVICE.objectives.model_dump(mode="json"),
            precautionary=ADVICE.status.precautionary,
        script:
            "../scripts/harp_seal/sweep.py"

    rule harp_seal_limits:
        input:
            slices=expand(rules.harp_seal_sweep.output, ice=ICE_SCENARIOS, part=range(ADVICE.harvest.slices)),
            capacity=rules.harp_seal_capacity.output.capacity,
        output:
            limits=f"{RESULTS}/harp_seal/limits.nc",
            summary=f"{RESULTS}/harp_seal/limits_summary.nc",
        localrule: True
        resources:
            **needs(600, 2),
        script:
            "../scripts/harp_seal/limits.py"

    rule harp_seal_harvest_exhibits:
        input:
            limits=rules.harp_seal_limits.output.limits,
            status=rules.harp_seal_status.output.status,
        output:
            **exhibits("harp_seal_harvest"),
        resources:
            **needs(600, 5),
        params:
            as_paper=FACTS["harp_seal"]["as_paper"],
        script:
            "../scripts/harp_seal/harvest_exhibits.py"

    SUMMARIES.append(rules.harp_seal_limits.output.summary)
