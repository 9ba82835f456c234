"""The mackerel system: its tables, its checks of them before any job, its findings and its stages."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock import system
from gulfstock.consumption.system import ConsumptionFindings
from gulfstock.errors import InputError, placed
from gulfstock.fish.censored.model.observations import FEWEST_YEARS, check_zeros, shortfalls
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.censored.settings import PredationSettings
from gulfstock.fish.censored.tables.readers import read, read_index
from gulfstock.fish.strategies.indices import rule_faults
from gulfstock.mackerel.samples import system as samples
from gulfstock.mackerel.settings import MackerelSettings
from gulfstock.mackerel.tables.data import select
from gulfstock.mackerel.tables.readers import SCHEMAS
from gulfstock.notices import Notice, Severity, note, notices_of
from gulfstock.system import Context, Findings, Input, Skip, System, Tables

_NOT_BUNDLED = ("catch_weight_at_age", "natural_mortality", "catch_bounds", "canadian_catch", "us_catch")
_PAPER_YEARS = (1968, 2020)


class Stage(system.Stage):
    PROJECTIONS = "mackerel.projections"
    STRATEGIES = "mackerel.strategies"
    PEELS = "mackerel.peels"
    PREDATION = "mackerel.predation"
    FROM_SAMPLES = samples.FROM_SAMPLES


class MackerelFindings(Findings):
    #: The tables that go to the fit, some of them perhaps built from samples.
    tables: list[str]
    peels: list[int]
    #: Whether the data are the paper's, so that the results can be set beside it.
    papers_data: bool
    samples: samples.SampleFindings


class Mackerel(System[MackerelSettings, MackerelFindings]):
    findings, stages = MackerelFindings, Stage

    def tables(self, settings: MackerelSettings) -> dict[str, Input]:
        """None is required here: samples can stand for a table, and `check` says what is lacking."""
        bundled = {name: f"mackerel/{name}.csv" for name in SCHEMAS if name not in _NOT_BUNDLED}
        own = {
            name: Input(read, bundled.get(name), required=False, options={"schema": schema})
            for name, schema in SCHEMAS.items()
        }
        index = replace(own["egg_index"], read=read_index, options={"fleet": settings.index_fleet})
        return own | {"egg_index": index} | samples.INPUTS

    def check(self, settings: MackerelSettings, tables: Tables, context: Context) -> MackerelFindings:
        sampled, tables = samples.check(settings.samples, tables, context)
        data, unused = select(tables, settings, context.files, settings.own), sampled.unused
        if context.origin.get("landings") == "bundled" and data["us_landings"][-1].isnull():
            # The bounds are given and the bundled landings stop short, so they serve nothing.
            unused = [*unused, "landings"]
        years, ages = (range(int(data[dim][0]), int(data[dim][-1]) + 1) for dim in ("year", "age"))
        with placed("mackerel."):
            structure(ages, settings.fit)
            check_zeros(data, settings.fit)
        span = settings.reference.recruitment_years
        if span and not (span[0] in years and span[1] in years):
            raise InputError(
                f"mackerel.reference.recruitment_years must lie within {years[0]} to {years[-1]}"
            )

        skipped = []
        if settings.projection.missing_catch and data["us_landings"][-1].isnull():
            skipped.append(Skip(Stage.PROJECTIONS, note("mackerel.no_landings", year=years[-1])))
            if settings.strategies:
                skipped.append(Skip(Stage.STRATEGIES, skipped[-1].reason))
        _check_strategies(settings, data, "catch_bounds" in tables)
        asked = range(1, min(settings.diagnostics.peels, len(years) - FEWEST_YEARS) + 1)
        peels = [peel for peel in asked if not shortfalls(data.isel(year=slice(-peel)))]
        if len(peels) < settings.diagnostics.peels:
            skipped.append(Skip(Stage.PEELS, note("fish.few_peels", count=len(peels))))
        skipped += sampled.skipped
        if reason := why_no_predation(settings.predation, years, ages, context):
            skipped.append(Skip(Stage.PREDATION, reason))
        used = [
            name for name in SCHEMAS if name in tables and (name not in unused or name in sampled.rebuilt)
        ]
        papers = not (settings.own or sampled.rebuilt) and all(
            context.origin[name] != "user" for name in used
        )
        return MackerelFindings(
            skipped=skipped,
            notes=[*_notes(settings, data, tables, context), *sampled.notes],
            unused=unused,
            tables=used,
            peels=peels,
            papers_data=papers and (years[0], years[-1]) == _PAPER_YEARS,
            samples=sampled,
        )


def _check_strategies(settings: MackerelSettings, data: xr.Dataset, bounds_given: bool) -> None:
    if not settings.strategies:
        return
    years = data["year"].values
    model = as_model(data, structure(data["age"].values.tolist(), settings.fit), settings.fit)
    faults = rule_faults("mackerel.strategies", settings.strategies.rules, model, int(years[0]))
    for name, one in settings.strategies.models.items():
        place, (first, last) = f"mackerel.strategies.models.{name}", one.recruitment_years or years[[0, -1]]
        if not years[0] <= first <= last - 2 <= years[-1] - 2:
            faults.append(
                f"{place}.recruitment_years: must span 3 years or more of {years[0]} to {years[-1]}"
            )
        if one.refit and one.refit.us_share and bounds_given:
            faults.append(
                f"{place}.refit.us_share: the bounds are given as a table, so they have no US share"
            )
        if (one.us_share or one.us_copies) and not settings.projection.missing_catch:
            faults.append(f"{place}: says how the US catches, but projection.missing_catch is null")
    if faults:
        raise InputError(faults)


def why_no_predation(
    settings: PredationSettings, years: range, ages: range, context: Context
) -> Notice | None:
    if len(settings.selectivity) > len(ages):
        raise InputError(
            f"mackerel.predation.selectivity: has {len(settings.selectivity)} values for {len(ages)} ages"
        )
    if not settings.enabled:
        return note("turned_off")
    if "consumption" not in context.systems:
        return note("mackerel.no_consumption")
    if "mackerel" in context.own and "consumption" not in context.own:
        return note("consumption.other_stock")
    eaten = context.found(ConsumptionFindings)
    covered = len(set(eaten.total_years if eaten else ()) & set(years))
    if covered < max(settings.min_coverage * len(years), 3):
        return note("mackerel.little_consumption", covered=covered, years=len(years))
    return None


def _notes(
    settings: MackerelSettings, data: xr.Dataset, tables: Tables, context: Context
) -> Iterator[Notice]:
    years, closed = data["year"].values, data["catch_upper"].values == 0
    if (unsampled := np.isnan(data["catch_at_age"].values).all(axis=1) & ~closed).any():
        yield note("fish.no_samples", years=years[unsampled])
    if closed.any():
        yield note("fish.closed", years=years[closed])
    if "natural_mortality" in tables:
        yield note("fish.mortality_table")
    if (first_age := int(data["age"][0])) != 1:
        yield note("fish.lag", age=first_age)
    if settings.own and "fecundity_at_age" not in tables:
        yield note("fish.index_of_biomass")
    if settings.own and settings.fit.spawning_time == 0.5:
        yield note("fish.spawns_at_mid_year")
    yield from notices_of(data, Severity.WARNING)


SYSTEM = Mackerel()
