"""What any herd's system declares: its tables, its checks of them, its findings and its stages."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from pydantic import BaseModel, ValidationError

from gulfstock import system
from gulfstock.errors import InputError, placed
from gulfstock.notices import Notice, note, verbatim
from gulfstock.seal.settings.checks import Variant, overridden
from gulfstock.seal.settings.model import ModelSettings
from gulfstock.seal.settings.priors import Priors
from gulfstock.seal.settings.section import SealSettings
from gulfstock.seal.tables import coverage, readers
from gulfstock.seal.tables.data import fitted_years
from gulfstock.seal.tables.readers import Choices
from gulfstock.settings import dug
from gulfstock.system import Context, Findings, Input, Skip, Tables

_LEVELS = {"high": ("élevée", "élevé"), "moderate": ("modérée", "modéré"), "low": ("faible",)}


class Stage(system.Stage):
    HARVEST = "seal.harvest"
    DECLINING_ICE = "seal.declining_ice"
    VARIANT = "seal.variant"
    HINDCAST = "seal.hindcast"


class Cut(BaseModel):
    """A hindcast leaves out the pup surveys from this year on, and perhaps the samples too."""

    from_year: int
    samples: bool


class SealFindings(Findings):
    #: The sweeps and refits to run.
    ice_scenarios: list[str]
    variants: list[str]
    hindcasts: dict[str, Cut]
    #: The readings that differ from the base case, each with whether it needs a fit of its own.
    readings: dict[str, bool]


def inputs(model: ModelSettings, spellings: Choices) -> dict[str, Input]:
    """A herd's tables, none of them bundled. ``spellings`` has other names of its areas and sources."""

    def choices(names: Iterable[str]) -> Choices:
        return {name: {**_LEVELS, **spellings}.get(name, ()) for name in names}

    removals = {"sources": choices(model.sources), "levels": choices(model.uncertainty)}
    return {
        "pup_production": Input(readers.read_pup_production, options={"areas": choices(model.areas)}),
        "pregnancy": Input(readers.read_pregnancy, required=False),
        "age_composition": Input(readers.read_age_composition, required=False),
        "removals": Input(readers.read_removals, options={**removals, "layout": model.removal_columns}),
        "ice_survival": Input(readers.read_ice_survival, required=False),
        "climate_index": Input(readers.read_climate_index, required=False),
        "pymc_model": Input(readers.read_pymc_model, required=False),
    }


def check(
    section: str, settings: SealSettings, tables: Tables, context: Context, no_trend: Notice | None
) -> SealFindings:
    """Check a herd whose settings stand under ``section``. ``no_trend`` is why its ice has no trend."""
    if faults := coverage.faults(tables, settings.model, context.files):
        raise InputError(faults)
    years, advice, skipped = fitted_years(tables["removals"], settings.model), settings.advice, []
    notes, scenarios = coverage.notes(tables, settings.model), list(advice.harvest.ice)
    if no_trend and "declining" in scenarios:
        scenarios.remove("declining")
        skipped.append(Skip(Stage.DECLINING_ICE, no_trend))
    source, shares = advice.projection.source, advice.projection.pupping_shares
    reported = tables["removals"]["reported"].sel(year=slice(years[0], years[-1])).round().sum("year")
    if source not in reported["source"].values[reported.values > 0]:
        scenarios = []
        skipped.append(Skip(Stage.HARVEST, note("seal.no_hunt", source=verbatim(source))))
    if scenarios and shares and not set(settings.model.areas) <= set(shares):
        notes.append(note("seal.fitted_shares"))
    with placed(f"{section}."):
        advice.harvest.levels(float(tables["pup_production"]["pups"].max()))
        variants, no_variants = _variants(settings, tables, context)
        readings = _readings(settings, tables, context)
    hindcasts, no_hindcasts = _hindcasts(settings, tables, years)
    refits = settings.checks.refits
    return SealFindings(
        skipped=skipped + no_variants + no_hindcasts if refits else skipped,
        notes=notes,
        ice_scenarios=scenarios,
        variants=variants if refits else [],
        hindcasts=hindcasts if refits else {},
        readings=readings if scenarios else {},
    )


