"""Checking a whole assessment before any job runs: every table read, every fault listed at once.

What a check finds is cached by the hashes of the files, settings and code, so a rerun reads only the
systems in which something changed. Jobs are given the plan and the tables as they were checked.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Self

import xarray as xr
from pydantic import BaseModel

from gulfstock.errors import GulfstockError, InputError
from gulfstock.io.files import digest, read_json, sha256, write_json
from gulfstock.io.paths import CACHE, PACKAGE, planned_table
from gulfstock.io.source_hash import sources
from gulfstock.io.store import values_hash, write
from gulfstock.notices import Notice, Severity, noticed, verbatim
from gulfstock.run import advisory
from gulfstock.run.config import Config, Sections, load_config
from gulfstock.run.retrieval import UnreachableError, manifest
from gulfstock.run.sources import Source, sources_of, unknown_tables
from gulfstock.run.stock import lacking, settled
from gulfstock.run.systems import UNBUNDLED, declaration
from gulfstock.settings import CARRIED, WHOLE, CaseSettings, SystemSettings
from gulfstock.system import Context, Findings, Origin


class Table(BaseModel):
    """A table that has passed its checks."""

    system: str
    table: str
    origin: Origin
    files: list[str]
    #: The hash of its values, which saving the file in another form leaves as it is.
    sha256: str
    stand_in: Notice | None
    credit: str
    #: Its chapter of the report, if the system has several.
    chapter: str = ""


@dataclass(frozen=True)
class Plan:
    """An assessment that is ready to run."""

    config: Config
    tables: dict[str, dict[str, Table]]
    findings: dict[str, Findings]
    #: What the advisory reports are made from, besides the results.
    advisory: dict[str, Any] = field(default_factory=dict)

    def as_json(self) -> dict[str, Any]:
        return {
            "config": self.config.model_dump(mode="json"),
            "tables": {
                system: [table.model_dump(mode="json") for table in tables.values()]
                for system, tables in self.tables.items()
            },
            "findings": {system: found.model_dump(mode="json") for system, found in self.findings.items()},
            "advisory": self.advisory,
        }

    @classmethod
    def from_json(cls, kept: Mapping[str, Any]) -> Self:
        plan = cls(Sections.model_validate(kept["config"], context=WHOLE), {}, {}, kept["advisory"])
        for system, found in kept["findings"].items():
            plan.add(system, kept["tables"][system], found)
        return plan

    def add(self, system: str, tables: list[Any], findings: Any) -> None:
        self.tables[system] = {row["table"]: Table(**row) for row in tables}
        self.findings[system] = declaration(system).findings.model_validate(findings)

    def subject(self, system: str) -> dict[str, Any]:
        """How a system's exhibits are to speak: its `name` if it is an own stock, and what they may show."""
        own = system in _own_systems(self.config)
        name = (getattr(self.config.section(system), "name", None) or self.config.assessment) if own else None
        return {"name": name, "show_unsound": self.config.show_unsound}

    def _notes(self) -> Iterator[tuple[str, str, Notice]]:
        for system, found in self.findings.items():
            for chapter, notes in {"": found.notes, **found.chapter_notes}.items():
                yield from ((system, chapter, text) for text in notes)

    def remarks(self, notes: bool = True) -> list[str]:
        """The notes and the skipped stages, as lines for a terminal."""
        every = self.findings.items()
        lines = [f"Note, {chapter or system}: {text}" for system, chapter, text in self._notes() if notes]
        skips = [(system, skip) for system, found in every for skip in found.skipped]
        return lines + [f"Skipped, {system} {skip.title}: {skip.reason}" for system, skip in skips]

    def provenance(self) -> dict[str, Any]:
        """What the report says of the inputs and settings. It holds no path."""
        config, every = self.config, self.findings.items()
        return {
            "assessment": config.assessment,
            "seed": config.seed,
            "systems": config.systems,
            "settings": {
                system: config.section(system).model_dump(
                    mode="json",
                    exclude=config.section(system).paths()
                    | dict.fromkeys(_idle(config.section(system)), True),
                )
                for system in config.systems
            },
            "inputs": [
                _worded(table.model_dump(), stand_in=table.stand_in)
                for tables in self.tables.values()
                for table in tables.values()
            ],
            "skipped": [
                _worded({"system": system}, stage=skip.title, reason=skip.reason)
                for system, found in every
                for skip in found.skipped
            ],
            "notes": [
                _worded({"system": system, "chapter": chapter}, text=text)
                for system, chapter, text in self._notes()
            ],
        }


