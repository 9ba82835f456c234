"""The tables that Ecopath with Ecosim exports from its input screens."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import Flows
from gulfstock.food_web.tables.formats.ewe_rules import ewe_model, yearly
from gulfstock.food_web.tables.formats.ewe_scenario import read_scenario
from gulfstock.food_web.tables.formats.ewe_series import UNKNOWNS, with_series
from gulfstock.food_web.tables.formats.ewe_units import Units, printed_units, without_units
from gulfstock.food_web.tables.formats.roster import (
    NAME,
    Roster,
    Source,
    as_grid,
    ignored,
    read_diet_matrix,
    read_labelled,
    spread,
    whole,
    without_totals,
)
from gulfstock.io.names import fold
from gulfstock.io.table import Column, Schema, faults, read_table
from gulfstock.notices import Notice, noticed, warning


def _column(name: str, *titles: str, least: float | None = 0) -> Column:
    return Column(name, aliases=titles, min=least, missing=True, optional=True, default=np.nan)


_BASIC = Schema(
    [
        NAME,
        _column("area", "Hab area", "Habitat area"),
        Column("Biomass in habitat area", min=0, missing=True),
        _column("z", "Total mortality"),
        _column("pb", "Production / biomass"),
        _column("qb", "Consumption / biomass"),
        _column("ee", "Ecotrophic efficiency"),
        _column("other_mortality", "Other mortality"),
        _column("pq", "Production / consumption"),
        _column("unassimilated", "Unassim. consumption", "Unassimil. / consumption"),
        _column("detritus_import", "Detritus import", least=None),
    ],
    ordered=True,
)
_OTHER_PRODUCTION = Schema(
    [
        NAME,
        _column("immigration"),
        _column("emigration", least=None),
        _column("emigration_rate", "Emig. rate", least=None),
        _column("accumulation", "Biomass accumulation", "Biom. accumulation", "Biom. accumul.", least=None),
        _column(
            "accumulation_rate",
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
    return list(map(whole, printed)) or [str(number + 1) for number in range(len(frame))]


def _catches(
    tables: Mapping[str, Source], groups: Roster, units: Units
) -> tuple[Roster, dict[str, np.ndarray]]:
    frames = {
        role: without_totals(read_labelled(without_units(tables[role], units, fleets=True)), groups)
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


def _kinds(
    tables: Mapping[str, Source], basic: pd.DataFrame, groups: Roster, arrays: Mapping[str, Any]
) -> tuple[np.ndarray, list[Notice]]:
    """EwE does not export a group's kind. It lists the pools last, and may print an EE for them.

    So a group that has an EE but no P/B may be a pool, or a producer whose P/B is to be estimated.
    """
    eats = arrays["diet"].any(axis=0) | (arrays["diet_import"] != 0) | (basic["qb"] > 0) | (basic["pq"] > 0)
    inert = (~eats & arrays["pb"].isna()).to_numpy()
    sure = inert & arrays["ee"].isna().to_numpy()
    last = np.logical_and.accumulate(inert[::-1])[::-1]
    marked = last & basic["detritus_import"].notna().to_numpy()
    if "detritus fate" in tables:
        named = [groups.find(title) for title in read_labelled(tables["detritus fate"]).columns[1:]]
        marked = inert & np.isin(np.arange(len(groups)), [at for at in named if at is not None])
    doubtful = np.zeros(len(groups), dtype=bool)
    if not marked.any():
        marked = last & (np.cumsum(last & (sure | (arrays["ee"] == 0).to_numpy())) > 0)
        marked[-1] = last[-1]
        doubtful = last & ~marked
        if doubtful.any() and not (~eats & ~last & ~sure).any():  # a web needs a producer
            doubtful[doubtful.argmax()] = False
    kinds = np.select([eats, sure | marked | doubtful], ["consumer", "detritus"], "producer")
    return kinds, [warning("food_web.taken_as_pool", group=name) for name in basic["group"][doubtful]]


def read_ewe_tables(tables: Mapping[str, Source], others: Mapping[str, Source]) -> xr.Dataset:
    """A model from its "main" table (Basic input), "diet", and whichever other tables were exported.

    ``others`` are the tables beside them, by folded name, which may hold an Ecosim scenario.
    """
    units = printed_units(tables["main"])
    basic = read_table(without_units(tables["main"], units), _BASIC)
    basic["detritus_import"] = basic["detritus_import"].mask(basic["detritus_import"].isin(UNKNOWNS))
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
    kinds, doubts = _kinds(tables, basic, groups, arrays)
    pools = Roster(basic["group"][kinds == "detritus"], "detritus pool")
    fleets, catches = _catches(tables, groups, units)
    arrays |= catches | _fates(tables, groups, fleets, pools)
    if "other production" in tables:
        arrays |= _other_production(without_units(tables["other production"], units), groups)

    unused = [ignored("food_web.stanza", populations)] if is_stage.any() else []
    unread = {role: tables[role] for role in ("pedigree", "stanzas", "stanza groups") if role in tables}
    scenario = read_scenario({**others, **unread}, groups, fleets)
    arrays = yearly(arrays | {"vulnerability": scenario.vulnerability}, units)
    model = ewe_model(
        groups, kinds.tolist(), fleets, arrays, is_stage.to_numpy(), units, unused + scenario.unused
    )
    model = with_series(model.assign_attrs(noticed(model, *doubts)), scenario.rows, scenario.faults)
    return _share_detritus(model) if len(pools) > 1 and "detritus fate" not in tables else model
