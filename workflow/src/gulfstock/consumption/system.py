"""The tables that the predators read, and the checks made before any job runs."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import xarray as xr

from gulfstock.consumption.declaration import Predator
from gulfstock.consumption.model import resolve
from gulfstock.consumption.quantities import AMOUNTS, QUANTITIES, RESERVED, unknown
from gulfstock.consumption.settings import ConsumptionSettings, bundled_predators
from gulfstock.consumption.tables import Use, read
from gulfstock.errors import InputError
from gulfstock.inputs import Context, Input

_STAND_INS = {
    "gannet_abundance": "approximate gannet figures",
    "grey_seal_abundance": "approximate grey seal numbers",
    "cetacean_abundance": "approximate cetacean numbers",
    "tuna_abundance": "approximate tuna figures",
    "tuna_mass": "approximate tuna figures",
}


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


def inputs(settings: ConsumptionSettings) -> dict[str, Input]:
    """Every table that a predator names. A bundled one that none names is still known, without a default."""
    used = _uses(settings.predators)
    unused = _uses({name: Predator.model_validate(one) for name, one in bundled_predators().items()})
    return {
        table: Input(
            read,
            f"consumption/{table}.csv" if table in _STAND_INS and table in used else None,
            _STAND_INS.get(table, ""),
            many=True,
            required=False,
            options={"use": use},
        )
        for table, use in (unused | used).items()
    }


def _why_left_out(name: str, predator: Predator | None, tables: Mapping[str, xr.Dataset]) -> str:
    """A bundled predator is left out without the table of its amounts. For a user's own that is a fault."""
    if predator is None:
        return "turned off in the config"
    amounts = [predator.parameters.get(key) for key in AMOUNTS]
    sources = [source for amount in amounts if amount for source in amount.sources().values()]
    if (
        name in bundled_predators()
        and sources
        and not any(one.family() or one.table in tables for one in sources)
    ):
        return f"its table has no file (consumption.inputs.{sources[0].table})"
    return ""


def check(settings: ConsumptionSettings, tables: dict[str, xr.Dataset], context: Context) -> dict[str, Any]:
    """Resolve every predator, and say which are drawn, from which tables, and which years have a total."""
    faults, notes, drawn, left_out, counted = [], [], {}, {}, []
    for name, predator in settings.predators.items():
        if (reason := _why_left_out(name, predator, tables)) or predator is None:
            left_out[name] = reason
            continue
        try:
            model = resolve(name, predator, tables)
        except InputError as error:
            faults += error.faults
            continue
        drawn[name] = [table for table in predator.tables() if table in tables]
        notes += model.notes
        counted += [set(model.years.tolist())] if predator.in_total else []
    if faults or not drawn:
        raise InputError(faults or "consumption: every predator is turned off, or has no table")
    notes += [
        f"no predator uses the table {name}" for name in tables if name not in _uses(settings.predators)
    ]
    skipped = dict(left_out)
    if "mackerel" not in context.systems:
        skipped["against_stock"] = "mackerel is not among the systems"
    return {
        "predators": drawn,
        "left_out": sorted(left_out),
        "total_years": sorted(set.intersection(*counted)) if counted else [],
        "as_published": [
            name for name, own in drawn.items() if {context.origin[t] for t in own} == {"retrieved"}
        ],
        "skipped": skipped,
        "notes": notes,
    }
