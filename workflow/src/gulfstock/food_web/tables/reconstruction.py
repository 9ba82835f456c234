"""The thesis's 1995 model, from the little that it prints and a model of the 1980s.

The thesis gives B, P/B, Q/B and the two grey seal diets. Other diets, unassimilated shares and the
biomasses printed as 0.00 are borrowed.
"""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.settings import ReconstructionSettings
from gulfstock.food_web.tables.formats.roster import IMPORT
from gulfstock.food_web.tables.formats.tidy import tidy_model
from gulfstock.food_web.tables.readers import diet_name
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, stand_in

TABLES = ("groups", "grey_seal_diets", "southern_gulf_1980s_groups", "southern_gulf_1980s_diet")


def reconstruct(
    tables: Mapping[str, xr.Dataset], settings: ReconstructionSettings | None = None
) -> xr.Dataset:
    """Piece the thesis's model together.

    Args:
        tables: The `TABLES`, as `load_tables` gives them.
        settings: The keys of `food_web.reconstruction`.

    Returns:
        The unbalanced model, in t/km2 and years. `own_diet` marks the predators whose diets are not borrowed.
    """
    settings = settings or ReconstructionSettings()
    printed = tables["groups"]
    donor = balance(tidy_model(tables["southern_gulf_1980s_groups"], tables["southern_gulf_1980s_diet"]))
    groups = printed["group"].values.tolist()
    parts = {diet_name(column): group for column, group in settings.split_into.items() if group}
    sources = [settings.split_group if group in parts.values() else group for group in groups]
    if faults := _mismatches(groups, sources, donor, tables["grey_seal_diets"], parts, settings):
        raise InputError(faults)
    borrowed = donor.sel(group=sources, prey=sources, predator=sources)

    biomass = np.where(printed["biomass_t_km2"] == 0, borrowed["biomass"], printed["biomass_t_km2"])
    biomass = np.array([settings.biomass.get(g) or b for g, b in zip(groups, biomass, strict=True)])
    own = np.isin(groups, list(parts.values()))
    diet, imported = borrowed["diet"].values.copy(), borrowed["diet_import"].values * ~own
    diet[own] *= (biomass[own] / biomass[own].sum())[:, None]  # a split prey is eaten by its biomass
    for column, group in parts.items():
        shares = tables["grey_seal_diets"]["share"].sel(diet=column).reindex(prey=groups, fill_value=0)
        diet[:, groups.index(group)] = shares
    rates = np.array([settings.fishing_rate.get(group) or 0 for group in groups])
    if (unknown := np.isnan(biomass) & (rates > 0)).any():
        raise InputError(f"{group}: its fishing_rate needs a biomass." for group in np.array(groups)[unknown])

    filled = printed.assign(biomass_t_km2=("group", biomass))
    borrowings = {
        "catch_t_km2_year": rates * biomass,
        "unassimilated_fraction": borrowed["unassimilated"].values,
    }
    for column, values in borrowings.items():  # unless the table has been given its own
        filled[column] = printed[column].fillna(values) if column in printed else ("group", values)
    names = {"prey": [*groups, IMPORT], "predator": groups}
    model = tidy_model(filled, xr.Dataset({"fraction": (tuple(names), np.vstack([diet, imported]))}, names))
    model["own_diet"] = quantity("group", own.astype("i1"), "1", "whether the diet is the thesis's own")
    return model.assign_attrs(noticed(stand_in("food_web.reconstructed")))


def _mismatches(
    groups: list[str],
    sources: list[str],
    donor: xr.Dataset,
    diets: xr.Dataset,
    parts: dict[str, str],
    settings: ReconstructionSettings,
) -> list[str]:
    faults = [
        f"{group}: the 1980s model has no such group to borrow a diet from. For a model of your own, name "
        "its diets as inputs.diet."
        for group, source in zip(groups, sources, strict=True)
        if source not in donor["group"].values
    ]
    faults += [
        f"grey_seal_diets has no column {column}, which food_web.reconstruction.split_into names."
        for column in parts
        if column not in diets["diet"].values
    ]
    named = {
        "grey_seal_diets": diets["prey"].values[diets["share"].values.any(axis=1)].tolist(),
        "food_web.reconstruction.split_into": list(parts.values()),
        "food_web.reconstruction.biomass": [group for group, value in settings.biomass.items() if value],
        "food_web.reconstruction.fishing_rate": [g for g, value in settings.fishing_rate.items() if value],
    }
    return faults + [
        f"{group}: {where} names it, but it is not in groups."
        for where, names in named.items()
        for group in names
        if group not in groups
    ]
