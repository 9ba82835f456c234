"""The numbers at age of fitted herds, made into a predator's table of presampled abundance."""

from collections.abc import Iterable, Mapping

import numpy as np
import xarray as xr

from gulfstock.consumption.model.levels import ages, by_label, spelling, spellings
from gulfstock.consumption.model.quantities import QUANTITIES
from gulfstock.consumption.settings import Label, Predator
from gulfstock.errors import InputError
from gulfstock.notices import noticed, stand_in
from gulfstock.system import Tables


def matched(predator: Predator, herds: Iterable[str]) -> dict[Label, str | None]:
    """The fitted herd of each label of the level `herd`. Without labels, every herd is its own."""
    if not (labels := predator.declared_levels().get("herd")):
        return {herd: herd for herd in herds}
    known = spellings(labels, predator.aliases)
    found = {known.get(spelling(herd)): herd for herd in herds}
    return {label: found.get(label) for label in labels}


def _in_classes(numbers: xr.DataArray, predator: Predator) -> xr.DataArray:
    """Each age in the oldest of the predator's classes that it has reached."""
    if "age" not in (levels := predator.declared_levels()):
        return numbers.sum("age")
    classes = np.sort(ages(levels))
    reached = np.searchsorted(classes, numbers["age"].values, side="right") - 1
    member = xr.DataArray(reached[:, None] == np.arange(len(classes)), dims=("age", "class"))
    return xr.dot(numbers, member, dim="age").rename({"class": "age"}).assign_coords(age=classes)


def with_herds(
    name: str, predator: Predator, tables: Tables, herds: Mapping[str, xr.Dataset], last_year: int
) -> Tables:
    """The predator's tables, with `herds` up to `last_year` in place of the table that they replace.

    The herds are fitted apart, so any pairing of their draws will do. Each draw keeps its years and ages.
    """
    assert predator.fitted
    levels, group = predator.declared_levels(), name.replace("_", " ")
    own = {
        label: herds[str(herd)].sel(year=slice(last_year)) for label, herd in matched(predator, herds).items()
    }
    draws = min(herd.sizes["draw"] for herd in own.values())
    each = [_in_classes(herd["numbers"][{"draw": slice(draws)}], predator) for herd in own.values()]
    numbers = xr.concat(each, "herd", join="inner").assign_coords(herd=list(own))
    if not numbers.sizes["year"]:
        raise InputError(f"predator {name}: its fitted herds have no year in common")
    numbers = numbers if "herd" in levels else numbers.sum("herd")
    split = [level for level in predator.fitted.split if levels.get(level) and level not in numbers.dims]
    for level in split:
        shares = by_label(level, levels, predator.fitted.split[level], "fitted.split")
        numbers = numbers * xr.DataArray(shares.astype(numbers.dtype), {level: levels[level]})

    labels = [stand_in("consumption.assumed_split", group=group, levels=split)] if split else []
    after = {year for herd in own.values() for year in herd["year"].values[herd["projected"].values > 0]}
    if projected := sorted(after & set(numbers["year"].values)):
        labels.append(stand_in("consumption.projected", group=group, years=projected))
    unit = QUANTITIES["abundance"].units.get(predator.declared_parameters()["abundance"].unit or "", 1)
    table = xr.Dataset({"value": numbers / unit}, attrs=noticed(*own.values(), *labels))
    return {**tables, predator.fitted.table: table}
