"""`gulfstock check`: validate the config and every table, and say what would be used."""

from pathlib import Path

from gulfstock.run.config import default_file, load_config
from gulfstock.run.plan import make_plan
from gulfstock.run.sources import BUNDLED, sources_of


def check(config: Path | None) -> None:
    plan = make_plan(load_config(config or default_file()))
    for system, tables in plan.tables.items():
        print(system)
        width = max(map(len, tables), default=0)
        sources = sources_of(plan.config, system)
        for name, table in tables.items():
            files = ", ".join(table.files[:2]) + (
                f" and {len(table.files) - 2} more" if table.files[2:] else ""
            )
            named = not sources[name].entries[0].startswith(BUNDLED)
            origin = "user" if named and table.origin == "bundled" else table.origin
            label = f"  [stand-in: {table.stand_in}]" if table.stand_in else ""
            print(f"  {name:{width}}  {origin:9}  {files}{label}")
    for line in plan.remarks():
        print(line)
    print(f"The config and inputs of '{plan.config.assessment}' are valid.")
