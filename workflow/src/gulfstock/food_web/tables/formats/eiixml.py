"""A model that Ecopath with Ecosim exported as .eiixml."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import new_model
from gulfstock.food_web.tables.formats.eiixml_tables import Database
from gulfstock.food_web.tables.formats.roster import Roster, ignored, mixotrophs_as_consumers
from gulfstock.food_web.tables.formats.stanzas import Stanzas, fill_stages
from gulfstock.io.table import faults
from gulfstock.notices import Notice, note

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
#: Features that Ecosim here lacks, by a table that has rows when a model uses them.
_UNUSED_TABLES = {
    "EcosimShapeMediation": "food_web.mediation",
    "EcosimShapeTime": "food_web.shapes",
    "EcosimShapeEggProd": "food_web.eggs",
    "EcosimShapeFishRate": "food_web.effort",
    "EcosimTimeSeries": "food_web.time_series",
    "EcosimScenarioArena": "food_web.arenas",
    "EcospaceScenario": "food_web.ecospace",
    "EcotracerScenario": "food_web.ecotracer",
}
#: And by a column of the scenario's groups, with the test that it is switched on.
_UNUSED_SETTINGS = {
    "FtimeAdjust": ("food_web.feeding_time", lambda value: value > 0),
    "RiskTime": ("food_web.risk", lambda value: value > 0),
    "SwitchPower": ("food_web.switching", lambda value: value > 0),
    "CmCo": ("food_web.handling", lambda value: (value > 0) & (value < 1000)),
    "QmQo": ("food_web.catchability", lambda value: value > 1),
    "Pbmaxs": ("food_web.most_pb", lambda value: (value > 0) & (value != 2)),
}


def _positions(frame: pd.DataFrame, column: str, ids: pd.Series) -> np.ndarray:
    """Where each row's group or fleet stands in the model."""
    found = frame[column].map(dict(zip(ids, range(len(ids)), strict=True)))
    if found.isna().any():
        raise InputError(
            faults(frame, found.isna(), column, "is not the ID of a group or fleet of the model")
        )
    return found.to_numpy(dtype=int)


def _matrix(frame: pd.DataFrame, values: pd.Series, **ids: pd.Series) -> np.ndarray:
    """Values by the two ID columns that the keywords name. EwE leaves rows of deleted groups behind."""
    kept = np.all([frame[column].isin(known) for column, known in ids.items()], axis=0)
    matrix = np.zeros([len(known) for known in ids.values()])
    matrix[tuple(_positions(frame[kept], *pair) for pair in ids.items())] = values[kept].fillna(0)
    return matrix


def _flows(base: Database, groups: pd.DataFrame, fleet_ids: pd.Series) -> dict[str, np.ndarray]:
    ids, is_pool = groups["GroupID"], groups["Type"] >= 2
    links = base.table("EcopathDietComp", ["PredID", "PreyID"], ["Diet", "DetritusFate"])
    caught = base.table("EcopathCatch", ["GroupID", "FleetID"], ["Landing", "Discards", "DiscardMortality"])
    fates = base.table("EcopathDiscardFate", ["GroupID", "FleetID"], ["DiscardFate"])
    # EwE stores a detritus pool's inflows as its "diet". Only a consumer's prey must exist.
    eaten = links[links["PredID"].isin(ids[groups["Type"] < 1]) & (links["Diet"].fillna(0) != 0)]
    _positions(eaten, "PreyID", ids)
    dead = caught["Discards"] * caught["DiscardMortality"].fillna(1)
    return {
        "diet": _matrix(eaten, eaten["Diet"], PreyID=ids, PredID=ids),
        "detritus_fate": _matrix(links, links["DetritusFate"], PredID=ids, PreyID=ids[is_pool]),
        "landings": _matrix(caught, caught["Landing"], GroupID=ids, FleetID=fleet_ids),
        "discards": _matrix(caught, dead, GroupID=ids, FleetID=fleet_ids),
        "discard_fate": _matrix(fates, fates["DiscardFate"], FleetID=fleet_ids, GroupID=ids[is_pool]),
    }


