# gulfstock: survey and catch tables to management advice. See docs/architecture.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/ingest.smk"
include: "workflow/rules/report_parts.smk"


for rule_file in rule_files():

    include: rule_file


include: "workflow/rules/summary.smk"
include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        TARGETS,


include: "workflow/rules/reruns.smk"
include: "workflow/rules/launch.smk"


onsuccess:
    say_where_results_are()
