"""The food web's tables, and what can be run on them."""

from collections.abc import Mapping
from typing import Any

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web import reconstruction
from gulfstock.food_web.assembly import assemble, solve, solve_with_diet
from gulfstock.food_web.ecosim.web import vulnerabilities
from gulfstock.food_web.formats.models import read_model
from gulfstock.food_web.formats.tidy import read_diet, read_groups
from gulfstock.food_web.model import unused_features
from gulfstock.food_web.series import history
from gulfstock.food_web.settings import BalancingSettings, FoodWebSettings, ScenarioSettings
from gulfstock.food_web.tables import read_diet_columns, read_removals, read_series, read_stocks
from gulfstock.inputs import Context, Input
from gulfstock.store import labels

REMOVALS, DIETS = "grey_seal_removals", "male_grey_seal_diet_scenarios"
EIGHTIES = ("southern_gulf_1980s_groups", "southern_gulf_1980s_diet")

_BORROWED = (
    "the reconstruction borrows your 1980s diets: to run the 1980s model itself, set inputs.groups to null"
)
_BUNDLED = {
    "groups": read_groups,
    "grey_seal_diets": read_diet_columns,
    EIGHTIES[0]: read_groups,
    EIGHTIES[1]: read_diet,
    DIETS: read_diet_columns,
    REMOVALS: read_removals,
}


def inputs(settings: FoodWebSettings) -> dict[str, Input]:
    """The thesis's tables are the default only while there is no model of the user's own."""
    own = settings.inputs.get("model") or settings.inputs.get("diet")
    stocks = sorted({stock for names in settings.series.stocks.values() for stock in names or ()})
    return {
        "model": Input(read_model, folder=True, required=False),
        "diet": Input(read_diet, required=False),
        **{
            name: Input(read, None if own else f"food_web/{name}.csv", required=False)
            for name, read in _BUNDLED.items()
        },
        "series": Input(read_series, required=False),
        "ram_legacy": Input(read_stocks, required=False, options={"stocks": stocks}),
    }


def model_tables(origin: Mapping[str, str]) -> tuple[str, ...]:
    """The tables that make the model. Changed 1980s groups are a model, unless `groups` is changed too."""
    if "model" in origin and "diet" in origin:
        raise InputError("food_web.inputs names both model and diet. Give a whole model, or groups and diet.")
    names: tuple[str, ...] = reconstruction.TABLES
    if "model" in origin:
        names = ("model",)
    elif "diet" in origin:
        names = ("groups", "diet")
    elif "groups" not in origin or (origin["groups"] == "bundled" != origin.get(EIGHTIES[0], "bundled")):
        names = EIGHTIES
    if missing := [name for name in names if name not in origin]:
        raise InputError(f"food_web.inputs.{name} is needed to build the model." for name in missing)
    return names


def _why_not(table: str, reconstructed: bool, origin: Mapping[str, str], absent: str) -> str:
    """Why a scenario table cannot be used, or nothing."""
    if not reconstructed and origin.get(table, "bundled") == "bundled":
        return absent or f"the thesis's {table} does not apply to another model"
    return absent or ("" if table in origin else f"there is no table {table}")


def _skipped(
    settings: FoodWebSettings, model: xr.Dataset, reconstructed: bool, origin: Mapping[str, str]
) -> dict[str, str]:
    group, groups = settings.scenarios.removed_group, model["group"].values.tolist()
    no_removal = settings.scenarios.why_no_removal(groups)
    absent = "" if group in groups else no_removal
    tonnages = _why_not(REMOVALS, reconstructed, origin, absent)
    reasons = {
        "removals": no_removal,
        "tonnages": tonnages,
        "diets": _why_not(DIETS, reconstructed, origin, absent) or tonnages,
        "ensemble": no_removal or ("" if settings.ensemble.members else "food_web.ensemble.members is 0"),
    }
    return {stage: reason for stage, reason in reasons.items() if reason}


def _diet_faults(
    settings: FoodWebSettings, model: xr.Dataset, diets: xr.Dataset, balancing: BalancingSettings
) -> list[str]:
    faults = []
    for name in diets["diet"].values:
        try:
            solve_with_diet(model, settings.scenarios.removed_group, diets["share"].sel(diet=name), balancing)
        except InputError as error:
            faults += [f"{DIETS}, column {name}: {fault}" for fault in error.faults]
    return faults


def check(settings: FoodWebSettings, tables: dict[str, xr.Dataset], context: Context) -> dict[str, Any]:
    """Solve the model once, so that its faults are found before any job runs."""
    origin, scenarios, ecosim = context.origin, settings.scenarios, settings.ecosim
    names = model_tables(origin)
    reconstructed = names == reconstruction.TABLES
    balancing = settings.balancing
    if balancing.rebalance is None:
        borrowed = reconstructed and origin[EIGHTIES[1]] == "bundled"
        balancing = balancing.model_copy(update={"rebalance": borrowed})
    unbalanced = assemble({name: tables[name] for name in names}, settings.reconstruction)
    model = solve(unbalanced, balancing)
    vulnerabilities(model, ecosim.vulnerability, ecosim.by_predator, ecosim.by_link)

    skipped = _skipped(settings, model, reconstructed, origin)
    if "diets" not in skipped and (faults := _diet_faults(settings, unbalanced, tables[DIETS], balancing)):
        raise InputError(faults)
    herd = scenarios.removed_group if reconstructed and "tonnages" not in skipped else None
    series = [name for name in ("series", "ram_legacy") if name in tables]
    years = scenarios.first_year, scenarios.last_year
    if not series:
        skipped["fit"] = "there are no series, so vulnerabilities stay as set"
    elif not history(model, tables, *years, settings.series, herd).sizes["series"]:
        skipped["fit"] = (
            f"the series have no observation from {years[0]} to {settings.series.last_year or years[-1]}"
        )

    used = {
        *names,
        *series,
        *(table for table, stage in ((REMOVALS, "tonnages"), (DIETS, "diets")) if stage not in skipped),
    }
    area = settings.area_km2 or (settings.reconstruction.area_km2 if reconstructed else None)
    notes = [*labels(model, "warnings"), *unused_features(model)]
    if not reconstructed:
        notes.insert(0, f"the model is read from {' and '.join(names)}")
    elif origin[EIGHTIES[1]] != "bundled":
        notes.insert(0, _BORROWED)
    if scenarios.focal_group not in {ScenarioSettings().focal_group, *model["group"].values}:
        raise InputError(f"food_web.scenarios.focal_group: the model has no group {scenarios.focal_group}.")
    if not area:
        notes.append("biomass is in t/km2, since food_web.area_km2 is not set")
    return {
        "model_tables": names,
        "history_tables": series + [REMOVALS] * bool(series and herd),
        "balancing": balancing.model_dump(mode="json"),
        "herd": herd,
        "area_km2": area,
        "thesis": reconstructed and all(origin[name] == "bundled" for name in names),
        "unused": sorted(set(tables) - used),
        "skipped": skipped,
        "notes": notes,
    }
