# Any number of fish stocks. Each has its own jobs, under the wildcard `stock`, and its own chapter.

from gulfstock.fish.settings.model import ModelSettings
from gulfstock.fish.system import chapter
from gulfstock.fish.tables.stock import FOLDER, table_name
from gulfstock.settings import file_stem

FISH = f"{RESULTS}/fish/{{stock}}"
FISH_KEYS = CONFIG.fish.stems
FISH_STEM = "|".join(FISH_KEYS)

for key, stock in CONFIG.fish.stocks.items():
    SUMMARIES.append(f"{RESULTS}/fish/{file_stem(key)}/summary.nc")
    exhibits(chapter(key), chapter(key))
    if stock.strategies:
        exhibits(f"strategies_{chapter(key)}", chapter(key))
        EVALUATIONS[chapter(key)] = ("fish", f"{key}/", stock.strategies, stock.biomass_unit)


def fish_stock(wildcards):
    return CONFIG.fish.stocks[FISH_KEYS[wildcards.stock]]


def fish_tables(wildcards):
    stock = fish_stock(wildcards)
    tables = [FOLDER] * bool(stock.folder) + list(stock.inputs)
    return {table: ingested("fish", table_name(wildcards.stock, table)) for table in tables}


def fish_checks(wildcards):
    """How many cases each diagnostic has, if it is wanted."""
    wanted = fish_stock(wildcards).diagnostics
    counts = {"peel": wanted.peels, "leave_out": wanted.leave_out, "jitter": wanted.jitters}
    counts |= {"self_test": wanted.self_tests, "residuals": wanted.residuals}
    return {test: count for test, count in counts.items() if count}


def fish_results(wildcards, *names):
    """A stock's results by name: all that it has, or those of ``names``."""
    stock = fish_stock(wildcards)
    stages = [
        "data",
        "fit",
        "reference",
        *(name for name in ("forecast", "posterior") if getattr(stock, name)),
    ]
    found = {name: f"{FISH}/{name}.nc" for name in stages}
    found |= {test: f"{FISH}/checks/{test}.nc" for test in fish_checks(wildcards)}
    found = {name: path.format(stock=wildcards.stock) for name, path in found.items()}
    found["runs"] = [f"{RESULTS}/fish/{wildcards.stock}/runs/{file_stem(run)}.nc" for run in stock.runs]
    return {name: path for name, path in found.items() if name in names or not names}


def fish_draws(wildcards):
    """The posterior, if the forecast starts from it."""
    posterior = fish_stock(wildcards).posterior
    return fish_results(wildcards, "posterior") if posterior and posterior.use_in_projections else {}


def fish_changes(wildcards):
    return {file_stem(name): run for name, run in fish_stock(wildcards).runs.items()}[wildcards.variant]


def fish_subject(wildcards):
    name = fish_stock(wildcards).name or FISH_KEYS[wildcards.stock]
    return PLAN.subject("fish") | {"name": name, "catalogue": "fish"}


