"""`gulfstock init`: a folder with a config and editable copies of the bundled tables."""

import re
import shlex
from pathlib import Path

import yaml

from gulfstock.errors import GulfstockError
from gulfstock.io.files import write_text
from gulfstock.io.paths import BUNDLE, RESOURCES
from gulfstock.run.config import load_config
from gulfstock.run.sources import copy, copy_inputs
from gulfstock.run.systems import SYSTEMS

HEADER = """\
# An assessment. Edit the tables in data/, or name your own files below, then:
#   gulfstock check    validates this file and the tables
#   gulfstock run      runs whatever is stale, and writes results/<assessment>/
# Leave out of `systems` what you do not need. Any other setting can be added under its system:
# docs/config.md in the gulfstock repository lists them all, with their defaults.
"""


def init(folder: Path) -> None:
    if taken := [name for name in ("config", "config.yaml", "data") if (folder / name).exists()]:
        raise GulfstockError(f"{folder} already has {' and '.join(taken)}, so nothing was written.")
    config = load_config()
    given = config.model_dump(include={"assessment", "seed", "systems"})
    for system in SYSTEMS:
        given[system] = {"inputs": copy_inputs(config, system, folder, "data")}
        for credits in (RESOURCES / system).glob("README.md"):
            copy(credits, folder / "data" / system / credits.name)
    for name in ("published.yaml", "profiles"):
        copy(BUNDLE / "config" / name, folder / "config" / name)
    sections = re.sub(r"\n(?=\w+:\n  )", "\n\n", yaml.safe_dump(given, sort_keys=False))
    write_text(folder / "config/config.yaml", HEADER + sections)
    print(f"Wrote {folder / 'config/config.yaml'} and the tables in {folder / 'data'}/. Next:")
    print(f"  cd {shlex.quote(str(folder))}\n  gulfstock check\n  gulfstock run")
