"""What EwE makes of a model's inputs, where Rpath and tidy tables take them as they stand."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.food_web.model.flows import EWE, RULES, VARIABLES, new_model
from gulfstock.food_web.model.units import in_unit
from gulfstock.food_web.tables.formats.ewe_units import Units
from gulfstock.food_web.tables.formats.roster import Roster, ignored
from gulfstock.notices import Notice, noticed, verbatim, warning

_ACCUMULATION = ["accumulation", "accumulation_rate"]
_MIGRATION = ["immigration", "emigration", "emigration_rate"]


def yearly(arrays: Mapping[str, Any], units: Units) -> dict[str, np.ndarray]:
    """The arrays with every rate and flow per year."""
    factor = units.in_a_year or 1
    return {
        name: np.array(values, dtype=float) * (factor if VARIABLES[name][2].endswith("/year") else 1)
        for name, values in arrays.items()
    }


def ewe_model(
    groups: Roster,
    kinds: Sequence[str],
    fleets: Roster,
    arrays: Mapping[str, np.ndarray],
    is_stage: np.ndarray,
    units: Units,
    unused: Sequence[Notice],
) -> xr.Dataset:
    """The model that EwE would balance, from `yearly` arrays.

    A pool's stored accumulation is a surplus that EwE worked out, and its immigration repeats its import.
    A stage's accumulation shapes the population's ages, and is no use of the stage's production.
    """
    is_pool, zeros = np.array(kinds) == "detritus", np.zeros(len(groups))
    arrays = dict.fromkeys(_ACCUMULATION + _MIGRATION, zeros) | dict(arrays)
    growing = is_stage & np.any([arrays[name] != 0 for name in _ACCUMULATION], axis=0)
    if growing.any():
        unused = [*unused, ignored("food_web.stage_accumulation", np.array(groups.names)[growing])]
    left_out = dict.fromkeys(_ACCUMULATION, is_pool | is_stage) | dict.fromkeys(_MIGRATION, is_pool)
    for name, where in (left_out | {"detritus_import": ~is_pool}).items():
        arrays[name] = np.where(where, 0, arrays[name])
    arrays["ee"] = np.where(is_pool, np.nan, arrays["ee"])
    model = new_model(groups.names, kinds, fleets.names, unused=unused, **arrays)
    if units.in_a_year is None:
        model.attrs |= noticed(model, warning("food_web.time_unit", unit=verbatim(units.time)))
    return in_unit(model, units.biomass).assign_attrs({RULES: EWE})
