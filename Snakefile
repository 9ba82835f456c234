# gulfstock: survey and catch tables to management advice. See docs/architecture.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"


for SYSTEM in CONFIG.systems:

    include: f"workflow/rules/{SYSTEM}.smk"


include: "workflow/rules/assessment.smk"


rule all:
    default_target: True
    input:
        TARGETS,


include: "workflow/rules/reruns.smk"
include: "workflow/rules/launch.smk"


onsuccess:
    say_where_results_are()
