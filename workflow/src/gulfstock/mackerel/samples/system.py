"""The tables of samples, and the decision of what they build, taken before any job runs."""

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.mackerel.samples.model.frames import in_season, listed, records, spawning_females
from gulfstock.mackerel.samples.model.stations import standard_tows
from gulfstock.mackerel.samples.settings import SamplesSettings, SpawnerSettings
from gulfstock.mackerel.samples.tables import ports, survey
from gulfstock.mackerel.samples.tables.products import PRODUCTS, STAND_IN, as_table
from gulfstock.notices import note
from gulfstock.system import Context, Findings, Input, Skip, Tables

_READERS = {
    "egg_stations": survey.read_egg_stations,
    "spawning_curves": survey.read_spawning_curves,
    "fish_samples": ports.read_fish_samples,
    "length_samples": ports.read_length_samples,
    "landings_by_stratum": ports.read_landings_by_stratum,
}
_FOR_CATCH = ("landings_by_stratum", "length_samples", "fish_samples")
_NO_EVIDENCE = {
    "maturity_at_age": note("mackerel.samples.no_stages"),
    "fecundity_at_age": note("mackerel.samples.no_gonads"),
    "fraction_female": note("mackerel.samples.no_sexes"),
}


FROM_SAMPLES = "mackerel.samples.stage"

#: Every table of samples is optional. The example fits its spawning curves, so none are bundled.
INPUTS = {
    name: Input(read, f"mackerel/samples/{name}.csv", STAND_IN, required=False)
    for name, read in _READERS.items()
} | {"spawning_curves": Input(_READERS["spawning_curves"], required=False)}


class SampleFindings(Findings):
    #: The tables of samples that are in use.
    samples: list[str]
    #: The years of each of `eggs`, `catch` and `biology` that runs.
    years: dict[str, list[int]]
    #: The fit's tables that are built from samples, and their ages.
    rebuilt: list[str]
    ages: list[int]
    #: Whether real stations sit beside an egg index that stays, and whether both are the paper's.
    variant: bool
    as_published: bool


def _in_use(tables: Tables, context: Context) -> Tables:
    """The simulated samples go with the bundled tables alone, never beside anyone's own data."""
    example = all(context.origin[name] == "bundled" for name in tables)
    return {
        name: tables[name]
        for name in _READERS
        if name in tables and (example or context.origin[name] != "bundled")
    }


def _span(*samples: xr.Dataset) -> list[int]:
    years = np.concatenate([table["year"].values for table in samples])
    return list(range(int(years.min()), int(years.max()) + 1))


def _buildable(samples: Tables, spawners: SpawnerSettings) -> tuple[list[str], list[str]]:
    """The tables that these samples can build, and the faults of samples that lack their companions."""
    tables, found = [], []
    fish = records(samples["fish_samples"]) if "fish_samples" in samples else None
    if "egg_stations" in samples:
        tables.append("egg_index")
        dated = fish is not None and len(spawning_females(fish, spawners).dropna(subset=["day", "weight_g"]))
        if not (dated or "spawning_curves" in samples):
            found.append(
                "egg_stations: the egg index also needs `spawning_curves`, or `fish_samples` with dated "
                "gonad weights of mature females from the months and divisions of mackerel.samples.spawners."
            )
        try:
            standard_tows(records(samples["egg_stations"]))
        except InputError as error:
            found += error.faults
    elif "spawning_curves" in samples:
        found.append("spawning_curves: they serve the egg index, which also needs `egg_stations`.")
    if "landings_by_stratum" in samples or "length_samples" in samples:
        tables += ["catch_at_age", "catch_weight_at_age", "weight_at_age"]
        if lacking := [name for name in _FOR_CATCH if name not in samples]:
            found.append(f"mackerel.inputs: catch at age from samples also needs {listed(lacking)}.")
        else:
            found += _catch_faults(samples)
    if fish is not None:
        aged = fish.dropna(subset="age")
        evidence = {
            "maturity_at_age": len(in_season(aged, spawners)),
            "fecundity_at_age": (
                spawning_females(aged, spawners)["maturity_stage"] == spawners.ripe_stage
            ).sum(),
            "fraction_female": (aged["sex"] != "unknown").sum(),
        }
        tables += [name for name, count in evidence.items() if count]
    return tables, found


