# How a system's rules add a part to the report. See gulfstock.report.page.

PARTS = []


def exhibits(part):
    """The output of the rule that presents a part: `output: **exhibits("mackerel")`.

    Which figures and tables a part has depends on its results, so its job records them as it ends.
    """
    PARTS.append(f"{RESULTS}/report/{part}.json")
    TARGETS.append(PARTS[-1])
    return {"exhibits": PARTS[-1]}
