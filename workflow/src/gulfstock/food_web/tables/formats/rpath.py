"""Rpath's parameter files: the model, diet, pedigree, stanza groups and stanzas."""

from collections.abc import Mapping
from itertools import compress

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import PEDIGREE_PARAMETERS, new_model
from gulfstock.food_web.tables.formats.roster import (
    Roster,
    Source,
    as_grid,
    ignored,
    mixotrophs_as_consumers,
    place_of,
    read_diet_matrix,
    read_labelled,
)
from gulfstock.food_web.tables.formats.stanzas import Stanzas, fill_stages
from gulfstock.io.table import Column, Schema, faults, read_table
from gulfstock.io.values import is_missing

_DETRITUS, _FLEET = 2, 3
_UNKNOWNS = {"biomass": "B", "pb": "PB", "qb": "QB", "ee": "EE", "pq": "ProdCons"}
_AMOUNTS = {"accumulation": "BioAcc", "unassimilated": "Unassim", "detritus_import": "DetInput"}
_MODEL = [
    Column("Type", min=0, max=_FLEET),
    *(Column(name, aliases=[title], missing=True) for name, title in (_UNKNOWNS | _AMOUNTS).items()),
]
_PEDIGREE = [
    Column(name, aliases=["B"] * (name == "biomass"), min=0, missing=True) for name in PEDIGREE_PARAMETERS[:4]
]
_POPULATIONS = Schema(
    [
        Column("StGroupNum", "integer"),
        Column("StanzaGroup", "text"),
        Column("VBGF_Ksp", above=0),
        Column("VBGF_d", above=0, missing=True, optional=True, default=np.nan),
        Column("BAB", missing=True, optional=True, default=np.nan),
    ],
    key=["StGroupNum"],
)
_STAGES = Schema(
    [
        Column("StGroupNum", "integer"),
        Column("Group", "text"),
        Column("First", "integer", min=0),
        Column("Z", above=0),
        Column("Leading", "text", choices={"TRUE": ["T", "1", "vrai"], "FALSE": ["F", "0", "faux"]}),
    ],
    key=["StGroupNum", "First"],
)


def _has_values(source: Source) -> bool:
    """Rpath gives a model with no stanzas a row of NA and 0 in each of their tables."""
    rows = [row for row in as_grid(source).rows if any(row)]
    if not rows:
        return False
    named = [bool(title) for title in rows[0]]  # R's row names have no title
    return any(not is_missing(cell) and cell != "0" for row in rows[1:] for cell in compress(row, named))


def _fill_stanzas(tables: Mapping[str, Source], groups: Roster, arrays: dict[str, np.ndarray]) -> list[str]:
    """Work out every stage that does not lead, as Rpath does, and return the populations' names."""
    present = [role for role in ("stanzas", "stanza groups") if role in tables and _has_values(tables[role])]
    if len(present) == 1:
        raise InputError(
            f"{place_of(tables[present[0]])}: needs both the stanzas file and the stanza groups file"
        )
    if not present:
        return []
    populations = read_table(tables["stanza groups"], _POPULATIONS).fillna({"VBGF_d": 2 / 3, "BAB": 0})
    stages = read_table(tables["stanzas"], _STAGES)
    stages["position"] = groups.locate(stages, "Group")
    leaders = (stages["Leading"] == "TRUE").groupby(stages["StGroupNum"]).transform("sum")
    listed = stages["StGroupNum"].isin(populations["StGroupNum"])
    problems = faults(stages, leaders != 1, "Leading", "exactly one stanza of a population must lead")
    if problems := problems + faults(stages, ~listed, "StGroupNum", "is not in the stanza groups file"):
        raise InputError(problems)
    arrays["pb"][stages["position"]] = stages["Z"]
    names = []
    for number, own in stages.groupby("StGroupNum"):
        row = populations.set_index("StGroupNum").loc[number]
        leader = int(own["position"][own["Leading"] == "TRUE"].iloc[0])
        positions, months = own["position"].tolist(), own["First"].tolist()
        stanzas = Stanzas(
            row.StanzaGroup, positions, months, leader, leader, row.VBGF_Ksp, row.BAB, row.VBGF_d
        )
        fill_stages(stanzas, arrays, keep_given=False)
        names.append(row.StanzaGroup)
    return names


