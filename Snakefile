# gulfstock: survey and catch tables to management advice. See docs/architecture.md and docs/snakemake.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"


for SYSTEM in CONFIG.systems:

    include: f"workflow/rules/{SYSTEM}.smk"


if EVALUATIONS:

    include: "workflow/rules/strategies.smk"


include: "workflow/rules/assessment.smk"
include: "workflow/rules/reruns.smk"


if "all" in EARLIER_RULES:

    rule gulfstock:
        input:
            TARGETS,

else:

    rule all:
        default_target: not EARLIER_RULES
        input:
            TARGETS,


if STANDALONE:

    onsuccess:
        say_where_results_are()

    onerror:
        say_where_results_are()
