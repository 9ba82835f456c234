"""The tables that Ecopath with Ecosim exports from its input screens."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import FLOW, RATE, Flows, new_model
from gulfstock.food_web.tables.formats.roster import (
    NAME,
    Roster,
    Source,
    as_grid,
    ignored,
    read_diet_matrix,
    read_labelled,
    spread,
    without_totals,
)
from gulfstock.io.names import fold
from gulfstock.io.table import Column, Schema, faults, read_table
from gulfstock.notices import noticed, warning


def _column(name: str, units: str, *titles: str, least: float | None = 0) -> Column:
    return Column(name, aliases=titles, min=least, missing=True, optional=True, default=np.nan, units=units)


_BASIC = Schema(
    [
        NAME,
        _column("area", "proportion fraction", "Hab area", "Habitat area"),
        Column("Biomass in habitat area", min=0, missing=True, units="t/km2 or g/m2"),
        _column("z", RATE, "Total mortality"),
        _column("pb", RATE, "Production / biomass"),
        _column("qb", RATE, "Consumption / biomass"),
        _column("ee", "1", "Ecotrophic efficiency"),
        _column("other_mortality", "proportion", "Other mortality"),
        _column("pq", RATE, "Production / consumption"),
        _column("unassimilated", "1", "Unassim. consumption", "Unassimil. / consumption"),
        _column("detritus_import", FLOW, "Detritus import"),
    ],
    ordered=True,
)
_OTHER_PRODUCTION = Schema(
    [
        NAME,
        _column("immigration", FLOW),
        _column("emigration", FLOW, least=None),
        _column("emigration_rate", RATE, least=None),
        _column(
            "accumulation", FLOW, "Biomass accumulation", "Biom. accumulation", "Biom. accumul.", least=None
        ),
        _column(
            "accumulation_rate",
            RATE,
            *("Biomass accumulation rate", "Biom. acc. rate", "Biom. accumul. rate", "BA rate"),
            least=None,
        ),
    ],
    ordered=True,
)


def _numbers(source: Source, frame: pd.DataFrame) -> list[str]:
    """The numbers that EwE prints before the names, by which the diet table names its predators."""
    rows, columns = frame.attrs["origin"].places["group"]
    printed = as_grid(source).cells[rows[frame.index], 0].tolist() if columns[0] == 1 else []
    whole = [re.sub(r"[.,]0+$", "", number) for number in printed]
    return whole or [str(number + 1) for number in range(len(frame))]


def _without_units(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.rename(columns=lambda title: re.sub(r"\s*\([^()]*/[^()]*\)$", "", title))


def _catches(tables: Mapping[str, Source], groups: Roster) -> tuple[Roster, dict[str, np.ndarray]]:
    frames = {
        role: _without_units(without_totals(read_labelled(tables[role]), groups))
        for role in ("landings", "discards", "discard mortality")
        if role in tables
    }
    fleets = Roster(dict.fromkeys(title for frame in frames.values() for title in frame.columns[1:]), "fleet")
    arrays = {
        role: spread(frame, groups, fleets, role == "discard mortality") for role, frame in frames.items()
    }
    dying = arrays.pop("discard mortality", 1)
    if "discards" in arrays:
        arrays["discards"] *= dying
    return fleets, arrays


def _fates(
    tables: Mapping[str, Source], groups: Roster, fleets: Roster, pools: Roster
) -> dict[str, np.ndarray]:
    arrays = {}
    for role, rows in (("detritus fate", groups), ("discard fate", fleets)):
        if role in tables:
            frame = without_totals(read_labelled(tables[role]), rows)
            exported = [title for title in frame if fold(title) in ("export", "exported")]
            arrays[role.replace(" ", "_")] = spread(frame.drop(columns=exported), rows, pools)
    named = pools.find("discards")
    if "discard fate" not in tables and named is not None:
        arrays["discard_fate"] = np.eye(len(pools))[[named] * len(fleets)]
    return arrays


def _other_production(source: Source, groups: Roster) -> dict[str, np.ndarray]:
    """EwE prints an amount and its rate side by side, and they are one flow."""
    frame = without_totals(read_table(source, _OTHER_PRODUCTION), groups)
    names = [column.name for column in _OTHER_PRODUCTION.columns[1:]]
    arrays = dict(zip(names, spread(frame, groups, Roster(names)).T, strict=True))
    for name in ("emigration", "accumulation"):
        arrays[f"{name}_rate"] = np.where(arrays[name] == 0, arrays[f"{name}_rate"], 0)
    return arrays


def _share_detritus(model: xr.Dataset) -> xr.Dataset:
    """With no table of fates, share detritus by each pool's need. No living group is affected."""
    flows = Flows.of(balance(model))
    pools = ~flows.living
    outside = flows.detritus_import[pools] + flows.discards.sum(axis=0) @ flows.discard_fate
    need = np.maximum(flows.used[pools] - outside, 0)
    if need.any():
        model["detritus_fate"].values[flows.living] = need / need.sum()
    return model.assign_attrs(noticed(model, warning("food_web.no_fate")))


def read_ewe_tables(tables: Mapping[str, Source]) -> xr.Dataset:
    """A model from its "main" table (Basic input), "diet", and whichever other tables were exported."""
    basic = read_table(tables["main"], _BASIC)
    is_heading = basic.drop(columns="group").isna().all(axis=1)
    populations = basic["group"][is_heading & basic["z"].shift(-1).notna()]
    basic = basic.drop(index=populations.index)
    is_stage = basic["z"].notna()
    lacking = is_stage & basic[["Biomass in habitat area", "qb"]].isna().any(axis=1)
    rule = "is a stanza with no biomass or Q/B; calculate them in EwE's multi-stanza form and export again"
    if lacking.any():
        raise InputError(faults(basic, lacking, "group", rule))

    groups = Roster(basic["group"], aliases=_numbers(tables["main"], basic))
    arrays: dict[str, Any] = {
        "biomass": basic["Biomass in habitat area"] * basic["area"].fillna(1),
        "pb": basic["z"].fillna(basic["pb"]),
        "qb": basic["qb"],
        "ee": basic["ee"].fillna(1 - basic["other_mortality"]).mask(is_stage),
        "pq": basic["pq"].mask(is_stage),
        "unassimilated": basic["unassimilated"].fillna(0),
        "detritus_import": basic["detritus_import"].fillna(0),
        **read_diet_matrix(tables["diet"], groups),
    }
    eats = arrays["diet"].any(axis=0) | (arrays["diet_import"] != 0) | (basic["qb"] > 0) | (basic["pq"] > 0)
    grows = arrays["pb"].notna() | arrays["ee"].notna()
    kinds = np.select([eats, grows], ["consumer", "producer"], "detritus")
    pools = Roster(basic["group"][kinds == "detritus"], "detritus pool")
    fleets, catches = _catches(tables, groups)
    arrays |= catches | _fates(tables, groups, fleets, pools)
    if "other production" in tables:
        arrays |= _other_production(tables["other production"], groups)

    unused = [ignored("food_web.stanza", populations)] if is_stage.any() else []
    model = new_model(groups.names, kinds.tolist(), fleets.names, unused=unused, **arrays)
    return _share_detritus(model) if len(pools) > 1 and "detritus fate" not in tables else model
