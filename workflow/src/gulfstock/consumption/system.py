"""The consumption system: the tables that the predators read, its checks, its findings and its stages."""

from collections.abc import Mapping
from dataclasses import replace

import xarray as xr
from pydantic import BaseModel, Field

from gulfstock import system
from gulfstock.consumption.model.herds import matched, with_herds
from gulfstock.consumption.model.quantities import AMOUNTS, QUANTITIES, RESERVED, unknown
from gulfstock.consumption.model.resolution import resolve
from gulfstock.consumption.settings import ConsumptionSettings, Predator, bundled_predators
from gulfstock.consumption.tables import Use, read
from gulfstock.errors import InputError, placed
from gulfstock.notices import Notice, note, stand_in, verbatim
from gulfstock.system import Context, Findings, Herd, HerdFindings, Input, Skip, System, Tables

_STAND_INS = {
    "gannet_abundance": stand_in("consumption.gannet_figures"),
    "grey_seal_abundance": stand_in("consumption.seal_numbers"),
    "cetacean_abundance": stand_in("consumption.cetacean_numbers"),
    "tuna_abundance": stand_in("consumption.tuna_figures"),
    "tuna_mass": stand_in("consumption.tuna_figures"),
}


class Stage(system.Stage):
    PREDATOR = "consumption.predator"
    AGAINST_STOCK = "consumption.against_stock"


class Supply(BaseModel):
    """The file of each herd that a predator takes, and the last year that it takes of them."""

    files: dict[str, str]
    last_year: int


class ConsumptionFindings(Findings):
    #: The predators that are drawn, each with its tables, and those that are not.
    predators: dict[str, list[str]]
    left_out: list[str]
    total_years: list[int]
    #: The predators whose tables are all the paper's.
    as_published: list[str]
    #: The predators whose abundance is that of fitted herds.
    supplied: dict[str, Supply] = Field(default_factory=dict)


def _uses(predators: Mapping[str, Predator | None]) -> dict[str, Use]:
    """Each table's first use, with the levels of all the predators that use it."""
    uses: dict[str, Use] = {}
    for name, predator in predators.items():
        if predator is None:
            continue
        levels = {
            level: labels for level, labels in predator.declared_levels().items() if level not in RESERVED
        }
        for key, parameter in predator.declared_parameters().items():
            if key not in QUANTITIES:
                raise InputError(f"predator {name}, parameter {key}: {unknown(key)}")
            for source in parameter.sources().values():
                if source.table:
                    own = Use(name, key, parameter.unit, bool(parameter.months), levels, predator.aliases)
                    first = uses.get(source.table, own)
                    uses[source.table] = replace(first, levels={**levels, **first.levels})
    return uses


def _why_left_out(name: str, predator: Predator | None, tables: Tables, own: bool) -> Notice | None:
    """A bundled predator is left out without the table of its amounts. For a user's own that is a fault."""
    if predator is None:
        return note("turned_off")
    amounts = [predator.parameters.get(key) for key in AMOUNTS]
    sources = [source for amount in amounts if amount for source in amount.sources().values()]
    if (
        not own
        and name in bundled_predators()
        and sources
        and not any(one.family() or one.table in tables for one in sources)
    ):
        return note("consumption.no_file", table=verbatim(str(sources[0].table)))
    return None


def _herds(name: str, predator: Predator | None, context: Context) -> tuple[dict[str, Herd], list[Notice]]:
    """The fitted herds that a predator takes, and why it leaves any."""
    found, abundance = context.found(HerdFindings), predator and predator.parameters.get("abundance")
    if not (
        found and predator and predator.fitted and abundance and abundance.table == predator.fitted.table
    ):
        return {}, []
    if context.origin.get(predator.fitted.table, "bundled") != "bundled":
        return {}, [note("consumption.own_table", group=name, table=predator.fitted.table)]
    keys = matched(predator, found.herds)
    if absent := [verbatim(str(label)) for label, key in keys.items() if key is None]:
        return {}, [note("consumption.unfitted", group=name, herds=absent)]
    others = [verbatim(key) for key in found.herds if key not in keys.values()]
    taken = {key: herd for key, herd in found.herds.items() if key in keys.values()}
    return taken, [note("consumption.uncounted", group=name, herds=others)] if others else []


