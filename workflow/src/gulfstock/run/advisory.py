"""Planning the advisory reports: which there are, and the files of the user's that they need.

As with tables, those files are checked before any job runs and kept as they were, by their hashes.
"""

import shutil
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from gulfstock.errors import GulfstockError, InputError
from gulfstock.io.files import atomic, read_json, sha256
from gulfstock.io.names import correction
from gulfstock.io.paths import ARCHIVES, RESULTS, planned_file
from gulfstock.run.config import Config
from gulfstock.run.outdated import MARK
from gulfstock.run.sources import copy, typed_path
from gulfstock.run.state import require_readable
from gulfstock.run.systems import SYSTEMS
from gulfstock.settings import Advised

TEMPLATES = ("template", "french_template")
#: All that is used of an earlier assessment.
EARLIER = ("provenance.json", "summary.nc")


def advised(config: Config) -> dict[str, Advised]:
    """Each report by its name. A stock whose key would take another report's file goes by its chapter."""
    every = [item for system in config.systems for item in config.section(system).advised(system).items()]
    files = {name: Advised.files(name.lower()).values() for name, _ in every}
    uses = Counter(file for name, _ in every for file in files[name])
    clash = {name for name in files if any(uses[file] > 1 for file in files[name])}
    return {stock.chapter if name in clash else name: stock for name, stock in every}


def files(config: Config) -> dict[str, Path]:
    """The user's files, by the key that names a template or by their name within the earlier archive."""
    settings = config.advisory
    found = {key: typed_path(entry) for key in TEMPLATES if (entry := getattr(settings, key))}
    if settings.previous:
        named = ARCHIVES / settings.previous
        found |= {
            name: (named if named.is_dir() else typed_path(settings.previous)) / name for name in EARLIER
        }
    return found


def _template_faults(path: Path) -> Iterator[str]:
    from gulfstock.report.advisory.template import empty_document  # most runs need not load python-docx

    if not path.is_file():
        yield f"file '{path}' does not exist (a relative path starts from the folder where you run)"
        return
    try:
        empty_document(path)
    except (InputError, OSError) as error:
        yield f"'{path}': {error}"


def _earlier_faults(folder: Path, config: Config) -> Iterator[str]:
    provenance = read_json(folder / EARLIER[0])
    if not (isinstance(provenance, dict) and {"inputs", "settings"} <= provenance.keys()):
        known = sorted(path.name for path in ARCHIVES.glob("[!.]*"))
        choices = correction(folder.name, known) if known else f"{ARCHIVES}/ has none."
        yield f"'{config.advisory.previous}' is not an archive. {choices}"
    elif folder.resolve() == (RESULTS / config.assessment).resolve():
        yield "these are the assessment's own results, which the run replaces: archive them, and name that"
    elif (folder / MARK).exists():
        yield f"{folder} is not current: its last run did not finish"
    else:
        from gulfstock.io.store import read

        try:
            require_readable(folder)
            read(folder / EARLIER[1])
        except (GulfstockError, OSError) as error:
            yield str(error)


def planned(config: Config) -> dict[str, Any]:
    """What the report's job is given, which holds no path. Raises `InputError` with every fault."""
    names, given, settings = list(advised(config)), files(config), config.advisory
    idle = [
        name
        for system in SYSTEMS
        if system not in config.systems
        for name in config.section(system).advised(system)
    ]
    faults = [
        f"unknown key 'advisory.stocks.{name}'. {correction(name, names)}"
        for name in settings.stocks
        if name not in names and name not in idle
    ]
    for key in (key for key in TEMPLATES if key in given):
        faults += [f"advisory.{key}: {fault}" for fault in _template_faults(given[key])]
    earlier = given[EARLIER[0]].parent if settings.previous else None
    faults += [
        f"advisory.previous: {fault}" for fault in (_earlier_faults(earlier, config) if earlier else ())
    ]
    if faults:
        raise InputError(faults)
    return {
        "settings": settings.model_dump(mode="json", exclude={*TEMPLATES, "previous"}),
        "files": {key: sha256(path) for key, path in given.items()},
        "previous": earlier and earlier.resolve().name,
    }


def keep(config: Config, hashes: dict[str, str]) -> None:
    """Copy the files that were checked to where the job will look for them."""
    for key, path in files(config).items():
        if not (kept := planned_file(hashes[key])).exists():
            with suppress(OSError), atomic(kept) as partial:  # a read-only folder can still be checked
                shutil.copyfile(path, partial)


def copy_files(config: Config, root: Path, folder: str) -> dict[str, str]:
    """Copy those files into ``root/folder``; return the settings that name them from ``root``."""
    settings: dict[str, str] = {}
    for key, path in files(config).items():
        earlier = Path(folder, "advisory", "previous", path.parent.resolve().name)
        entry = earlier / key if key in EARLIER else Path(folder, "advisory", key, path.name)
        copy(path, root / entry)
        settings |= {"previous": earlier.as_posix()} if key in EARLIER else {key: entry.as_posix()}
    return settings
