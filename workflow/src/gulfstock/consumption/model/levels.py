"""A predator's levels (colony, stage, herd, sex, age), and the cells that they make."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from gulfstock.consumption.model.equations import stable_shares
from gulfstock.consumption.settings import Label, Predator
from gulfstock.errors import InputError
from gulfstock.io.names import fold

Levels = Mapping[str, Sequence[Label]]


def spelling(label: object) -> str:
    """The form in which labels are matched: `Cape St. Mary's` is `cape_st_marys`, and `30+` is `30`."""
    return "_".join(re.findall(r"[^\W_]+", fold(re.sub("['’]", "", str(label)))))


def spellings(labels: Sequence[Label], aliases: Mapping[str, Label]) -> dict[str, Label]:
    """Each accepted spelling, with the label that it stands for."""
    own = {spelling(label): label for label in labels}
    others = {spelling(alias): own[spelling(to)] for alias, to in aliases.items() if spelling(to) in own}
    return others | own


def cells(levels: Levels, where: Levels) -> xr.DataArray:
    """Which cells have the labels that ``where`` lists."""
    chosen = xr.DataArray(np.ones([len(labels) for labels in levels.values()], bool), dims=list(levels))
    for name, wanted in where.items():
        if name not in levels:
            raise InputError(f"`where` names the level {name}, which the predator does not have")
        have = [spelling(label) for label in levels[name]]
        if unknown := [str(label) for label in wanted if spelling(label) not in have]:
            known = ", ".join(map(str, levels[name]))
            raise InputError(f"`where` names {name} {', '.join(unknown)}, but its labels are {known}")
        chosen = chosen & xr.DataArray(np.isin(have, [spelling(label) for label in wanted]), dims=name)
    return chosen


def describe(levels: Levels, chosen: xr.DataArray) -> str:
    """The labels that some cells have, leaving out a level when they have them all."""
    parts = []
    for name, labels in levels.items():
        among = chosen.any([dim for dim in chosen.dims if dim != name]).values
        if not among.all():
            parts.append(f"{name} {', '.join(str(labels[i]) for i in np.flatnonzero(among).tolist())}")
    if parts or chosen.all():
        return " and ".join(parts) or "any level"
    first = np.argwhere(chosen.transpose(*levels).values)[0]
    return " and ".join(f"{name} {levels[name][i]}" for name, i in zip(levels, first, strict=True))


def align(table: xr.Dataset, levels: Levels, aliases: Mapping[str, Label]) -> tuple[xr.Dataset, list[str]]:
    """A table with its levels in the declared order and NaN where it has none, and the labels left over."""
    extra = []
    for name in levels.keys() & table.dims:
        known = spellings(levels[name], aliases)
        found = [known.get(spelling(label)) for label in table[name].values]
        extra += [
            f"{name} {given}" for given, to in zip(table[name].values, found, strict=True) if to is None
        ]
        kept = [i for i, label in enumerate(found) if label is not None]
        places = [levels[name].index(found[i]) for i in kept]
        if len(set(places)) < len(places):
            raise InputError(f"its table spells one label of {name} in two ways")
        table = table.isel({name: kept}).assign_coords({name: np.array(places, int)})
        table = table.reindex({name: range(len(levels[name]))}).drop_vars(name)
    return table, sorted(extra)


def ages(levels: Levels) -> np.ndarray:
    labels = [spelling(label) for label in levels.get("age", ())]
    if not labels or not all(label.isdecimal() for label in labels):
        raise InputError("it needs a level `age` whose labels are whole years")
    return np.array([int(label) for label in labels])


def by_label(name: str, levels: Levels, values: Mapping, setting: str) -> np.ndarray:
    given = {spelling(label): value for label, value in values.items()}
    if missing := [str(label) for label in levels[name] if spelling(label) not in given]:
        raise InputError(f"`{setting}` has no value for {name} {', '.join(missing)}")
    return np.array([given[spelling(label)] for label in levels[name]])


def split(predator: Predator, levels: Levels, lacking: set[str]) -> xr.DataArray:
    """Each cell's multiple of an amount that is not given by level, over the levels that can be split."""
    shares = xr.DataArray(1.0)
    if (structure := predator.stable_structure) and {"sex", "age"} <= lacking:
        years = ages(levels)
        if len(years) < 2 or (np.diff(years) != 1).any():
            raise InputError("`stable_structure` needs two or more consecutive ages")
        survival = by_label("sex", levels, structure.survival, "stable_structure.survival")
        shares = xr.DataArray(stable_shares(survival, structure.young, years), dims=("sex", "age"))
    for name in levels:
        if name in lacking and name not in shares.dims and (given := predator.split.get(name)):
            shares = shares * xr.DataArray(by_label(name, levels, given, "split"), dims=name)
    return shares
