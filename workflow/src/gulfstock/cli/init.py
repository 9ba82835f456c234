"""`gulfstock init`: a folder with a config, and the bundled tables or empty ones."""

import re
import shlex
from pathlib import Path

import yaml

from gulfstock.errors import GulfstockError
from gulfstock.io.files import write_text
from gulfstock.io.names import correction
from gulfstock.io.paths import BUNDLE, RESOURCES
from gulfstock.run.config import load_config
from gulfstock.run.sources import copy, copy_inputs
from gulfstock.run.systems import BUNDLED_SYSTEMS, SYSTEMS

OWN = RESOURCES / "own_stock"
HEADER = """\
# An assessment. Edit the tables in data/, or name your own files below, then:
#   gulfstock check    validates this file and the tables
#   gulfstock run      runs whatever is stale, and writes results/<assessment>/
# Leave out of `systems` what you do not need. Any other setting can be added under its system:
# docs/config.md in the gulfstock repository lists them all, with their defaults.
"""


def _bundled(folder: Path) -> str:
    config = load_config()
    given = config.model_dump(include={"assessment", "seed", "systems"})
    for system in BUNDLED_SYSTEMS:
        given[system] = copy_inputs(config, system, folder, "data")
        for credits in (RESOURCES / system).glob("README.md"):
            copy(credits, folder / "data" / system / credits.name)
    copy(BUNDLE / "config/published.yaml", folder / "config/published.yaml")
    return re.sub(r"\n(?=\w+:\n  )", "\n\n", yaml.safe_dump(given, sort_keys=False))


def _own(folder: Path, systems: list[str]) -> str:
    sections = [f"assessment: mine\nsystems: [{', '.join(systems)}]\n"]
    for system in systems:
        sections.append((OWN / system / "config.yaml").read_text(encoding="utf-8"))
        for table in (OWN / system).glob("*.csv"):
            copy(table, folder / "data" / system / table.name)
    return "\n".join(sections)


def init(folder: Path, own: list[str] | None = None) -> None:
    if taken := [name for name in ("config", "config.yaml", "data") if (folder / name).exists()]:
        raise GulfstockError(f"{folder} already has {' and '.join(taken)}, so nothing was written.")
    known = [system for system in SYSTEMS if (OWN / system).is_dir()]
    if unknown := [system for system in own or () if system not in known]:
        raise GulfstockError(f"--own: '{unknown[0]}' is not a system. {correction(unknown[0], known)}")
    sections = _own(folder, list(dict.fromkeys(own))) if own else _bundled(folder)
    copy(BUNDLE / "config/profiles", folder / "config/profiles")
    write_text(folder / "config/config.yaml", HEADER + sections)
    then = "Fill them in, then:" if own else "Next:"
    print(f"Wrote {folder / 'config/config.yaml'} and the tables in {folder / 'data'}/. {then}")
    print(f"  cd {shlex.quote(str(folder))}\n  gulfstock check\n  gulfstock run")
