# What every assessment has, whatever its systems: its tables, summary, provenance and report.

from gulfstock.run.advisory import advised

# Each table to NetCDF. The rule depends on the hash of the table's values, not on its file.


rule ingest:
    output:
        table=ingested("{system}", "{table}"),
    log:
        **logged("ingest.{system}.{table}"),
    benchmark:
        measured("ingest.{system}.{table}")
    wildcard_constraints:
        system="|".join(CONFIG.systems),
    localrule: True
    resources:
        **needs(600, 5),
    params:
        seed=SEED,
        values=lambda wildcards: TABLES[wildcards.system][wildcards.table].sha256,
        stand_in=lambda wildcards: TABLES[wildcards.system][wildcards.table].stand_in,
    script:
        "../scripts/run/ingest.py"


TARGETS += [ingested(system, table) for system in TABLES for table in TABLES[system]]


# summary.csv, and the record of inputs and settings that the report and the archives show.


rule summary:
    input:
        parts=SUMMARIES,
    output:
        csv=f"{RESULTS}/summary.csv",
        netcdf=f"{RESULTS}/summary.nc",
    log:
        **logged("summary"),
    benchmark:
        measured("summary")
    localrule: True
    resources:
        **needs(400, 5),
    params:
        seed=SEED,
    script:
        "../scripts/run/summary.py"


rule provenance:
    input:
        results=[*SUMMARIES, *PARTS],  # it gives the versions that their jobs ran with
    output:
        json=f"{RESULTS}/provenance.json",
    log:
        **logged("provenance"),
    benchmark:
        measured("provenance")
    localrule: True
    resources:
        **needs(400, 5),
    params:
        seed=SEED,
        provenance=PLAN.provenance(),
    script:
        "../scripts/run/provenance.py"


TARGETS += [*rules.summary.output, *rules.provenance.output]


# The report in both languages, the workbook, the advisory reports, and the headline that ends a run.

ADVISED = advised(CONFIG)


rule report:
    input:
        parts=list(PARTS),
        provenance=f"{RESULTS}/provenance.json",
        summary=f"{RESULTS}/summary.nc",
    output:
        english=f"{RESULTS}/report.html",
        french=f"{RESULTS}/report.fr.html",
        workbook=f"{RESULTS}/tables.xlsx",
        headline=f"{RESULTS}/headline.txt",
        advice=[f"{RESULTS}/{file}" for name, stock in ADVISED.items() for file in stock.files(name).values()],
    log:
        **logged("report"),
    benchmark:
        measured("report")
    threads: 2  # one for the advisory reports
    resources:
        **needs(1000, 5),
    params:
        seed=SEED,
        places=list(PARTS.values()),
        advised=ADVISED,
        advisory=PLAN.advisory,
    script:
        "../scripts/run/report.py"


TARGETS += rules.report.output
