"""Whether the tables, taken together, cover the fit."""

from collections.abc import Iterable, Mapping
from itertools import groupby

import numpy as np
import xarray as xr

from gulfstock.harp_seal.data import fitted_years, model_data
from gulfstock.harp_seal.fit_settings import ModelSettings

FEWEST_YEARS = 3
MOST_YEARS = 300  # the dense metric grows with the square of the years


def spans(years: Iterable[int]) -> str:
    """Rising years written as "1951-1968, 2023"."""
    runs = [[year for _, year in run] for _, run in groupby(enumerate(years), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def faults(tables: Mapping[str, xr.Dataset], settings: ModelSettings, files: Mapping[str, str]) -> list[str]:
    """What prevents a fit."""
    years = fitted_years(tables["removals"], settings)
    if not FEWEST_YEARS <= len(years) <= MOST_YEARS:
        return [
            f"{files['removals']}: a fit needs {FEWEST_YEARS} to {MOST_YEARS} years, not "
            f"{years.start} to {years.stop - 1} (see harp_seal.model.first_year and last_year)"
        ]
    found, period = [], spans(years)
    if absent := np.setdiff1d(years, tables["removals"]["year"]).tolist():
        found.append(f"{files['removals']}: no rows for {spans(absent)}, and the fit covers {period}")
    elif not (tables["removals"]["reported"].sel(year=list(years)).round() > 0).any():
        found.append(f"{files['removals']}: nothing is reported in {period}, and the model needs one source")
    if not np.isin(tables["pup_production"]["year"], years).any():
        found.append(f"{files['pup_production']}: no survey in {period}, and the fit needs one for its scale")
    return found


def notes(tables: Mapping[str, xr.Dataset], settings: ModelSettings) -> list[str]:
    """What the fit leaves out or fills in."""
    years = fitted_years(tables["removals"], settings)
    data = model_data({name: table for name, table in tables.items() if name != "ice"}, settings)
    found = [
        f"{name}: {spans(outside)} left out, as the fit covers {spans(years)}"
        for name in ("pup_production", "pregnancy", "age_composition")
        if name in tables and (outside := np.setdiff1d(tables[name]["year"], years).tolist())
    ]
    if "pregnancy" in tables:
        young = tables["pregnancy"]["age"] < settings.first_breeding_age
        if tables["pregnancy"]["pregnant"].where(young).sum() > 0:
            found.append(
                f"pregnancy: pregnant females younger than {settings.first_breeding_age} are left out"
            )
    if "climate_index" in tables:
        known = tables["climate_index"]["climate_index"].dropna("year")["year"]
        needed = np.union1d(
            data["year"] - settings.survival_climate_lag, data["state_year"] - settings.fecundity_climate_lag
        )
        if absent := np.setdiff1d(needed, known).tolist():
            found.append(f"climate_index: taken as 0 in {spans(absent)}")
    if not settings.density_unit and (unit := float(data["density_unit"])) != 1e6:
        found.append(f"the priors on N0 and phi are read in units of {unit:.0f} seals")
    return found
