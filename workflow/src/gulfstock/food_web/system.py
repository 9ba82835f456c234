"""The food web system: its tables, its checks of them, its findings and its stages."""

from collections.abc import Mapping

import xarray as xr

from gulfstock import system
from gulfstock.errors import InputError, placed
from gulfstock.food_web.model.ecosim.web import vulnerabilities
from gulfstock.food_web.model.plausibility import accumulating
from gulfstock.food_web.model.units import TONNES_PER_KM2, biomass_unit
from gulfstock.food_web.settings import BalancingSettings, FoodWebSettings, ScenarioSettings
from gulfstock.food_web.tables import reconstruction
from gulfstock.food_web.tables.assembly import assemble, solve, solve_with_diet
from gulfstock.food_web.tables.ewe_history import has_series
from gulfstock.food_web.tables.formats.ewe_series import series_of
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.food_web.tables.formats.tidy import read_diet, read_groups
from gulfstock.food_web.tables.readers import (
    read_diet_columns,
    read_removals,
    read_series,
    read_stocks,
    read_vulnerabilities,
)
from gulfstock.food_web.tables.series import FITTED, history
from gulfstock.io.names import correction, fold
from gulfstock.notices import Notice, Severity, chained, note, notices_of, verbatim
from gulfstock.system import Context, Findings, Herd, HerdFindings, Input, Skip, System, Tables

REMOVALS, DIETS = "grey_seal_removals", "male_grey_seal_diet_scenarios"
VULNERABILITIES = "seal_vulnerabilities"
EIGHTIES = ("southern_gulf_1980s_groups", "southern_gulf_1980s_diet")

_BUNDLED = {
    "groups": read_groups,
    "grey_seal_diets": read_diet_columns,
    EIGHTIES[0]: read_groups,
    EIGHTIES[1]: read_diet,
    DIETS: read_diet_columns,
    REMOVALS: read_removals,
    VULNERABILITIES: read_vulnerabilities,
}


class Stage(system.Stage):
    REMOVALS = "food_web.removals"
    TONNAGES = "food_web.tonnages"
    DIETS = "food_web.diets"
    READINGS = "food_web.readings"
    ENSEMBLE = "food_web.ensemble"
    FIT = "food_web.fit"


class FoodWebFindings(Findings):
    #: The tables that make the model, and its history.
    model_tables: tuple[str, ...]
    history_tables: list[str]
    #: Whether there is a history, from those tables or from the model's own series.
    has_history: bool
    #: The settings, with `rebalance` and the years decided.
    balancing: BalancingSettings
    scenarios: ScenarioSettings
    #: The group that is forced during the fit, if any, and the file of the fitted herd that it follows.
    herd: str | None
    herd_file: str | None = None
    area_km2: float | None
    #: Whether the model is the reconstruction from the bundled tables, to be set beside the thesis.
    thesis: bool

    def runs(self, stage: system.Stage) -> bool:
        """Another model has no thesis to read, so that stage is not even listed as skipped."""
        return super().runs(stage) and (stage != Stage.READINGS or self.model_tables == reconstruction.TABLES)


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


def _why_not(table: str, reconstructed: bool, origin: Mapping[str, str]) -> Notice | None:
    """Why a scenario table cannot be used, if it cannot."""
    if not reconstructed and origin.get(table) == "bundled":
        return note("food_web.other_model", table=table)
    return None if table in origin else note("food_web.no_table", table=table)