def _own_systems(config: Config) -> list[str]:
    return [system for system in config.systems if getattr(config.section(system), "own", False)]


def _unlisted(config: Config) -> Iterator[str]:
    """A config that describes only the user's stock must not run the bundled systems in its place."""
    for system in UNBUNDLED:
        if "systems" not in config.model_fields_set and config.section(system).model_fields_set:
            yield f"systems: {system} has settings, but runs only if listed, as in `systems: [{system}]`"


def _idle(section: SystemSettings) -> list[str]:
    if not (isinstance(section, CaseSettings) and section.own):
        return []
    untouched = section.model_validate({"stock": "own"})
    return [key for key in section.IDLE if getattr(section, key) == getattr(untouched, key)]


def _why_own(config: Config, system: str, reasons: Mapping[str, Notice]) -> list[str]:
    """What someone must know first, who did not say that the stock was their own and lacks something."""
    return [f"{system} is {reasons[system]}."] if system in reasons and any(lacking(config, system)) else []


def _worded(row: dict[str, Any], **found: Notice | None) -> dict[str, Any]:
    """The row with each of these in English, and under `notices` as they are."""
    english = {key: str(notice or "") for key, notice in found.items()}
    return row | english | {"notices": {key: asdict(notice) for key, notice in found.items() if notice}}


def make_plan(config: Config) -> Plan:
    """Check the listed systems' tables and settings. Raises `InputError`, and then has written nothing."""
    config, reasons = settled(config, config.systems)
    plan, faults = Plan(config, {}, {}), list(_unlisted(config))
    fresh: dict[Path, Any] = {}
    for system in config.systems:
        try:
            earlier = list(plan.findings.values())
            key = digest([_check_key(config, system), [found.model_dump(mode="json") for found in earlier]])
            kept = CACHE / "checks" / f"{system}-{key[:24]}.json"
            checked = read_json(kept)
            if not checked or not all(
                planned_table(system, row["table"], row["sha256"]).exists() for row in checked["tables"]
            ):
                checked, tables = _check(config, system, earlier)
                fresh |= {**tables, kept: checked}
            plan.add(system, **checked)
            if system in reasons:
                found = plan.findings[system]
                plan.findings[system] = found.model_copy(update={"notes": [reasons[system], *found.notes]})
        except InputError as error:
            faults += [*_why_own(config, system, reasons), *error.faults]
            if isinstance(error, UnreachableError):
                break
    try:
        plan.advisory.update(advisory.planned(config))
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(dict.fromkeys(faults))
    advisory.keep(config, plan.advisory["files"])
    for kept, checked in fresh.items():
        with suppress(OSError, GulfstockError):  # a read-only folder can still be checked
            write(checked, kept) if isinstance(checked, xr.Dataset) else write_json(kept, checked)
    return plan


def load_tables(config: Config | str | Path | Mapping[str, Any] | None, system: str) -> dict[str, xr.Dataset]:
    """Read and validate one system's tables. Raises `InputError` with every fault.

    Args:
        config: A config, or whatever `load_config` takes.
        system: Its name, as under `systems`.

    Returns:
        Each table by its name under `inputs`, with `units` on every variable. A stand-in has its notice.
        Each carries the config's settings, which are then the defaults of the functions that it is given to.
    """
    config = config if isinstance(config, Config) else load_config(config)
    config, reasons = settled(config, [system])
    try:
        tables = _labelled(*_read(config, system))
    except InputError as error:
        raise InputError([*_why_own(config, system, reasons), *error.faults]) from None
    section = config.section(system).model_dump_json(exclude=config.section(system).paths())
    return {name: table.assign_attrs({CARRIED: section}) for name, table in tables.items()}


