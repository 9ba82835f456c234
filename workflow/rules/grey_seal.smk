# Grey seals, on the seal engine: each herd's fit, its numbers at age for other systems, and one chapter.

from gulfstock.grey_seal.system import ESTIMATES

if "herd_rules" not in globals():

    include: "seal.smk"


GREY = CONFIG.grey_seal
GREY_HERD = f"{RESULTS}/grey_seal/{{herd}}"
GREY_TABLES = FINDINGS["grey_seal"].tables


def grey_tables(wildcards):
    own = GREY_TABLES[wildcards.herd]
    return {name: ingested("grey_seal", table) for name, table in own.items() if name != ESTIMATES}


def grey_results(herd):
    files = {
        name: f"{RESULTS}/grey_seal/{herd}/{name}.nc" for name in ("data", "posterior", "status", "numbers")
    }
    if table := GREY_TABLES[herd].get(ESTIMATES):
        files["estimates"] = ingested("grey_seal", table)
    return {f"{herd}_{name}": file for name, file in files.items()}


herd_rules("grey_seal", GREY, lambda wildcards: GREY.fitted[wildcards.herd], grey_tables, several=True)


rule grey_seal_numbers:
    input:
        data=f"{GREY_HERD}/data.nc",
        posterior=f"{GREY_HERD}/posterior.nc",
    output:
        numbers=f"{GREY_HERD}/numbers.nc",
    log:
        **logged("grey_seal_numbers.{herd}"),
    benchmark:
        measured("grey_seal_numbers.{herd}")
    resources:
        **needs(500 + GREY.numbers.draws // 4, 5),
    params:
        seed=SEED,
        numbers=GREY.numbers,
    script:
        "../scripts/seal/numbers_at_age.py"


rule grey_seal_exhibits:
    input:
        **{name: file for herd in GREY.fitted for name, file in grey_results(herd).items()},
    output:
        **exhibits("grey_seal"),
    log:
        **logged("grey_seal_exhibits"),
    benchmark:
        measured("grey_seal_exhibits")
    resources:
        **needs(600 + 100 * len(GREY.fitted), 5),
    params:
        seed=SEED,
        subject=PLAN.subject("grey_seal"),
        names={key: herd.name for key, herd in GREY.fitted.items()},
        as_published=FINDINGS["grey_seal"].as_published,
    script:
        "../scripts/grey_seal/exhibits.py"


rule grey_seal_fit_exhibits:
    input:
        data=f"{GREY_HERD}/data.nc",
        posterior=f"{GREY_HERD}/posterior.nc",
        status=f"{GREY_HERD}/status.nc",
    output:
        exhibits=f"{RESULTS}/report/grey_seal_fit_{{herd}}.json",
    log:
        **logged("grey_seal_fit_exhibits.{herd}"),
    benchmark:
        measured("grey_seal_fit_exhibits.{herd}")
    resources:
        **needs(1000, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("grey_seal") | {"catalogue": "grey_seal_fit"},
        name=lambda wildcards: GREY.fitted[wildcards.herd].name,
    script:
        "../scripts/grey_seal/fit_exhibits.py"


rule grey_seal_checks_exhibits:
    input:
        **{name: f"{GREY_HERD}/checks/{name}.nc" for name in ("predictive", "priors", "simulation")},
        posterior=f"{GREY_HERD}/posterior.nc",
    output:
        exhibits=f"{RESULTS}/report/grey_seal_checks_{{herd}}.json",
    log:
        **logged("grey_seal_checks_exhibits.{herd}"),
    benchmark:
        measured("grey_seal_checks_exhibits.{herd}")
    resources:
        **needs(800, 5),
    params:
        seed=SEED,
        subject=PLAN.subject("grey_seal") | {"catalogue": "grey_seal_checks"},
        name=lambda wildcards: GREY.fitted[wildcards.herd].name,
    script:
        "../scripts/grey_seal/checks_exhibits.py"


for key in GREY.fitted:
    SUMMARIES.append(f"{RESULTS}/grey_seal/{key}/status_summary.nc")
    exhibits(f"grey_seal_fit_{key}")
    exhibits(f"grey_seal_checks_{key}")
