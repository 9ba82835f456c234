# Each table to NetCDF. The rule depends on the hash of the table's values, not on its file.


rule ingest:
    output:
        table=ingested("{system}", "{table}"),
    wildcard_constraints:
        system="|".join(CONFIG.systems),
    localrule: True
    resources:
        **needs(600, 5),
    params:
        values=lambda wildcards: TABLES[wildcards.system][wildcards.table].sha256,
        stand_in=lambda wildcards: TABLES[wildcards.system][wildcards.table].stand_in,
    script:
        "../scripts/ingest.py"


TARGETS += [ingested(system, table) for system in TABLES for table in TABLES[system]]
