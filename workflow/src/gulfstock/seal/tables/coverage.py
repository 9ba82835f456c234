"""Whether the tables, taken together, cover the fit."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.notices import Notice, note, spans, verbatim
from gulfstock.seal.settings.model import ModelSettings
from gulfstock.seal.tables.data import fitted_years, model_data

FEWEST_YEARS = 3
MOST_YEARS = 300  # the dense metric grows with the square of the years


def faults(tables: Mapping[str, xr.Dataset], settings: ModelSettings, files: Mapping[str, str]) -> list[str]:
    """What prevents a fit."""
    years = fitted_years(tables["removals"], settings)
    if not FEWEST_YEARS <= len(years) <= MOST_YEARS:
        return [
            f"{files['removals']}: a fit needs {FEWEST_YEARS} to {MOST_YEARS} years, not "
            f"{years.start} to {years.stop - 1} (see model.first_year and last_year)"
        ]
    found, period = [], spans(years)
    if absent := np.setdiff1d(years, tables["removals"]["year"]).tolist():
        found.append(f"{files['removals']}: no rows for {spans(absent)}, and the fit covers {period}")
    elif not (tables["removals"]["reported"].sel(year=list(years)).round() > 0).any():
        found.append(f"{files['removals']}: nothing is reported in {period}, and the model needs one source")
    if not np.isin(tables["pup_production"]["year"], years).any():
        found.append(f"{files['pup_production']}: no survey in {period}, and the fit needs one for its scale")
    if "ice" in tables and "ice_survival" in tables:
        found.append(f"{files['ice_survival']}: it takes the place of ice charts, so set inputs.ice to null")
    return found


def notes(tables: Mapping[str, xr.Dataset], settings: ModelSettings) -> list[Notice]:
    """What the fit leaves out or fills in."""
    years = fitted_years(tables["removals"], settings)
    data = model_data({name: table for name, table in tables.items() if name != "ice"}, settings)
    found = [
        note("seal.outside", table=verbatim(name), years=outside, period=years)
        for name in ("pup_production", "pregnancy", "age_composition")
        if name in tables and (outside := np.setdiff1d(tables[name]["year"], years).tolist())
    ]
    if "pregnancy" in tables:
        young = tables["pregnancy"]["age"] < settings.first_breeding_age
        if tables["pregnancy"]["pregnant"].where(young).sum() > 0:
            found.append(note("seal.too_young", age=settings.first_breeding_age))
    if "climate_index" in tables:
        known = tables["climate_index"]["climate_index"].dropna("year")["year"]
        needed = np.union1d(
            data["year"] - settings.survival_climate_lag, data["state_year"] - settings.fecundity_climate_lag
        )
        covered = known.values[:, None] + np.arange(settings.climate_years)
        if absent := np.setdiff1d(needed, covered).tolist():
            found.append(note("seal.no_climate", years=absent))
    if "ice_survival" in tables and (absent := np.setdiff1d(years, tables["ice_survival"]["year"]).tolist()):
        found.append(note("seal.no_ice_survival", years=absent))
    if "pymc_model" in tables:
        found.append(note("seal.own_model"))
    if not settings.density_unit and (unit := float(data["density_unit"])) != 1e6:
        found.append(note("seal.unit", unit=unit))
    return found
