# The exploratory variant `predation`. The rules of mackerel.smk fit and project it from this data.nc.

if "predation" not in FACTS["mackerel"]["skipped"]:

    def beside_base(name):
        return [f"{MACKEREL}/{variant}/{name}.nc" for variant in ("base", "predation")]

    rule mackerel_predation_data:
        input:
            base=f"{MACKEREL}/base/data.nc",
            total=f"{RESULTS}/consumption/total.nc",
        output:
            data=f"{MACKEREL}/predation/data.nc",
        localrule: True
        resources:
            **needs(400, 2),
        params:
            predation=CONFIG.mackerel.predation.model_dump(mode="json", exclude={"enabled", "min_coverage"}),
        script:
            "../scripts/mackerel_predation/data.py"

    rule mackerel_predation_exhibits:
        input:
            data=f"{MACKEREL}/predation/data.nc",
            fits=beside_base("fit"),
            references=beside_base("reference"),
            projections=beside_base("projection") if MACKEREL_PROJECTED else [],
        output:
            **exhibits("mackerel_predation"),
        resources:
            **needs(600, 5),
        script:
            "../scripts/mackerel_predation/exhibits.py"

    SUMMARIES.append(f"{MACKEREL}/predation/summary.nc")
