# summary.csv, and the record of inputs and settings that the report and the archives show.


rule summary:
    input:
        parts=SUMMARIES,
    output:
        csv=f"{RESULTS}/summary.csv",
        netcdf=f"{RESULTS}/summary.nc",
    localrule: True
    resources:
        **needs(400, 5),
    script:
        "../scripts/summary.py"


rule provenance:
    output:
        json=f"{RESULTS}/provenance.json",
    localrule: True
    resources:
        **needs(400, 5),
    params:
        provenance=PLAN.provenance(),
    script:
        "../scripts/provenance.py"


TARGETS += [*rules.summary.output, *rules.provenance.output]