rule fish_data:
    input:
        unpack(fish_tables),
    output:
        data=f"{FISH}/data.nc",
    log:
        **logged("fish_data.{stock}"),
    benchmark:
        measured("fish_data.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
    script:
        "../scripts/fish/data.py"


rule fish_fit:
    input:
        data=f"{FISH}/data.nc",
    output:
        fit=f"{FISH}/fit.nc",
    log:
        **logged("fish_fit.{stock}"),
    benchmark:
        measured("fish_fit.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(1000, 10),
    params:
        seed=SEED,
        model=lambda wildcards: fish_stock(wildcards).model,
        changes=ModelSettings(),
    script:
        "../scripts/fish/fit.py"


rule fish_run:
    input:
        data=f"{FISH}/data.nc",
    output:
        fit=f"{FISH}/runs/{{variant}}.nc",
    log:
        **logged("fish_run.{stock}.{variant}"),
    benchmark:
        measured("fish_run.{stock}.{variant}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(1000, 10),
    params:
        seed=SEED,
        model=lambda wildcards: fish_stock(wildcards).model,
        changes=fish_changes,
    script:
        "../scripts/fish/fit.py"


rule fish_check:
    input:
        data=f"{FISH}/data.nc",
        fit=f"{FISH}/fit.nc",
    output:
        check=f"{FISH}/checks/{{test}}.nc",
    log:
        **logged("fish_check.{stock}.{test}"),
    benchmark:
        measured("fish_check.{stock}.{test}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(1000, 20),
    params:
        seed=SEED,
        cases=lambda wildcards: fish_checks(wildcards)[wildcards.test],
    script:
        "../scripts/fish/check.py"


rule fish_reference:
    input:
        data=f"{FISH}/data.nc",
        fit=f"{FISH}/fit.nc",
    output:
        reference=f"{FISH}/reference.nc",
    log:
        **logged("fish_reference.{stock}"),
    benchmark:
        measured("fish_reference.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        reference=lambda wildcards: fish_stock(wildcards).reference,
    script:
        "../scripts/fish/reference.py"


rule fish_forecast:
    input:
        unpack(fish_draws),
        data=f"{FISH}/data.nc",
        fit=f"{FISH}/fit.nc",
        reference=f"{FISH}/reference.nc",
    output:
        forecast=f"{FISH}/forecast.nc",
    log:
        **logged("fish_forecast.{stock}"),
    benchmark:
        measured("fish_forecast.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        forecast=lambda wildcards: fish_stock(wildcards).forecast,
    script:
        "../scripts/fish/forecast.py"


rule fish_chain:
    input:
        data=f"{FISH}/data.nc",
        fit=f"{FISH}/fit.nc",
    output:
        chain=f"{FISH}/chains/{{turn}}.nc",
    log:
        **logged("fish_chain.{stock}.{turn}"),
    benchmark:
        measured("fish_chain.{stock}.{turn}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(1500, 60),
    params:
        seed=SEED,
        posterior=lambda wildcards: fish_stock(wildcards).posterior.model_dump(
            mode="json", exclude={"chains", "use_in_projections"}
        ),
    script:
        "../scripts/fish/chain.py"


rule fish_posterior:
    input:
        fit=f"{FISH}/fit.nc",
        chains=lambda wildcards: [
            f"{FISH}/chains/{turn}.nc" for turn in range(fish_stock(wildcards).posterior.chains)
        ],
    output:
        posterior=f"{FISH}/posterior.nc",
    log:
        **logged("fish_posterior.{stock}"),
    benchmark:
        measured("fish_posterior.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(1000, 5),
    params:
        seed=SEED,
    script:
        "../scripts/fish/posterior.py"


rule fish_summary:
    input:
        unpack(lambda wildcards: fish_results(wildcards, "fit", "reference", "forecast", "peel", "runs")),
    output:
        summary=f"{FISH}/summary.nc",
    log:
        **logged("fish_summary.{stock}"),
    benchmark:
        measured("fish_summary.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    localrule: True
    resources:
        **needs(400, 2),
    params:
        seed=SEED,
        key=lambda wildcards: FISH_KEYS[wildcards.stock],
        runs=lambda wildcards: list(fish_stock(wildcards).runs),
        limits=lambda wildcards: [
            name for name in ("lrp", "usr") if getattr(fish_stock(wildcards).reference, name)
        ],
        show_unsound=CONFIG.show_unsound,
    script:
        "../scripts/fish/summary.py"


rule fish_exhibits:
    input:
        unpack(lambda wildcards: fish_results(wildcards)),
    output:
        exhibits=f"{RESULTS}/report/fish_{{stock}}.json",
    log:
        **logged("fish_exhibits.{stock}"),
    benchmark:
        measured("fish_exhibits.{stock}")
    wildcard_constraints:
        stock=FISH_STEM,
    resources:
        **needs(800, 10),
    params:
        seed=SEED,
        subject=fish_subject,
        runs=lambda wildcards: list(fish_stock(wildcards).runs),
        unit=lambda wildcards: fish_stock(wildcards).biomass_unit,
    script:
        "../scripts/fish/exhibits.py"
