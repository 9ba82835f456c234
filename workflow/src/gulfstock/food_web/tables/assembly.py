"""From an assessment's tables to its model: which tables make it, and whether it is rebalanced."""

from collections.abc import Mapping

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.rebalancing import rebalance
from gulfstock.food_web.settings import BalancingSettings, ReconstructionSettings
from gulfstock.food_web.tables import reconstruction
from gulfstock.food_web.tables.formats.tidy import tidy_model


def assemble(tables: Mapping[str, xr.Dataset], settings: ReconstructionSettings) -> xr.Dataset:
    """The unbalanced model from the thesis's tables, a whole model, or tidy groups then diets."""
    if set(tables) == set(reconstruction.TABLES):
        return reconstruction.reconstruct(tables, settings)
    return tables["model"] if "model" in tables else tidy_model(*tables.values())


def solve(model: xr.Dataset, settings: BalancingSettings) -> xr.Dataset:
    """Balance a model, and change its diets only if the settings say so."""
    if not settings.rebalance:
        return balance(model)
    groups = model["group"].values
    if unknown := [group for group in settings.fixed_diets if group not in groups]:
        raise InputError(
            f"{group}: food_web.balancing.fixed_diets names it, but it is no group." for group in unknown
        )
    own = groups[model["own_diet"].values > 0].tolist() if "own_diet" in model else []
    return rebalance(model, [*own, *settings.fixed_diets], settings.max_ee)


def solve_with_diet(
    model: xr.Dataset, predator: str, shares: xr.DataArray, settings: BalancingSettings
) -> xr.Dataset:
    """`solve` an unbalanced model with one predator's diet replaced, and held fixed."""
    groups = model["group"].values
    if unknown := [prey for prey in shares["prey"].values[shares.values > 0] if prey not in groups]:
        raise InputError(
            f"{prey}: a diet of {predator} has this prey, but it is no group." for prey in unknown
        )
    changed = model.copy(deep=True)
    changed["diet"].loc[{"predator": predator}] = shares.reindex(prey=groups, fill_value=0).values
    changed["diet_import"].loc[predator] = 0
    return solve(changed, settings.model_copy(update={"fixed_diets": [*settings.fixed_diets, predator]}))