def _pedigree(source: Source, groups: Roster, fleets: Roster, catch: np.ndarray) -> np.ndarray:
    """Each input's range. A group's catch takes its fleets' ranges, weighted by what they catch."""
    frame = read_labelled(source, _PEDIGREE)
    frame = frame[frame["group"].map(lambda name: fleets.find(name) is None).astype(bool)]
    rows = groups.locate(frame, "group")
    ranges = np.full((len(groups), len(PEDIGREE_PARAMETERS)), np.nan)
    ranges[rows, :4] = frame[list(PEDIGREE_PARAMETERS[:4])]
    by_fleet = frame.iloc[:, 5:].fillna(0).to_numpy(dtype=float)
    if by_fleet.shape[1] == len(fleets):
        weighted, total = (by_fleet * catch[rows]).sum(axis=1), catch[rows].sum(axis=1)
        ranges[rows, 4] = np.divide(weighted, total, out=np.full(len(rows), np.nan), where=total > 0)
    elif by_fleet.size:
        raise InputError(
            f"{place_of(source)}: after Diet there must be a column for each of {len(fleets)} fleets"
        )
    return ranges


def _by_position(frame: pd.DataFrame, place: str, pools: int, fleets: int) -> list[np.ndarray]:
    """Detritus fates, landings and discards. Rpath goes by these columns' order, whatever their names."""
    numbers = frame.iloc[:, len(_MODEL) + 1 :].fillna(0).to_numpy(dtype=float)
    if numbers.shape[1] != pools + 2 * fleets:
        raise InputError(
            f"{place}: has {numbers.shape[1]} columns after DetInput, and needs {pools + 2 * fleets}: "
            f"one for each of {pools} detritus pools, then landings and discards for {fleets} fleets"
        )
    return np.split(numbers, [pools, pools + fleets], axis=1)


def read_rpath(tables: Mapping[str, Source]) -> xr.Dataset:
    frame = read_labelled(tables["main"], _MODEL)
    is_fleet = (frame["Type"] == _FLEET).to_numpy()
    rule = "must be 0 (consumer), 1 (producer) or between them, 2 (detritus) or 3 (fleet)"
    if problems := faults(frame, (frame["Type"] > 1) & (frame["Type"] % 1 != 0), "Type", rule):
        raise InputError(problems)
    groups, fleets = Roster(frame["group"][~is_fleet]), Roster(frame["group"][is_fleet], "fleet")
    pools = int((frame["Type"] == _DETRITUS).sum())
    fate, landings, discards = _by_position(frame, place_of(tables["main"]), pools, len(fleets))
    frame = frame[~is_fleet]
    arrays = {
        **{name: frame[name].to_numpy(copy=True) for name in _UNKNOWNS},
        **{name: frame[name].fillna(0).to_numpy(copy=True) for name in _AMOUNTS},
        **read_diet_matrix(tables["diet"], groups),
        "accumulation_rate": np.zeros(len(groups)),
        "detritus_fate": fate[~is_fleet],
        "discard_fate": fate[is_fleet],
        "landings": landings[~is_fleet],
        "discards": discards[~is_fleet],
    }
    kinds, unused = mixotrophs_as_consumers(groups, frame["Type"].to_numpy(), arrays, scaled=True)
    if populations := _fill_stanzas(tables, groups, arrays):
        unused.append(ignored("food_web.stanza", populations))
    if "pedigree" in tables and _has_values(tables["pedigree"]):
        catch = arrays["landings"] + arrays["discards"]
        arrays["pedigree_range"] = _pedigree(tables["pedigree"], groups, fleets, catch)
    return new_model(groups.names, kinds, fleets.names, unused=unused, **arrays)
