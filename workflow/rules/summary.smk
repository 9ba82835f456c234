"""summary.csv, and the record of inputs and settings that the report and the archives show."""


rule summary:
    localrule: True
    input:
        parts=SUMMARIES,
    output:
        csv=f"{RESULTS}/summary.csv",
        netcdf=f"{RESULTS}/summary.nc",
    resources:
        **needs(400, 5),
    script:
        "../scripts/summary.py"


rule provenance:
    localrule: True
    output:
        json=f"{RESULTS}/provenance.json",
    params:
        provenance=PLAN.provenance(),
    resources:
        **needs(400, 5),
    script:
        "../scripts/provenance.py"


TARGETS += [*rules.summary.output, *rules.provenance.output]

if Path(workflow.basedir, "workflow/rules/report.smk").exists():

    include: "report.smk"