def _skipped(
    settings: FoodWebSettings, model: xr.Dataset, reconstructed: bool, origin: Mapping[str, str]
) -> dict[Stage, Notice]:
    group, groups = settings.scenarios.removed_group, model["group"].values.tolist()
    no_removal = settings.scenarios.why_no_removal(groups)
    absent = None if group in groups else no_removal
    tonnages = absent or _why_not(REMOVALS, reconstructed, origin)
    reasons = {
        Stage.REMOVALS: no_removal,
        Stage.TONNAGES: tonnages,
        Stage.DIETS: absent or _why_not(DIETS, reconstructed, origin) or tonnages,
        Stage.ENSEMBLE: no_removal or (None if settings.ensemble.members else note("food_web.no_members")),
    }
    if reconstructed:
        thesis = ScenarioSettings()
        same = (group, settings.scenarios.removal_year) == (thesis.removed_group, thesis.removal_year)
        other = None if same else note("food_web.other_removals")
        reasons[Stage.READINGS] = no_removal or tonnages or other or _why_not(VULNERABILITIES, True, origin)
    return {stage: reason for stage, reason in reasons.items() if reason}


def _check_diets(group: str, model: xr.Dataset, diets: xr.Dataset, balancing: BalancingSettings) -> None:
    faults: list[str] = []
    for name in diets["diet"].values:
        with placed(f"{DIETS}, column {name}: ", faults):
            solve_with_diet(model, group, diets["share"].sel(diet=name), balancing)
    if faults:
        raise InputError(faults)


def _check_links(model: xr.Dataset, table: xr.Dataset) -> None:
    groups = set(model["group"].values)
    strangers = set(table["predator"].values) - set(map(fold, groups))
    if unknown := sorted(strangers | (set(table["prey"].values) - groups)):
        raise InputError(f"{name}: {VULNERABILITIES} names it, but it is no group." for name in unknown)


def _dated(settings: FoodWebSettings, model: xr.Dataset) -> ScenarioSettings:
    """The scenarios, in the years of the model's own series unless the config has others."""
    rows = series_of(model if settings.series.from_model else xr.Dataset())
    if rows.empty:
        return settings.scenarios
    last = rows["year"][rows["sketched"] == 0].max() if not rows["sketched"].all() else 0
    return settings.scenarios.dated(max(int(rows["year"].min()), 1), int(last))


def _fitted_herd(key: str, scenarios: ScenarioSettings, model: xr.Dataset, context: Context) -> Herd:
    found, place = context.found(HerdFindings), "food_web.fitted_herd"
    if not found:
        raise InputError(f"{place}: it needs grey_seal among the systems, and with no fault")
    if key not in found.herds:
        raise InputError(f"{place}: '{key}' is not a fitted herd. {correction(key, list(found.herds))}")
    herd = found.herds[key]
    if not herd.first_year <= scenarios.first_year <= herd.last_year:
        raise InputError(
            f"{place}: the herd runs from {herd.first_year} to {herd.last_year}, "
            f"and scenarios.first_year is {scenarios.first_year}"
        )
    if scenarios.removed_group not in model["group"].values:
        raise InputError(f"{place}: scenarios.removed_group must name the model's group that follows it")
    return herd