def _stanzas(base: Database, groups: pd.DataFrame) -> Iterator[Stanzas]:
    populations = base.table(
        "Stanza", ["StanzaID", "StanzaName"], ["BABsplit", "LeadingLifeStage", "LeadingCB"]
    )
    stages = base.table("StanzaLifeStage", ["StanzaID", "GroupID", "AgeStart"]).sort_values("AgeStart")
    for row in populations.itertuples():
        own = stages[stages["StanzaID"] == row.StanzaID]
        if len(own):
            at = _positions(own, "GroupID", groups["GroupID"]).tolist()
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
    at = _positions(chosen, "GroupID", ids), chosen["VarName"].map(_PEDIGREE).to_numpy(dtype=int)
    index, confidence = np.full((2, len(ids), 5), np.nan)
    index[at] = level["IndexValue"]
    confidence[at] = np.where(chosen["Confidence"] > 0, chosen["Confidence"], level["Confidence"])
    return {"pedigree_index": index, "pedigree_range": confidence / 100}


def _ecosim(base: Database, groups: pd.DataFrame) -> tuple[np.ndarray, list[Notice]]:
    """The first scenario's vulnerabilities, and what else the file sets for Ecosim."""
    unused = [note(feature) for table, feature in _UNUSED_TABLES.items() if base.count(table)]
    scenarios = base.table("EcosimScenario", ["ScenarioID", "ScenarioName"])
    if len(scenarios) > 1:
        unused.append(ignored("food_web.later", scenarios["ScenarioName"][1:]))
    own = base.table(
        "EcosimScenarioGroup", ["ScenarioID", "GroupID", "EcopathGroupID"], list(_UNUSED_SETTINGS)
    )
    own = own[own["ScenarioID"].isin(scenarios["ScenarioID"][:1])]
    unused += [
        note(feature) for column, (feature, is_on) in _UNUSED_SETTINGS.items() if is_on(own[column]).any()
    ]
    links = base.table("EcosimScenarioForcingMatrix", ["ScenarioID", "PredID", "PreyID"], ["vulnerability"])
    links = links[links["ScenarioID"].isin(scenarios["ScenarioID"][:1])]
    in_ecopath = dict(zip(own["GroupID"], own["EcopathGroupID"], strict=True))
    links = links.assign(PredID=links["PredID"].map(in_ecopath), PreyID=links["PreyID"].map(in_ecopath))
    matrix = _matrix(links, links["vulnerability"], PreyID=groups["GroupID"], PredID=groups["GroupID"])
    return np.where(matrix >= 1, matrix, np.nan), unused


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
    arrays |= {name: groups[title].fillna(0).to_numpy(copy=True) for name, title in _AMOUNTS.items()}
    arrays["ee"] = np.where(
        np.isnan(arrays["ee"]) & (groups["OtherMort"] > 0), 1 - groups["OtherMort"], arrays["ee"]
    )
    for name in ("emigration", "accumulation"):  # an amount and its rate are one flow
        arrays[f"{name}_rate"][arrays[name] != 0] = 0
    arrays["diet_import"][groups["Type"] >= 1] = 0
    arrays |= _flows(base, groups, fleets["FleetID"]) | _pedigree(base, groups["GroupID"])
    kinds, unused = mixotrophs_as_consumers(names, groups["Type"].to_numpy(), arrays)
    if populations := list(_stanzas(base, groups)):
        unused.append(ignored("food_web.stanza", (stanzas.name for stanzas in populations)))
    for stanzas in populations:
        fill_stages(stanzas, arrays, keep_given=True)
    arrays["vulnerability"], settings = _ecosim(base, groups)
    return new_model(names.names, kinds, fleet_names.names, unused=unused + settings, **arrays)
