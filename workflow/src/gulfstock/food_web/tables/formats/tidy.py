"""Our own model files: a table of groups, and a table of who eats whom."""

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.flows import FLOW, RATE, new_model
from gulfstock.food_web.tables.formats.roster import IMPORT, Roster, Source
from gulfstock.io.table import Column, Schema, Wide, read_table, to_dataset

#: What Ecopath with Ecosim assumes for a consumer.
UNASSIMILATED = 0.2


def _optional(
    name: str, units: str, *aliases: str, least: float | None = 0, most: float | None = None
) -> Column:
    return Column(name, aliases=aliases, min=least, max=most, missing=True, optional=True, units=units)


_ESTIMATES = {"biomass": "biomass_t_km2", "pb": "pb_per_year", "qb": "qb_per_year", "ee": "ee"}
_KINDS = {"consumer": ["consommateur"], "producer": ["producteur"], "detritus": []}
#: The column behind each variable of the model that is 0 unless given.
_FLOWS = {
    "immigration": "immigration_t_km2_year",
    "emigration": "emigration_t_km2_year",
    "accumulation": "accumulation_t_km2_year",
    "detritus_import": "detritus_import_t_km2_year",
}

GROUPS = Schema(
    [
        Column("group", "text", ["group name"]),
        Column("biomass_t_km2", aliases=["biomass", "B"], min=0, missing=True, units="t/km2"),
        Column("pb_per_year", aliases=["P/B"], min=0, missing=True, units=RATE),
        Column("qb_per_year", aliases=["Q/B"], min=0, missing=True, units=RATE),
        _optional("ee", "1", "ecotrophic efficiency"),
        _optional("pq", "1"),
        _optional("catch_t_km2_year", FLOW, "catch"),
        _optional("unassimilated_fraction", "1", "unassimilated", most=1),
        *(_optional(column, FLOW, name, least=None) for name, column in _FLOWS.items()),
        Column("kind", "text", choices=_KINDS, missing=True, optional=True),
        Column(
            "estimated",
            "text",
            ["estimé"],
            choices={"biomass": ["B", "biomasse"], "pb": ["P/B"], "qb": ["Q/B"], "ee": []},
            missing=True,
            optional=True,
        ),
    ],
    key=["group"],
    ordered=True,
)
DIET = Schema(
    [
        Column("prey", "text", ["prey predator", "proie prédateur", "group"]),
        Column("predator", "text"),
        Column(
            "fraction",
            aliases=["share", "part", "diet"],
            long_name="share of the prey in the predator's diet",
        ),
    ],
    key=["prey", "predator"],
    wide=Wide("predator", "fraction"),
)


def read_groups(path: Source) -> xr.Dataset:
    """The groups in the file's order, under its column names. What `estimated` names is made blank."""
    frame = read_table(path, GROUPS)
    if "estimated" in frame:
        estimated = frame.pop("estimated")
        for name, column in _ESTIMATES.items():
            if column in frame:
                frame[column] = frame[column].mask(estimated == name)
    return to_dataset(frame, GROUPS)


def read_diet(path: Source) -> xr.Dataset:
    """`fraction(prey, predator)`, 0 where the table has no row. The prey "Import" is food from outside."""
    frame = read_table(path, DIET)
    return to_dataset(frame[frame["fraction"] != 0], DIET).fillna(0)


def _diet_matrix(groups: Roster, diet: xr.Dataset) -> np.ndarray:
    rosters = {"prey": Roster([*groups.names, IMPORT]), "predator": groups}
    names = {role: [str(name) for name in diet[role].values] for role in rosters}
    found = {role: [roster.find(name) for name in names[role]] for role, roster in rosters.items()}
    shares = diet["fraction"].transpose("prey", "predator").values
    problems = []
    for role, roster in rosters.items():
        for index, name in enumerate(names[role]):
            if found[role][index] is None:
                eaters = ", ".join(np.array(names["predator"])[shares[index] != 0]) if role == "prey" else ""
                where = f"prey of {eaters}" if eaters else "predator"
                problems.append(f'"{name}", a {where} in the diet table, {roster.unknown(name)}.')
    if problems:
        raise InputError(problems)
    matrix = np.zeros((len(groups) + 1, len(groups)))
    np.add.at(matrix, np.ix_(*(np.array(found[role], dtype=int) for role in rosters)), shares)
    return matrix


def tidy_model(groups: xr.Dataset, diet: xr.Dataset) -> xr.Dataset:
    """The unbalanced model of the two tables, with all catches in one fleet and one pool for all detritus."""
    roster = Roster(map(str, groups["group"].values))
    shares = _diet_matrix(roster, diet)

    def values(column: str) -> np.ndarray:
        return groups[column].values if column in groups else np.full(len(roster), np.nan)

    arrays = {name: values(column) for name, column in _ESTIMATES.items()} | {"pq": values("pq")}
    eats = shares.any(axis=0) | (arrays["qb"] > 0) | (arrays["pq"] > 0)
    kinds = np.select([eats, arrays["pb"] > 0], ["consumer", "producer"], "detritus")
    if "kind" in groups:
        kinds = np.where(groups["kind"].values == "", kinds, groups["kind"].values)
    unassimilated = values("unassimilated_fraction")
    return new_model(
        roster.names,
        kinds.tolist(),
        ["Fishery"],
        diet=shares[:-1],
        diet_import=shares[-1],
        landings=np.nan_to_num(values("catch_t_km2_year"))[:, None],
        unassimilated=np.where(np.isnan(unassimilated), UNASSIMILATED * (kinds == "consumer"), unassimilated),
        **arrays,
        **{name: np.nan_to_num(values(column)) for name, column in _FLOWS.items()},
    )