def _catch_faults(samples: Tables) -> list[str]:
    fish = samples["fish_samples"]
    found = [
        f"fish_samples: catch at age needs the `{name}` of some fish, and none has it."
        for name in ("age", "weight_g")
        if fish[name].isnull().all()
    ]
    measured, examined = (float(samples[name]["length_mm"].median()) for name in _FOR_CATCH[1:])
    if not 1 / 3 < measured / examined < 3:
        found.append(
            f"length_samples: the usual length is {measured:g} mm, against {examined:g} mm in fish_samples, "
            "as if one were in centimetres. Name that table's column `length_cm`."
        )
    return found


def _ages(tables: Tables, context: Context, rebuilt: list[str], update: tuple[str, ...]) -> list[int]:
    """The ages of the tables that stay, the user's first. With none to go by, 1 to 10+."""
    kept = [name for name in PRODUCTS if name in tables and (name not in rebuilt or name in update)]
    for name in sorted(kept, key=lambda name: context.origin[name] == "bundled"):
        if "age" in tables[name].coords:
            return tables[name]["age"].values.tolist()
    return list(range(1, 11))


def check(settings: SamplesSettings, tables: Tables, context: Context) -> tuple[SampleFindings, Tables]:
    """Decide which stages run and which tables they replace.

    Also returns the tables, with a placeholder of the right years and ages for each one that is rebuilt.
    """
    update: tuple[str, ...] = settings.update
    samples = _in_use(tables, context)
    buildable, found = _buildable(samples, settings.spawners)
    origins = {context.origin[name] for name in samples}
    simulated = "bundled" in origins
    for name in update:
        if simulated or name not in buildable:
            found.append(f"mackerel.samples.update: `inputs` names no samples that can build {name}.")
        elif name not in tables:
            found.append(f"mackerel.samples.update: there is no {name} table to update.")
    if found:
        raise InputError(found)

    def replaces(name: str) -> bool:
        if name == "catch_weight_at_age" and not replaces("catch_at_age"):
            return False
        source = "egg_stations" if name == "egg_index" else "fish_samples"
        return context.origin[source] == "user" and context.origin.get(name, "bundled") == "bundled"

    rebuilt = [name for name in buildable if (name in update if update else replaces(name))]
    asked = settings.ages
    ages = list(range(asked[0], asked[1] + 1)) if asked else _ages(tables, context, rebuilt, update)
    spans = {
        stage: _span(*(samples[name] for name in names if name in samples))
        for stage, names in {"eggs": ["egg_stations"], "catch": _FOR_CATCH[:1], "biology": _FOR_CATCH}.items()
        if any(PRODUCTS[name].stage == stage for name in buildable)
    }
    replaced = [name for name in rebuilt if name not in update]
    unused = [name for name in tables if name in replaced or (name in _READERS and name not in samples)]
    tables, notes = dict(tables), []
    for name in rebuilt:
        stage, variable = PRODUCTS[name]
        coords = {"year": spans[stage]} | ({} if stage == "eggs" else {"age": ages})
        placeholder = xr.DataArray(0.5, coords, list(coords)).to_dataset(name=variable)
        tables[name] = as_table(name, placeholder, tables[name] if update else None)
        notes.append(note("mackerel.samples.built", table=name, first=spans[stage][0], last=spans[stage][-1]))
    findings = SampleFindings(
        skipped=[
            Skip(FROM_SAMPLES, reason, name)
            for name, reason in _NO_EVIDENCE.items()
            if "fish_samples" in samples and name not in buildable and replaces(name)
        ],
        notes=notes,
        unused=unused,
        samples=list(samples),
        years=spans,
        rebuilt=rebuilt,
        ages=ages,
        variant="eggs" in spans and not simulated and "egg_index" not in rebuilt and "egg_index" in tables,
        as_published="mackerel" not in context.own
        and context.origin.get("egg_stations") == "retrieved"
        and context.origin.get("egg_index") != "user",
    )
    return findings, tables