def _check_key(config: Config, system: str) -> str:
    files = {}
    for table, source in sources_of(config, system).items():
        try:
            files[table] = [f"{path.name} {sha256(path)}" for path in source.paths()]
            if source.declared.bundled:
                files[table] += [sha256(path) for path in source.default().paths()]
        except UnreachableError:
            raise
        except (InputError, OSError):  # `_check` reports it, with the other faults
            files[table] = []
    code = [sources(Path(file), with_data=False) for file in (__file__, PACKAGE / system / "system.py")]
    credits = (
        [remote.credit for remote in manifest().values()],
        [remote.sha256 for remote in manifest().values()],
    )
    given = [config.section(system).model_dump_json(), list(lacking(config, system)), _own_systems(config)]
    return digest([config.systems, given, files, code, credits])


def _read(config: Config, system: str) -> tuple[dict[str, xr.Dataset], dict[str, Table]]:
    faults = list(unknown_tables(config, system))
    if needed := list(lacking(config, system)):  # some of these say how the tables are to be read
        raise InputError(faults + needed)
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
    if faults:
        raise InputError(faults)
    return data, tables


def _labelled(data: dict[str, xr.Dataset], tables: Mapping[str, Table]) -> dict[str, xr.Dataset]:
    labels = {name: table.stand_in for name, table in tables.items() if table.stand_in}
    return data | {
        name: data[name].assign_attrs(noticed(data[name], label)) for name, label in labels.items()
    }


def _describe(source: Source, data: xr.Dataset, label: str | None) -> Table:
    values, paths, default = values_hash(data), source.paths(), source.default()
    by_hash = {remote.sha256: remote for remote in manifest().values()}
    remotes = [by_hash.get(sha256(path)) for path in paths]
    origin: Origin = "user"
    credit, stand_in = "", None
    if source.entries == default.entries or _holds(default, values):
        origin, stand_in = "bundled", source.declared.stand_in
    elif all(remotes):
        origin = "retrieved"
        credit = "; ".join(dict.fromkeys(remote.credit for remote in remotes if remote))
    return Table(
        system=source.system,
        table=source.table,
        origin=origin,
        files=[path.name for path in paths],
        sha256=values,
        stand_in=verbatim(label.replace("; ", ", "), Severity.STAND_IN) if label else stand_in,
        credit=credit,
        chapter=source.declared.chapter,
    )


def _holds(source: Source, values: str) -> bool:
    try:
        return values_hash(source.read()) == values
    except InputError:  # there is no bundled table, or it does not suit these settings
        return False


def _check(
    config: Config, system: str, earlier: list[Findings]
) -> tuple[dict[str, Any], dict[Path, xr.Dataset]]:
    """What the check finds, and the tables that are to be kept for the jobs."""
    data, tables = _read(config, system)
    context = Context(
        config.systems,
        {name: table.origin for name, table in tables.items()},
        {name: ", ".join(table.files) for name, table in tables.items()},
        earlier,
        _own_systems(config),
    )
    found = declaration(system).check(config.section(system), _labelled(data, tables), context)
    for skip in found.skipped:
        declaration(system).stages(skip.stage)  # raises unless the system declares it
    used = [table for name, table in tables.items() if name not in found.unused]
    checked = {
        "tables": [table.model_dump(mode="json") for table in used],
        "findings": found.model_dump(mode="json"),
    }
    sources, kept = sources_of(config, system), {}
    for table in used:
        files = {path.name: sha256(path) for path in sources[table.table].paths()}
        kept[planned_table(system, table.table, table.sha256)] = data[table.table].assign_attrs(
            source_files=files
        )
    return checked, kept
