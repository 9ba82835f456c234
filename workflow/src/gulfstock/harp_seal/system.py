"""The harp seal tables, and the checks across them that run before any job."""

from typing import Any

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.harp_seal import coverage
from gulfstock.harp_seal import tables as read
from gulfstock.harp_seal.advice import system as advice
from gulfstock.harp_seal.checks.plan import plan_refits
from gulfstock.harp_seal.data import fitted_years
from gulfstock.harp_seal.settings import HarpSealSettings
from gulfstock.inputs import Context, Input


def inputs(settings: HarpSealSettings) -> dict[str, Input]:
    model = settings.model
    return {
        "pup_production": Input(
            read.read_pup_production, "harp_seal/pup_production.csv", options={"areas": list(model.areas)}
        ),
        "pregnancy": Input(read.read_pregnancy, "harp_seal/pregnancy.csv", required=False),
        "age_composition": Input(read.read_age_composition, "harp_seal/age_composition.csv", required=False),
        "removals": Input(
            read.read_removals,
            "harp_seal/removals.csv",
            options={"sources": list(model.sources), "levels": list(model.uncertainty)},
        ),
        "ice": advice.ice_input(),
        "climate_index": Input(read.read_climate_index, required=False),
    }


def check(settings: HarpSealSettings, tables: dict[str, xr.Dataset], context: Context) -> dict[str, Any]:
    if faults := coverage.faults(tables, settings.model, context.files):
        raise InputError(faults)
    facts = advice.check(settings, tables, context, fitted_years(tables["removals"], settings.model))
    refits = plan_refits(settings.checks, settings.model, settings.priors, tables, context.files)
    return {
        **facts,
        **refits,
        "skipped": facts["skipped"] | refits["skipped"],
        "notes": coverage.notes(tables, settings.model) + facts["notes"],
    }
