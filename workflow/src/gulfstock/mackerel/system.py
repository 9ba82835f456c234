"""The mackerel system's tables, and the checks on them that come before any job."""

from typing import Any

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.inputs import Context, Input
from gulfstock.mackerel.observations import FEWEST_YEARS, shortfalls
from gulfstock.mackerel.predation import system as predation
from gulfstock.mackerel.samples import system as samples
from gulfstock.mackerel.selection import select, spans
from gulfstock.mackerel.settings import MackerelSettings
from gulfstock.mackerel.structure import structure
from gulfstock.mackerel.tables import SCHEMAS, read

_NOT_BUNDLED = ("catch_weight_at_age", "natural_mortality", "catch_bounds", "canadian_catch", "us_catch")
_PAPER_YEARS = (1968, 2020)


def inputs(settings: MackerelSettings) -> dict[str, Input]:
    """None is required here: samples can stand for a table, and `check` says what is lacking."""
    own = {
        name: Input(
            read,
            None if name in _NOT_BUNDLED else f"mackerel/{name}.csv",
            required=False,
            options={"table": name},
        )
        for name in SCHEMAS
    }
    return own | samples.inputs(settings)


def check(settings: MackerelSettings, tables: dict[str, xr.Dataset], context: Context) -> dict[str, Any]:
    """Refuse tables and settings that do not fit together, and decide which stages can run."""
    from_samples, tables = samples.check(settings, tables, context)
    data, unused = select(tables, settings, context.files), from_samples["unused"]
    if context.origin.get("landings") == "bundled" and data["us_landings"][-1].isnull():
        # The bounds are given and the bundled landings stop short, so they serve nothing.
        tables, unused = {name: tables[name] for name in tables if name != "landings"}, [*unused, "landings"]
    years, ages = (range(int(data[dim][0]), int(data[dim][-1]) + 1) for dim in ("year", "age"))
    structure(ages, settings.fit)
    span = settings.reference.recruitment_years
    if span and not (span[0] in years and span[1] in years):
        raise InputError(f"mackerel.reference.recruitment_years must lie within {years[0]} to {years[-1]}")

    skipped, notes = {}, _notes(settings, data, tables, context)
    if settings.projection.missing_catch and data["us_landings"][-1].isnull():
        skipped["projections"] = (
            f"the catch outside the TAC needs landings in {years[-1]}: add them, or set "
            "mackerel.projection.missing_catch to null"
        )
    asked = range(1, min(settings.diagnostics.peels, len(years) - FEWEST_YEARS) + 1)
    peels = [peel for peel in asked if not shortfalls(data.isel(year=slice(-peel)))]
    if len(peels) < settings.diagnostics.peels:
        skipped["peels"] = f"the data are too few to fit once more than {len(peels)} years are dropped"
    with_predation = predation.check(settings.predation, years, ages, context)
    for facts in (from_samples, with_predation):
        skipped |= facts.get("skipped", {})
        notes += facts.get("notes", [])
    used = [name for name in SCHEMAS if name in tables]
    papers = not from_samples["rebuilt"] and all(context.origin[name] != "user" for name in used)
    return {
        "tables": used,
        "unused": unused,
        "peels": peels,
        "papers_data": papers and (years[0], years[-1]) == _PAPER_YEARS,
        "samples": from_samples,
        "predation": with_predation,
        "skipped": skipped,
        "notes": notes,
    }


def _notes(
    settings: MackerelSettings, data: xr.Dataset, tables: dict[str, xr.Dataset], context: Context
) -> list[str]:
    notes = []
    closed = data["catch_upper"].values == 0
    gaps = {
        "no age samples in {}": np.isnan(data["catch_at_age"].values).all(axis=1) & ~closed,
        "the fishery was closed in {}, so F is zero and any age samples are left out": closed,
    }
    notes += [text.format(spans(data["year"].values[where])) for text, where in gaps.items() if where.any()]
    if "natural_mortality" in tables:
        notes.append("M comes from inputs.natural_mortality, and not from the setting")
    if (first_age := int(data["age"][0])) != 1:
        notes.append(f"recruits are of age {first_age}, but are related to the SSB of the year before")
    own = context.origin.get("catch_at_age") == "user"
    if own and not tables.keys() & {
        "catch_bounds",
        "canadian_catch",
    }:
        notes.append("the catch bounds add the allowances of mackerel.bounds to the landings")
    if (
        own
        and settings.projection.missing_catch
        and context.origin.get("landings") == "bundled"
        and data["us_landings"][-1].notnull()
    ):
        notes.append(
            "the projections add Canadian and US mackerel catch outside the TAC: for another stock, set "
            "mackerel.projection.missing_catch"
        )
    return notes
