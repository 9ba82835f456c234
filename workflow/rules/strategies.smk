# Strategy evaluations, of mackerel or of any fish stock: a job for each model, rule and slice of draws.

from gulfstock.mackerel.settings import FutureSettings
from gulfstock.settings import file_stem

STRATEGIES = f"{RESULTS}/strategies/{{case}}"
SUMMARIES += [f"{RESULTS}/strategies/{case}/summary.nc" for case in EVALUATIONS]


def by_stem(named, stem):
    return next(one for name, one in named.items() if file_stem(name) == stem)


def evaluation(wildcards):
    return EVALUATIONS[wildcards.get("case", "mackerel")][2]


def operating(wildcards):
    return by_stem(evaluation(wildcards).all_models, wildcards.model)


def one_slice(wildcards):
    """A job's own settings, so that a new rule or model reruns no other."""
    settings = evaluation(wildcards)
    policy = by_stem(settings.all_rules, wildcards.policy)
    draws = settings.slices(policy)[int(wildcards.slice)]
    return {
        "rule": policy.model_dump(mode="json", exclude={"draws"}),
        "draws": [draws.start, draws.stop],
        "years": settings.years,
        "last_tac": settings.last_tac,
    }


def slice_counts(wildcards):
    settings = evaluation(wildcards)
    return {name: len(settings.slices(one)) for name, one in settings.all_rules.items()}


def all_slices(wildcards):
    return [
        f"{RESULTS}/strategies/{wildcards.case}/{file_stem(model)}/{file_stem(policy)}/{part}.nc"
        for model in evaluation(wildcards).all_models
        for policy, count in slice_counts(wildcards).items()
        for part in range(count)
    ]


def mackerel_runs(wildcards):
    stages = ("data", "fit", "reference")
    refitted = f"{RESULTS}/strategies/mackerel/{wildcards.model}"
    truth = refitted if operating(wildcards).refit else f"{RESULTS}/mackerel/base"
    return {
        "base": [f"{RESULTS}/mackerel/base/{stage}.nc" for stage in stages],
        "truth": [f"{truth}/{stage}.nc" for stage in stages],
    }


def fish_runs(wildcards):
    folder, run = f"{RESULTS}/fish/{wildcards.case.removeprefix('fish_')}", operating(wildcards).run
    found = {stage: f"{folder}/{stage}.nc" for stage in ("data", "fit", "reference")}
    return found | {"truth": f"{folder}/runs/{file_stem(run)}.nc" if run else found["fit"]}


rule strategies_refit:
    input:
        data=f"{RESULTS}/mackerel/base/data.nc",
        fit=f"{RESULTS}/mackerel/base/fit.nc",
    output:
        data=f"{RESULTS}/strategies/mackerel/{{model}}/data.nc",
        fit=f"{RESULTS}/strategies/mackerel/{{model}}/fit.nc",
        reference=f"{RESULTS}/strategies/mackerel/{{model}}/reference.nc",
    log:
        **logged("strategies_refit.{model}"),
    benchmark:
        measured("strategies_refit.{model}")
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        changes=lambda wildcards: operating(wildcards).refit,
        us_share=CONFIG.mackerel.bounds.us_share,
        reference=CONFIG.mackerel.reference,
    script:
        "../scripts/strategies/refit.py"


rule strategies_mackerel:
    input:
        unpack(mackerel_runs),
    output:
        paths=f"{RESULTS}/strategies/mackerel/{{model}}/{{policy}}/{{slice}}.nc",
    log:
        **logged("strategies_mackerel.{model}.{policy}.{slice}"),
    benchmark:
        measured("strategies_mackerel.{model}.{policy}.{slice}")
    wildcard_constraints:
        slice=r"\d+",
    resources:
        **needs(600, 30),
    params:
        seed=SEED,
        model=operating,
        future=FutureSettings.of(CONFIG.mackerel.projection),
        part=one_slice,
    script:
        "../scripts/strategies/mackerel_loop.py"


rule strategies_fish:
    input:
        unpack(fish_runs),
    output:
        paths=f"{STRATEGIES}/{{model}}/{{policy}}/{{slice}}.nc",
    log:
        **logged("strategies_fish.{case}.{model}.{policy}.{slice}"),
    benchmark:
        measured("strategies_fish.{case}.{model}.{policy}.{slice}")
    wildcard_constraints:
        case=r"fish_\w+",
        slice=r"\d+",
    resources:
        **needs(800, 60),
    params:
        seed=SEED,
        model=operating,
        part=one_slice,
    script:
        "../scripts/strategies/fish_loop.py"


rule strategies_performance:
    input:
        paths=all_slices,
    output:
        performance=f"{STRATEGIES}/performance.nc",
    log:
        **logged("strategies_performance.{case}"),
    benchmark:
        measured("strategies_performance.{case}")
    wildcard_constraints:
        case=r"\w+",
    resources:
        **needs(600, 10),
    params:
        seed=SEED,
        models=lambda wildcards: list(evaluation(wildcards).all_models),
        slices=slice_counts,
        rebuilt_at=lambda wildcards: evaluation(wildcards).rebuilding_probability,
    script:
        "../scripts/strategies/performance.py"


rule strategies_summary:
    input:
        performance=f"{STRATEGIES}/performance.nc",
    output:
        summary=f"{STRATEGIES}/summary.nc",
    log:
        **logged("strategies_summary.{case}"),
    benchmark:
        measured("strategies_summary.{case}")
    wildcard_constraints:
        case=r"\w+",
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        system=lambda wildcards: EVALUATIONS[wildcards.case][0],
        prefix=lambda wildcards: EVALUATIONS[wildcards.case][1],
        show_unsound=CONFIG.show_unsound,
    script:
        "../scripts/strategies/summary.py"


rule strategies_exhibits:
    input:
        performance=f"{STRATEGIES}/performance.nc",
    output:
        exhibits=f"{RESULTS}/report/strategies_{{case}}.json",
    log:
        **logged("strategies_exhibits.{case}"),
    benchmark:
        measured("strategies_exhibits.{case}")
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        subject={"catalogue": "strategies", "show_unsound": CONFIG.show_unsound},
        twins=lambda wildcards: evaluation(wildcards).twins,
        decline_risk=lambda wildcards: evaluation(wildcards).decline_risk,
        unit=lambda wildcards: EVALUATIONS[wildcards.case][3],
    script:
        "../scripts/strategies/exhibits.py"
