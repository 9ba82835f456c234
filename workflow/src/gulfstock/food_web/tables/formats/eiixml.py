"""A model that Ecopath with Ecosim exported as .eiixml."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.food_web.tables.formats.eiixml_scenario import read_scenario
from gulfstock.food_web.tables.formats.eiixml_tables import Database, by_ids, positions
from gulfstock.food_web.tables.formats.ewe_rules import ewe_model, yearly
from gulfstock.food_web.tables.formats.ewe_series import UNKNOWNS, with_series
from gulfstock.food_web.tables.formats.ewe_units import coded_units
from gulfstock.food_web.tables.formats.roster import Roster, ignored, mixotrophs_as_consumers
from gulfstock.food_web.tables.formats.stanzas import Stanzas, fill_stages

_UNKNOWNS = {
    "biomass": "Biomass",
    "pb": "ProdBiom",
    "qb": "ConsBiom",
    "ee": "EcoEfficiency",
    "pq": "ProdCons",
}
_AMOUNTS = {
    "unassimilated": "Unassim",
    "diet_import": "ImpVar",
    "detritus_import": "DtImports",
    "immigration": "Immigration",
    "emigration": "Emigration",
    "emigration_rate": "EmigRate",
    "accumulation": "BiomAcc",
    "accumulation_rate": "BiomAccRate",
}
_PEDIGREE = {"BiomassAreaInput": 0, "Biomass": 0, "PBInput": 1, "QBInput": 2, "DietComp": 3, "TCatchInput": 4}


def _flows(base: Database, groups: pd.DataFrame, fleet_ids: pd.Series) -> dict[str, np.ndarray]:
    ids, is_pool = groups["GroupID"], groups["Type"] >= 2
    links = base.table("EcopathDietComp", ["PredID", "PreyID"], ["Diet", "DetritusFate"])
    caught = base.table("EcopathCatch", ["GroupID", "FleetID"], ["Landing", "Discards", "DiscardMortality"])
    fates = base.table("EcopathDiscardFate", ["GroupID", "FleetID"], ["DiscardFate"])
    # EwE stores a detritus pool's inflows as its "diet". Only a consumer's prey must exist.
    eaten = links[links["PredID"].isin(ids[groups["Type"] < 1]) & (links["Diet"].fillna(0) != 0)]
    positions(eaten, "PreyID", ids)
    dead = caught["Discards"] * caught["DiscardMortality"].fillna(1)
    return {
        "diet": by_ids(eaten, eaten["Diet"], PreyID=ids, PredID=ids),
        "detritus_fate": by_ids(links, links["DetritusFate"], PredID=ids, PreyID=ids[is_pool]),
        "landings": by_ids(caught, caught["Landing"], GroupID=ids, FleetID=fleet_ids),
        "discards": by_ids(caught, dead, GroupID=ids, FleetID=fleet_ids),
        "discard_fate": by_ids(fates, fates["DiscardFate"], FleetID=fleet_ids, GroupID=ids[is_pool]),
    }


def _stanzas(base: Database, groups: pd.DataFrame) -> Iterator[Stanzas]:
    populations = base.table(
        "Stanza", ["StanzaID", "StanzaName"], ["BABsplit", "LeadingLifeStage", "LeadingCB"]
    )
    stages = base.table("StanzaLifeStage", ["StanzaID", "GroupID", "AgeStart"]).sort_values("AgeStart")
    for row in populations.itertuples():
        own = stages[stages["StanzaID"] == row.StanzaID]
        if len(own):
            at = positions(own, "GroupID", groups["GroupID"]).tolist()
            leaders = [
                at[int(n) - 1 if 1 <= n <= len(at) else -1] for n in (row.LeadingLifeStage, row.LeadingCB)
            ]
            months, growth = own["AgeStart"].astype(int).tolist(), groups["vbK"].iloc[at[0]]
            yield Stanzas(
                row.StanzaName, at, months, leaders[0], leaders[1], growth, np.nan_to_num(row.BABsplit)
            )


def _pedigree(base: Database, ids: pd.Series) -> dict[str, np.ndarray]:
    levels = base.table("Pedigree", ["LevelID"], ["IndexValue", "Confidence"]).drop_duplicates("LevelID")
    chosen = base.table("EcopathGroupPedigree", ["GroupID", "VarName"], ["LevelID", "Confidence"])
    chosen = chosen[chosen["VarName"].isin(_PEDIGREE) & chosen["GroupID"].isin(ids)]
    level = levels.set_index("LevelID").reindex(chosen["LevelID"])
    at = positions(chosen, "GroupID", ids), chosen["VarName"].map(_PEDIGREE).to_numpy(dtype=int)
    index, confidence = np.full((2, len(ids), 5), np.nan)
    index[at] = level["IndexValue"]
    confidence[at] = np.where(chosen["Confidence"] > 0, chosen["Confidence"], level["Confidence"])
    return {"pedigree_index": index, "pedigree_range": confidence / 100}


def read_eiixml(path: Path) -> xr.Dataset:
    base = Database(path)
    numbers = [*_UNKNOWNS.values(), *_AMOUNTS.values(), "OtherMort", "vbK"]
    groups = base.table("EcopathGroup", ["GroupID", "GroupName", "Sequence", "Type"], numbers)
    groups = groups.sort_values("Sequence")
    fleets = base.table("EcopathFleet", ["FleetID", "FleetName", "Sequence"]).sort_values("Sequence")
    names, fleet_names = Roster(groups["GroupName"]), Roster(fleets["FleetName"], "fleet")
    # Older versions mark an unknown with other negative numbers.
    arrays = {
        name: groups[title].where(groups[title] >= 0).to_numpy(copy=True) for name, title in _UNKNOWNS.items()
    }
    amounts = groups[list(_AMOUNTS.values())].replace(list(UNKNOWNS), 0).fillna(0)
    arrays |= {name: amounts[title].to_numpy(copy=True) for name, title in _AMOUNTS.items()}
    arrays["ee"] = np.where(
        np.isnan(arrays["ee"]) & (groups["OtherMort"] > 0), 1 - groups["OtherMort"], arrays["ee"]
    )
    for name in ("emigration", "accumulation"):  # an amount and its rate are one flow
        arrays[f"{name}_rate"][arrays[name] != 0] = 0
    arrays["diet_import"][groups["Type"] >= 1] = 0
    arrays |= _flows(base, groups, fleets["FleetID"]) | _pedigree(base, groups["GroupID"])
    units = coded_units(base.first("EcopathModel"))
    arrays = yearly(arrays, units)
    kinds, unused = mixotrophs_as_consumers(names, groups["Type"].to_numpy(), arrays, scaled=False)
    if populations := list(_stanzas(base, groups)):
        unused.append(ignored("food_web.stanza", (stanzas.name for stanzas in populations)))
    is_stage = np.zeros(len(names), dtype=bool)
    for stanzas in populations:
        fill_stages(stanzas, arrays, keep_given=True)
        is_stage[list(stanzas.groups)] = True
    scenario = read_scenario(base, groups, fleets)
    arrays["vulnerability"] = scenario.vulnerability
    model = ewe_model(names, kinds, fleet_names, arrays, is_stage, units, unused + scenario.unused)
    return with_series(model, scenario.rows, scenario.faults)