def _last_year(herds: Mapping[str, Herd], replaced: xr.Dataset | None, counted: list[set[int]]) -> int:
    """Projected years are taken only to keep those of the table replaced, and those of the total."""
    wanted = [min(herd.fitted_to for herd in herds.values())]
    wanted += [] if replaced is None else [int(replaced["year"].max())]
    wanted += [min(map(max, counted))] if counted else []
    return min(max(wanted), *(herd.last_year for herd in herds.values()))


class Consumption(System[ConsumptionSettings, ConsumptionFindings]):
    findings, stages = ConsumptionFindings, Stage

    def tables(self, settings: ConsumptionSettings) -> dict[str, Input]:
        """Every table that a predator names. A bundled one that none names is known, with no default."""
        used = _uses(settings.predators)
        unused = _uses({name: Predator.model_validate(one) for name, one in bundled_predators().items()})
        return {
            table: Input(
                read,
                f"consumption/{table}.csv" if table in _STAND_INS and table in used else None,
                _STAND_INS.get(table),
                many=True,
                required=False,
                options={"use": use},
            )
            for table, use in (unused | used).items()
        }

    def check(self, settings: ConsumptionSettings, tables: Tables, context: Context) -> ConsumptionFindings:
        """Resolve every predator."""
        faults: list[str] = []
        notes, drawn, skipped, supplied, replaced = [], {}, [], {}, set()
        counted: list[set[int]] = []
        taken = {name: _herds(name, predator, context) for name, predator in settings.predators.items()}
        for name in sorted(taken, key=lambda name: bool(taken[name][0])):  # herds follow the others' years
            predator, (herds, remarks), given = settings.predators[name], taken[name], tables
            notes += remarks
            if not herds and (reason := _why_left_out(name, predator, tables, settings.own)):
                skipped.append(Skip(Stage.PREDATOR, reason, name))
            elif predator:
                with placed("", faults):
                    drawn[name] = [table for table in predator.tables() if table in tables]
                    if herds and predator.fitted:
                        replaced.add(table := predator.fitted.table)
                        drawn[name] = [other for other in drawn[name] if other != table]
                        last = _last_year(herds, tables.get(table), counted)
                        supplied[name] = Supply(files={key: herds[key].file for key in herds}, last_year=last)
                        outlines = {key: herd.outline() for key, herd in herds.items()}
                        given = with_herds(name, predator, tables, outlines, last)
                        notes.append(note("consumption.fitted", group=name, herds=list(map(verbatim, herds))))
                    model = resolve(name, predator, given)
                    notes += model.notes
                    counted += [set(model.years.tolist())] if predator.in_total else []
        if faults or not drawn:
            raise InputError(faults or "consumption: every predator is turned off, or has no table")
        notes += [
            note("consumption.unused_table", table=name)
            for name in tables
            if name not in _uses(settings.predators)
        ]
        left_out = sorted(skip.name for skip in skipped)
        if "mackerel" not in context.systems:
            skipped.append(Skip(Stage.AGAINST_STOCK, note("consumption.no_mackerel")))
        elif "mackerel" in context.own and not settings.own:
            skipped.append(Skip(Stage.AGAINST_STOCK, note("consumption.other_stock")))
        return ConsumptionFindings(
            skipped=skipped,
            notes=notes,
            unused=sorted(replaced.difference(*drawn.values())),
            supplied=supplied,
            predators={name: drawn[name] for name in settings.predators if name in drawn},
            left_out=left_out,
            total_years=sorted(set.intersection(*counted)) if counted else [],
            as_published=[
                name
                for name, own in drawn.items()
                if not settings.own and {context.origin[t] for t in own} == {"retrieved"}
            ],
        )


SYSTEM = Consumption()
