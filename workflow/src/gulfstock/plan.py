"""Checking a whole assessment before any job runs: every table read, every fault listed at once.

What a check finds is cached by the hashes of the files, settings and code, so a rerun reads only the
systems in which something changed.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import xarray as xr

from gulfstock.config import Config, load_config
from gulfstock.errors import InputError
from gulfstock.files import digest, read_json, sha256, write_json
from gulfstock.inputs import Context
from gulfstock.paths import CACHE
from gulfstock.retrieval import UnreachableError, manifest
from gulfstock.source_hash import sources
from gulfstock.sources import Source, sources_of, system_module, unknown_tables
from gulfstock.store import values_hash


@dataclass(frozen=True)
class Table:
    """A table that has passed its checks."""

    system: str
    table: str
    #: `bundled`, `retrieved` or `user`, by content.
    origin: str
    files: list[str]
    #: The hash of its values, which saving the file in another form leaves as it is.
    sha256: str
    stand_in: str
    credit: str


@dataclass(frozen=True)
class Plan:
    """An assessment that is ready to run."""

    config: Config
    tables: dict[str, dict[str, Table]]
    #: What each system's ``check`` returned.
    facts: dict[str, dict[str, Any]]

    def skipped(self) -> list[dict[str, str]]:
        return [
            {"system": system, "stage": stage, "reason": reason}
            for system, facts in self.facts.items()
            for stage, reason in facts.get("skipped", {}).items()
        ]

    def notes(self) -> list[dict[str, str]]:
        return [
            {"system": system, "text": text}
            for system, facts in self.facts.items()
            for text in facts.get("notes", [])
        ]

    def provenance(self) -> dict[str, Any]:
        """What the report says of the inputs and settings. It holds no path."""
        config = self.config
        return {
            "assessment": config.assessment,
            "seed": config.seed,
            "systems": config.systems,
            "settings": {
                system: config.section(system).model_dump(mode="json", exclude={"inputs"})
                for system in config.systems
            },
            "inputs": [asdict(table) for tables in self.tables.values() for table in tables.values()],
            "skipped": self.skipped(),
            "notes": self.notes(),
        }


def make_plan(config: Config) -> Plan:
    """Check the listed systems' tables and settings. Raises `InputError`, and then has written nothing."""
    faults: list[str] = []
    checked: dict[str, Any] = {}
    fresh: dict[Path, Any] = {}
    for system in config.systems:
        try:
            earlier = {name: found["facts"] for name, found in checked.items()}
            kept = CACHE / "checks" / f"{system}-{digest([_check_key(config, system), earlier])[:24]}.json"
            checked[system] = read_json(kept) or fresh.setdefault(kept, _check(config, system, earlier))
        except InputError as error:
            faults += error.faults
            if isinstance(error, UnreachableError):
                break
    if faults:
        raise InputError(dict.fromkeys(faults))
    for kept, found in fresh.items():
        with suppress(OSError):  # a read-only folder can still be checked
            write_json(kept, found)
    return Plan(
        config,
        {
            system: {row["table"]: Table(**row) for row in found["tables"]}
            for system, found in checked.items()
        },
        {system: found["facts"] for system, found in checked.items()},
    )


def load_tables(config: Config | str | Path | Mapping[str, Any] | None, system: str) -> dict[str, xr.Dataset]:
    """Read and validate one system's tables as a config names them, each labelled if it is a stand-in."""
    config = config if isinstance(config, Config) else load_config(config)
    return _read(config, system)[0]


def _check_key(config: Config, system: str) -> str:
    files = {}
    for table, source in sources_of(config, system).items():
        try:
            files[table] = [sha256(path) for path in source.paths()]
            if source.declared.bundled:
                files[table] += [sha256(path) for path in source.default().paths()]
        except UnreachableError:
            raise
        except (InputError, OSError):  # `_check` reports it, with the other faults
            files[table] = []
    code = [sources(Path(file)) for file in (__file__, str(system_module(system).__file__))]
    return digest([config.systems, config.section(system).model_dump(mode="json"), files, code])


def _read(config: Config, system: str) -> tuple[dict[str, xr.Dataset], dict[str, Table]]:
    faults = list(unknown_tables(config, system))
    data, tables = {}, {}
    for name, source in sources_of(config, system).items():
        try:
            data[name] = source.read()
        except UnreachableError:
            raise
        except InputError as error:
            faults += error.faults
        except OSError as error:
            faults.append(f"{source.key}: {error.filename} cannot be read ({error.strerror})")
        else:
            tables[name] = _describe(source, data[name], config.section(system).stand_ins.get(name))
            data[name] = labelled(data[name], tables[name].stand_in)
    if faults:
        raise InputError(faults)
    return data, tables


def labelled(data: xr.Dataset, stand_in: str) -> xr.Dataset:
    return data.assign_attrs(stand_ins=stand_in) if stand_in else data


def _describe(source: Source, data: xr.Dataset, label: str | None) -> Table:
    values, paths, default = values_hash(data), source.paths(), source.default()
    by_hash = {remote.sha256: remote for remote in manifest().values()}
    remotes = [by_hash.get(sha256(path)) for path in paths]
    origin, credit, stand_in = "user", "", ""
    if source.entries == default.entries or _holds(default, values):
        origin, stand_in = "bundled", source.declared.stand_in
    elif all(remotes):
        origin = "retrieved"
        credit = "; ".join(dict.fromkeys(remote.credit for remote in remotes if remote))
    stand_in = (label or stand_in).replace("; ", ", ")
    return Table(source.system, source.table, origin, [path.name for path in paths], values, stand_in, credit)


def _holds(source: Source, values: str) -> bool:
    try:
        return values_hash(source.read()) == values
    except InputError:  # there is no bundled table, or it does not suit these settings
        return False


def _check(config: Config, system: str, earlier: dict[str, Any]) -> dict[str, Any]:
    data, tables = _read(config, system)
    context = Context(
        config.systems,
        {name: table.origin for name, table in tables.items()},
        {name: ", ".join(table.files) for name, table in tables.items()},
        earlier,
    )
    facts = system_module(system).check(config.section(system), data, context)
    used = [asdict(table) for name, table in tables.items() if name not in facts.get("unused", ())]
    return {"tables": used, "facts": facts}
