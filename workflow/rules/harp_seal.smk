# Harp seal: from the ingested tables to one posterior. The chains share a metric, found once.

SEAL = CONFIG.harp_seal
SEAL_ITERATIONS = SEAL.sampling.draws * SEAL.sampling.thin
SEAL_TABLES = {
    table: f"{RESULTS}/harp_seal/ice.nc" if table == "ice" else ingested("harp_seal", table)
    for table in TABLES["harp_seal"]
}


rule harp_seal_data:
    input:
        **SEAL_TABLES,
    output:
        data=f"{RESULTS}/harp_seal/data.nc",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        model=SEAL.model.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/data.py"


rule harp_seal_metric:
    input:
        data=rules.harp_seal_data.output.data,
    output:
        metric=f"{RESULTS}/harp_seal/metric.nc",
    resources:
        **needs(1000, 10),
    params:
        priors=SEAL.priors.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/metric.py"


rule harp_seal_chain:
    input:
        data=rules.harp_seal_data.output.data,
        metric=rules.harp_seal_metric.output.metric,
    output:
        chain=f"{RESULTS}/harp_seal/chains/{{chain}}.nc",
    wildcard_constraints:
        chain="[0-9]+",
    resources:
        **needs(600 + SEAL_ITERATIONS // 10, 5 + SEAL_ITERATIONS // 1000),
    params:
        priors=SEAL.priors.model_dump(mode="json"),
        sampling=SEAL.sampling.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/chain.py"


rule harp_seal_posterior:
    input:
        data=rules.harp_seal_data.output.data,
        chains=expand(rules.harp_seal_chain.output.chain, chain=range(SEAL.chains)),
    output:
        posterior=f"{RESULTS}/harp_seal/posterior.nc",
    resources:
        **needs(600 + SEAL.chains * SEAL.sampling.draws // 10, 5),
    params:
        convergence=SEAL.convergence.model_dump(mode="json"),
    script:
        "../scripts/harp_seal/posterior.py"
