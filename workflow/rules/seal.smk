# The rules that every seal herd has: from its tables to one posterior, its status, and the checks.


def herd_rules(system, section, herd, tables, several=False):
    """Declare them for a system. `herd` gives a job's settings and `tables` its files, from its wildcards.

    With `several` herds, each has its own folder and jobs, under the wildcard `herd`.
    """
    folder, each = (f"{RESULTS}/{system}/{{herd}}", ".{herd}") if several else (f"{RESULTS}/{system}", "")
    fit = {"data": f"{folder}/data.nc", "posterior": f"{folder}/posterior.nc"}
    iterations = section.sampling.draws * section.sampling.thin

    rule:
        name:
            f"{system}_data"
        input:
            unpack(tables),
        output:
            data=fit["data"],
        log:
            **logged(f"{system}_data{each}"),
        benchmark:
            measured(f"{system}_data{each}")
        localrule: True
        resources:
            **needs(400, 2),
        params:
            seed=SEED,
            model=lambda wildcards: herd(wildcards).model,
        script:
            "../scripts/seal/data.py"

    rule:
        name:
            f"{system}_metric"
        input:
            data=fit["data"],
        output:
            metric=f"{folder}/metric.nc",
        log:
            **logged(f"{system}_metric{each}"),
        benchmark:
            measured(f"{system}_metric{each}")
        resources:
            **needs(1000, 10),
        params:
            seed=SEED,
            priors=lambda wildcards: herd(wildcards).priors,
        script:
            "../scripts/seal/metric.py"

    rule:
        name:
            f"{system}_chain"
        input:
            data=fit["data"],
            metric=f"{folder}/metric.nc",
        output:
            chain=f"{folder}/chains/{{chain}}.nc",
        log:
            **logged(f"{system}_chain{each}.{{chain}}"),
        benchmark:
            measured(f"{system}_chain{each}.{{chain}}")
        wildcard_constraints:
            chain="[0-9]+",
        resources:
            **needs(600 + iterations // 10, 5 + iterations // 1000),
        params:
            seed=SEED,
            priors=lambda wildcards: herd(wildcards).priors,
            sampling=section.sampling,
        script:
            "../scripts/seal/chain.py"

    rule:
        name:
            f"{system}_posterior"
        input:
            data=fit["data"],
            chains=[f"{folder}/chains/{chain}.nc" for chain in range(section.chains)],
        output:
            posterior=fit["posterior"],
        log:
            **logged(f"{system}_posterior{each}"),
        benchmark:
            measured(f"{system}_posterior{each}")
        resources:
            **needs(600 + section.chains * section.sampling.draws // 10, 5),
        params:
            seed=SEED,
            convergence=section.convergence,
        script:
            "../scripts/seal/posterior.py"

    rule:
        name:
            f"{system}_capacity"
        input:
            **fit,
        output:
            capacity=f"{folder}/capacity.nc",
        log:
            **logged(f"{system}_capacity{each}"),
        benchmark:
            measured(f"{system}_capacity{each}")
        resources:
            **needs(1000, 5),
        params:
            seed=SEED,
            capacity=lambda wildcards: herd(wildcards).advice.capacity,
            regime=lambda wildcards: herd(wildcards).advice.capacity_regime,
            year_effects=lambda wildcards: herd(wildcards).advice.year_effects,
        script:
            "../scripts/seal/capacity.py"

    rule:
        name:
            f"{system}_status"
        input:
            posterior=fit["posterior"],
            capacity=f"{folder}/capacity.nc",
        output:
            status=f"{folder}/status.nc",
            summary=f"{folder}/status_summary.nc",
        log:
            **logged(f"{system}_status{each}"),
        benchmark:
            measured(f"{system}_status{each}")
        localrule: True
        resources:
            **needs(600, 2),
        params:
            seed=SEED,
            system=system,
            show_unsound=CONFIG.show_unsound,
            status=lambda wildcards: herd(wildcards).advice.status,
        script:
            "../scripts/seal/status.py"

    rule:
        name:
            f"{system}_predictive"
        input:
            **fit,
        output:
            predictive=f"{folder}/checks/predictive.nc",
        log:
            **logged(f"{system}_predictive{each}"),
        benchmark:
            measured(f"{system}_predictive{each}")
        resources:
            **needs(1400, 5),
        params:
            seed=SEED,
            draws=section.checks.draws,
        script:
            "../scripts/seal/predictive.py"

    rule:
        name:
            f"{system}_priors"
        input:
            **fit,
        output:
            priors=f"{folder}/checks/priors.nc",
        log:
            **logged(f"{system}_priors{each}"),
        benchmark:
            measured(f"{system}_priors{each}")
        localrule: True
        resources:
            **needs(800, 2),
        params:
            seed=SEED,
            priors=lambda wildcards: herd(wildcards).priors,
        script:
            "../scripts/seal/priors.py"

    rule:
        name:
            f"{system}_simulation"
        input:
            **fit,
        output:
            simulation=f"{folder}/checks/simulation.nc",
        log:
            **logged(f"{system}_simulation{each}"),
        benchmark:
            measured(f"{system}_simulation{each}")
        resources:
            **needs(1200, 5),
        params:
            seed=SEED,
            draws=section.checks.draws,
        script:
            "../scripts/seal/simulation.py"
