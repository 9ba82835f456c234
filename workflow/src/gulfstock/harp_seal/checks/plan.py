"""Which refits the settings ask for and the tables allow."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from pydantic import ValidationError

from gulfstock.errors import InputError
from gulfstock.harp_seal import coverage
from gulfstock.harp_seal.checks.settings import ChecksSettings, Variant
from gulfstock.harp_seal.data import fitted_years
from gulfstock.harp_seal.fit_settings import ModelSettings
from gulfstock.harp_seal.priors import Priors
from gulfstock.settings import merge


def overridden(variant: Variant, model: ModelSettings, priors: Priors) -> tuple[ModelSettings, Priors]:
    """The base case's settings under a variant's overrides."""
    return (
        ModelSettings.model_validate(merge(model.model_dump(), variant.model)),
        Priors.model_validate(merge(priors.model_dump(), variant.priors)),
    )


def _variant_faults(
    variant: Variant,
    model: ModelSettings,
    priors: Priors,
    tables: Mapping[str, xr.Dataset],
    files: Mapping[str, str],
) -> list[str]:
    try:
        changed, _ = overridden(variant, model, priors)
    except ValidationError as error:
        section = "priors" if error.title == Priors.__name__ else "model"
        return [f"{'.'.join(map(str, (section, *e['loc'])))}: {e['msg']}" for e in error.errors()]
    found = coverage.faults(tables, changed, files)
    if not {area.ice for area in changed.areas.values()} <= {area.ice for area in model.areas.values()}:
        found.append("model.pupping_areas names an ice area that the base case lacks")
    if variant.young_share and variant.young_share.source not in tables["removals"]["source"].values:
        found.append(f"the removals have no source {variant.young_share.source}")
    return found


def plan_refits(
    checks: ChecksSettings,
    model: ModelSettings,
    priors: Priors,
    tables: Mapping[str, xr.Dataset],
    files: Mapping[str, str],
) -> dict[str, Any]:
    """The `variants` and `hindcasts` to fit, and those `skipped`. A user's faulty variant is an error."""
    variants, hindcasts, skipped, faults = [], {}, {}, []
    usual = ChecksSettings().variants
    for name, variant in checks.variants.items():
        if variant is None:
            continue
        found = _variant_faults(variant, model, priors, tables, files)
        if not found:
            variants.append(name)
        elif variant == usual.get(name):
            skipped[f"variant {name}"] = found[0]
        else:
            faults += [f"harp_seal.checks.variants.{name}: {fault}" for fault in found]
    if faults:
        raise InputError(faults)
    years = fitted_years(tables["removals"], model)
    surveys = np.intersect1d(tables["pup_production"]["year"], years).tolist()
    cuts = {f"surveys_{n}": (surveys[-min(n, len(surveys))], False) for n in checks.hindcast_surveys}
    cuts |= {f"years_{n}": (years.stop - n, True) for n in checks.hindcast_years}
    for name, (from_year, samples) in cuts.items():
        if from_year > surveys[0]:
            hindcasts[name] = {"from_year": from_year, "samples": samples}
        else:
            skipped[f"hindcast {name}"] = "no pup survey would be left"
    if not checks.refits:
        return {"variants": [], "hindcasts": {}, "skipped": {}}
    return {"variants": variants, "hindcasts": hindcasts, "skipped": skipped}
