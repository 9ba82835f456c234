"""`gulfstock ecopath`: balance a model file or folder."""

import sys
from pathlib import Path

import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import unused_warnings
from gulfstock.food_web.model.plausibility import accumulating
from gulfstock.food_web.model.units import TONNES_PER_KM2, biomass_unit
from gulfstock.food_web.settings import SeriesSettings
from gulfstock.food_web.tables.ewe_history import ewe_rows
from gulfstock.food_web.tables.formats.ewe_series import FAULTS
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.io.output import csv_text
from gulfstock.notices import Notice, Severity, note, notices_of, verbatim


def _series(model: xr.Dataset) -> list[Notice]:
    """What a run would refuse or pass over in the model's own series."""
    try:
        return [note("food_web.unused", feature=one) for one in ewe_rows(model, None, 1, SeriesSettings())[1]]
    except InputError as error:
        faults = model.attrs.get(FAULTS, "").splitlines() or error.faults
        return [note("food_web.unread_series", fault=verbatim(fault)) for fault in faults]


def ecopath(path: Path) -> None:
    """Print each group's trophic level, biomass and EE as CSV, and warnings on standard error."""
    model = balance(read_model(path, neighbours=True))
    columns = {name: model[name].values for name in ("group", "trophic_level", "biomass", "ee")}
    sys.stdout.write(csv_text(pd.DataFrame(columns).round({"trophic_level": 10, "ee": 12})))
    if (unit := biomass_unit(model)) not in TONNES_PER_KM2:
        print(f"Note: {note('food_web.own_unit', unit=verbatim(unit))}", file=sys.stderr)
    for notice in [
        *notices_of(model, Severity.WARNING),
        *accumulating(model),
        *unused_warnings(model),
        *_series(model),
    ]:
        print(f"Warning: {notice}", file=sys.stderr)