class FoodWeb(System[FoodWebSettings, FoodWebFindings]):
    findings, stages = FoodWebFindings, Stage

    def tables(self, settings: FoodWebSettings) -> dict[str, Input]:
        """The thesis's tables are the default only while there is no model of the user's own."""
        stocks = sorted({stock for names in settings.series.stocks.values() for stock in names or ()})
        return {
            "model": Input(read_model, folder=True, required=False),
            "diet": Input(read_diet, required=False),
            **{
                name: Input(read, None if settings.names_a_model else f"food_web/{name}.csv", required=False)
                for name, read in _BUNDLED.items()
            },
            "series": Input(read_series, required=False),
            "ram_legacy": Input(read_stocks, required=False, options={"stocks": stocks}),
        }

    def check(self, settings: FoodWebSettings, tables: Tables, context: Context) -> FoodWebFindings:
        """Solve the model once, so that its faults are found before any job runs."""
        origin, ecosim = context.origin, settings.ecosim
        names = model_tables(origin)
        reconstructed = names == reconstruction.TABLES
        balancing = settings.balancing
        if balancing.rebalance is None:
            borrowed = reconstructed and origin[EIGHTIES[1]] == "bundled"
            balancing = balancing.model_copy(update={"rebalance": borrowed})
        unbalanced = assemble({name: tables[name] for name in names}, settings.reconstruction)
        model = solve(unbalanced, balancing)
        vulnerabilities(model, ecosim.vulnerability, ecosim.by_predator, ecosim.by_link)

        scenarios = settings.scenarios if "series" in tables else _dated(settings, model)
        skipped = _skipped(settings.model_copy(update={"scenarios": scenarios}), model, reconstructed, origin)
        if reconstructed and Stage.READINGS not in skipped and origin[VULNERABILITIES] != "bundled":
            _check_links(model, tables[VULNERABILITIES])
        if Stage.DIETS not in skipped:
            _check_diets(scenarios.removed_group, unbalanced, tables[DIETS], balancing)
        herd = scenarios.removed_group if reconstructed and Stage.TONNAGES not in skipped else None
        fitted = (
            _fitted_herd(settings.fitted_herd, scenarios, model, context) if settings.fitted_herd else None
        )
        herd, outline = (scenarios.removed_group, {FITTED: fitted.outline()}) if fitted else (herd, {})
        series = [name for name in ("series", "ram_legacy") if name in tables]
        first, last = scenarios.first_year, scenarios.last_year
        has_history = bool(series or has_series(model) or settings.series.primary_production)
        past = (
            history(model, {**tables, **outline}, first, last, settings.series, herd)
            if has_history
            else xr.Dataset()
        )
        if not has_history:
            skipped[Stage.FIT] = note("food_web.no_series")
        elif not past.sizes["series"]:
            skipped[Stage.FIT] = note(
                "food_web.no_observation", first=first, last=settings.series.last_year or last
            )
        if scenarios.focal_group not in {
            "" if settings.own else ScenarioSettings().focal_group,
            *model["group"].values,
        }:
            raise InputError(
                f"food_web.scenarios.focal_group: the model has no group {scenarios.focal_group}."
            )

        area = settings.area_km2 or (settings.reconstruction.area_km2 if reconstructed else None)
        notes = [*notices_of(model, Severity.WARNING, Severity.NOTE), *notices_of(past), *accumulating(model)]
        if fitted:
            forced = Stage.FIT not in skipped or Stage.DIETS not in skipped
            code = "food_web.follows_herd" if forced else "food_web.idle_herd"
            notes.append(
                note(code, group=herd, herd=verbatim(str(settings.fitted_herd)), year=fitted.last_year)
            )
        if scenarios != settings.scenarios:
            notes.append(note("food_web.dated", first=first, last=last))
        if not reconstructed:
            notes.insert(0, note("food_web.read_from", tables=chained("and", map(verbatim, names))))
        elif origin[EIGHTIES[1]] != "bundled":
            notes.insert(0, note("food_web.borrowed"))
        if (unit := biomass_unit(model)) not in TONNES_PER_KM2:
            area = None
            notes.append(note("food_web.own_unit", unit=verbatim(unit)))
        elif not area:
            notes.append(note("food_web.no_area"))
        tried = {Stage.TONNAGES: REMOVALS, Stage.DIETS: DIETS}
        if reconstructed:
            tried[Stage.READINGS] = VULNERABILITIES
        used = {*names, *series, *(table for stage, table in tried.items() if stage not in skipped)}
        return FoodWebFindings(
            skipped=[Skip(*entry) for entry in skipped.items()],
            notes=notes,
            unused=sorted(set(tables) - used),
            model_tables=names,
            history_tables=series + [REMOVALS] * bool(series and herd and not fitted),
            has_history=has_history,
            balancing=balancing,
            scenarios=scenarios,
            herd=herd,
            herd_file=fitted.file if fitted else None,
            area_km2=area,
            thesis=reconstructed and all(origin[name] == "bundled" for name in names),
        )


SYSTEM = FoodWeb()