def _variant_faults(
    variant: Variant, settings: SealSettings, tables: Tables, context: Context
) -> list[Notice]:
    try:
        changed, _ = overridden(variant, settings.model, settings.priors)
    except ValidationError as error:
        section = "priors" if error.title == Priors.__name__ else "model"
        return [verbatim(f"{'.'.join(map(str, (section, *e['loc'])))}: {e['msg']}") for e in error.errors()]
    found = list(map(verbatim, coverage.faults(tables, changed, context.files)))
    if not {area.ice for area in changed.areas.values()} <= {
        area.ice for area in settings.model.areas.values()
    }:
        found.append(note("seal.other_ice"))
    if variant.young_share and variant.young_share.source not in tables["removals"]["source"].values:
        found.append(note("seal.no_source", source=verbatim(variant.young_share.source)))
    return found


def _variants(settings: SealSettings, tables: Tables, context: Context) -> tuple[list[str], list[Skip]]:
    """A default variant that the tables cannot support is skipped. A user's is an error."""
    variants, skipped, faults, usual = [], [], [], type(settings.checks)().variants
    for name, variant in settings.checks.variants.items():
        if variant is None:
            continue
        if not (found := _variant_faults(variant, settings, tables, context)):
            variants.append(name)
        elif variant == usual.get(name):
            skipped.append(Skip(Stage.VARIANT, found[0], name))
        else:
            faults += [f"checks.variants.{name}: {fault}" for fault in found]
    if faults:
        raise InputError(faults)
    return variants, skipped


#: A reading gives other values for the base case's limits, so it may not change which limits there are.
_SHARED = ("harvest.ice", "harvest.percent_young", "objectives.fixed_levels", "projection.source")


def _reading_faults(name: str, settings: SealSettings, tables: Tables, context: Context) -> list[str]:
    try:
        changed = settings.under(name)
        changed.advice.harvest.levels(float(tables["pup_production"]["pups"].max()))
    except ValidationError as error:
        return [f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors()]
    except InputError as error:
        return list(error.faults)
    fixed = [key for key in _SHARED if dug(changed.advice, key) != dug(settings.advice, key)]
    refit = Variant(model=changed.model.model_dump())
    return [f"advice.{key} must stay as in the base case" for key in fixed] + [
        str(fault) for fault in _variant_faults(refit, settings, tables, context)
    ]


def _readings(settings: SealSettings, tables: Tables, context: Context) -> dict[str, bool]:
    names = [name for name, reading in settings.readings.items() if reading]
    if faults := [
        f"readings.{n}: {fault}" for n in names for fault in _reading_faults(n, settings, tables, context)
    ]:
        raise InputError(faults)
    found = {}
    for name in names:
        changed = settings.under(name)
        refit = (changed.model, changed.priors) != (settings.model, settings.priors)
        if refit or _in_effect(changed) != _in_effect(settings):
            found[name] = refit
    return found


def _in_effect(settings: SealSettings) -> dict[str, Any]:
    """The settings of the advice, less choices that need a change of regime or another source to matter."""
    idle = {
        "capacity": {"drawn_from"} if settings.advice.projection.regime_year is None else set(),
        "projection": {"other_removals"} if len(settings.model.sources) == 1 else set(),
    }
    return settings.advice.model_dump(exclude=idle)


def _hindcasts(settings: SealSettings, tables: Tables, years: range) -> tuple[dict[str, Cut], list[Skip]]:
    checks, surveys = settings.checks, np.intersect1d(tables["pup_production"]["year"], years).tolist()
    cuts = {
        f"surveys_{n}": Cut(from_year=surveys[-min(n, len(surveys))], samples=False)
        for n in checks.hindcast_surveys
    }
    cuts |= {f"years_{n}": Cut(from_year=years.stop - n, samples=True) for n in checks.hindcast_years}
    kept = {name: cut for name, cut in cuts.items() if cut.from_year > surveys[0]}
    return kept, [Skip(Stage.HINDCAST, note("seal.no_survey"), name) for name in cuts if name not in kept]
