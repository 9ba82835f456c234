# The report in both languages, the workbook, and the headline that ends a run.


rule report:
    input:
        parts=PARTS,
        provenance=f"{RESULTS}/provenance.json",
        summary=f"{RESULTS}/summary.nc",
    output:
        english=f"{RESULTS}/report.html",
        french=f"{RESULTS}/report.fr.html",
        workbook=f"{RESULTS}/tables.xlsx",
        headline=f"{RESULTS}/headline.txt",
    resources:
        **needs(600, 5),
    script:
        "../scripts/report.py"


TARGETS += rules.report.output
