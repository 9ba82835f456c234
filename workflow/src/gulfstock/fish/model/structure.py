"""Make a stock's model from its data and settings, or say all that is wrong with them."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.model.fleets import FleetBuilder
from gulfstock.fish.model.naming import Namer, group_faults
from gulfstock.fish.model.observations import FIRST_YEAR_SD, consumption
from gulfstock.fish.model.specification import Conditions, Fishery, Fleet, Model
from gulfstock.fish.settings.model import FleetSettings, ModelSettings
from gulfstock.io.names import correction
from gulfstock.settings import CARRIED

#: The most that a fit takes. Its time grows with the years, and with the cube of the states.
LIMITS = {"years": 1000, "ages": 60, "fleets": 40, "states a year": 150, "parameters": 600}
FEWEST_YEARS = 5


def check_size(**counts: int) -> None:
    sizes = {what.replace("_", " "): count for what, count in counts.items()}
    if over := [what for what, count in sizes.items() if count > LIMITS[what]]:
        raise InputError(f"a fit takes at most {LIMITS[what]:,} {what}, not {sizes[what]:,}" for what in over)


def covered(data: xr.Dataset) -> xr.Dataset:
    """The fleets that have observations, and the years from the first to the last that any of them covers."""
    kept = (data["observed"].values > 0).any(axis=(1, 2)) | (data["kind"].values == "catch")
    years = data["covered"].values[kept].any(axis=0).nonzero()[0]
    if kept.all() and len(years) and years[-1] - years[0] + 1 == data.sizes["year"]:
        return data
    return data.isel(fleet=kept, year=slice(years[0], years[-1] + 1) if len(years) else slice(0))


def selected(data: xr.Dataset, settings: ModelSettings) -> xr.Dataset:
    """The years and fleets that the settings keep."""
    if settings.without or settings.first_year or settings.last_year:
        kept = ~np.isin(data["fleet"].values, settings.without)
        data = data.isel(fleet=kept).sel(year=slice(settings.first_year, settings.last_year))
    return covered(data)


def check_names(data: xr.Dataset, settings: ModelSettings) -> None:
    fleets = data["fleet"].values.tolist()
    surveys = [name for name, kind in zip(fleets, data["kind"].values, strict=True) if kind != "catch"]
    faults = [
        f"{key}: there is no {what} '{name}'. {correction(name, known)}"
        for key, what, names, known in (
            ("fleets", "fleet", settings.fleets, fleets),
            ("without", "survey", settings.without, surveys),
        )
        for name in names
        if name not in known
    ]
    for entry in settings.catch_scaling:
        if not (
            np.isin(entry.years, data["year"]).any() and np.isin(entry.ages or data["age"], data["age"]).any()
        ):
            faults.append(
                f"catch_scaling: the data have none of the ages or years of the entry for {entry.years[0]}"
            )
    if faults:
        raise InputError(faults)


def middle_ages(data: xr.Dataset) -> tuple[int, int]:
    """The ages that give the middle half of the catch in numbers, on average over the years."""
    caught = np.nansum(data["observed"].values[data["kind"].values == "catch"], axis=0)
    shares = (caught / caught.sum(axis=1, keepdims=True).clip(1e-300)).sum(axis=0)
    first, last = data["age"].values[
        np.searchsorted(np.cumsum(shares), shares.sum() * np.array([0.25, 0.75]))
    ]
    return int(first), int(last)


def _periods(years: np.ndarray, breaks: Sequence[int]) -> np.ndarray:
    """A break year belongs to the period before it. The first year's recruits need no period."""
    period = np.searchsorted(sorted(breaks), years)
    return period[:, None] == np.unique(period[1:])


def _conditions(data: xr.Dataset, settings: ModelSettings, preyed_on: np.ndarray) -> Conditions:
    catches, count = data["kind"].values == "catch", data.sizes["age"]
    weight, m_before, f_before = (data[name].values for name in ("weight", "m_before", "f_before"))
    listed = settings.predation_selectivity
    upper = data["catch_upper"].values if "catch_upper" in data else np.ones(data["covered"].shape)
    return Conditions(
        weight,
        data["maturity"].values,
        data["natural_mortality"].values,
        m_before,
        f_before,
        m_before,
        f_before,
        fecundity=data["fecundity"].values if "fecundity" in data else weight,
        catch_weight=data["catch_weight"].values[catches].swapaxes(0, 1),
        open=(upper[catches] != 0).T,
        exposure=np.outer(preyed_on, [listed[min(age, len(listed) - 1)] for age in range(count)]),
        period=_periods(data["year"].values, settings.recruitment_breaks),
    )


def _curve(namer: Namer, settings: ModelSettings, years: np.ndarray) -> list[str]:
    if settings.recruitment == "periods":
        firsts = years[_periods(years, settings.recruitment_breaks).argmax(axis=0)]
        return [namer.one(f"log_recruits_from_{year}", "level") for year in firsts]
    if settings.recruitment == "random_walk":
        return []
    return [namer.one("log_alpha", "level"), namer.one("log_beta", "density")]


def _scaled(namer: Namer, fleet: Fleet, settings: ModelSettings, data: xr.Dataset) -> Fleet:
    """A factor is a parameter only if some catch that it scales is there."""
    scales: dict[str, np.ndarray] = {}
    ages = data["age"].values[fleet.ages]
    for entry in settings.catch_scaling:
        cells = np.outer(np.isin(data["year"].values, entry.years), np.isin(ages, entry.ages or ages))
        if (cells & fleet.present).any():
            place = [min(entry.years), *([min(entry.ages)] if entry.ages else [])]
            name = namer.one(f"log_scale_{entry.label or '_'.join(map(str, place))}", "free")
            scales[name] = cells | scales.get(name, False)
    return replace(fleet, scales=scales)


def _fleets(namer: Namer, data: xr.Dataset, settings: ModelSettings) -> tuple[list[Fishery], list[Fleet]]:
    fisheries: list[Fishery] = []
    fleets, stems = [], set[str]()
    for place, name in enumerate(data["fleet"].values.tolist()):
        builder = FleetBuilder(namer, data, place, settings.fleets.get(name) or FleetSettings(), stems)
        if builder.kind == "catch":
            first_state = data.sizes["age"] + sum(len(one.states) for one in fisheries)
            fisheries.append(builder.fishery(first_state, settings.catch_bound_sd))
            fleet = builder.catch(fisheries)
            fleets.append(_scaled(namer, fleet, settings, data) if fleet.measure == "catch_at_age" else fleet)
        else:
            fleets.append(builder.survey())
    return fisheries, fleets


def structure(data: xr.Dataset, settings: ModelSettings) -> Model:
    """The model of data that have been `selected`. Raises `InputError`."""
    years, ages, namer = data["year"].values, data["age"].values.tolist(), Namer()
    check_size(years=len(years), ages=len(ages), fleets=data.sizes["fleet"])
    if len(years) < FEWEST_YEARS or len(ages) < 2:
        raise InputError(
            f"a fit needs at least {FEWEST_YEARS} years and 2 ages, not {len(years)} and {len(ages)}"
        )
    if (data["kind"].values == "catch").all():
        raise InputError("a fit needs a survey or index with a value above 0 in its years")
    fisheries, fleets = _fleets(namer, data, settings)
    groups = settings.numbers_sd or [ages[:1], ages[1:]]
    numbers_sd = namer.by_age("numbers_sd", groups, ("log_sd_numbers", ""), "sd", ages, ages, whole=True)
    curve = _curve(namer, settings, years)
    eaten = data["consumption"].values if "consumption" in data else np.zeros(len(years))
    predation = namer.one("log_sd_predation", "sd") if (eaten > 0).any() else None
    if predation:
        fleets.append(consumption(eaten, data["consumption_log_sd"].values))
    first, last = settings.mean_f_ages or middle_ages(data)
    namer.faults += group_faults("mean_f_ages", [sorted({first, last})], ages, ())
    mean_f = [place for place, age in enumerate(ages) if first <= age <= last]
    if mean_f and not any(age in fishery.state for fishery in fisheries for age in mean_f):
        namer.faults.append(f"mean_f_ages: no fleet fishes ages {first} to {last}")
    if settings.recruitment_breaks and settings.recruitment != "periods":
        namer.faults.append("recruitment_breaks: is for `recruitment: periods` alone")
    if namer.faults:
        raise InputError(dict.fromkeys(namer.faults))
    unaged = any(fleet.measure == "composition" and not fleet.present[0].any() for fleet in fleets)
    model = Model(
        _conditions(data, settings, eaten != 0),
        fisheries,
        fleets,
        namer.roles,
        numbers_sd,
        settings.recruitment,
        curve,
        lag=ages[0] if settings.recruitment_lag is None else settings.recruitment_lag,
        mean_f=mean_f,
        plus_group=settings.plus_group,
        predation=predation,
        first_year_sd=settings.first_year_sd or (FIRST_YEAR_SD if unaged else None),
    )
    check_size(states_a_year=model.states, parameters=len(model.roles))
    return model


def _laid_over(under: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    """Fleets are merged setting by setting. Groups of ages are replaced whole."""
    fleets = {name: dict(own) for name, own in under.get("fleets", {}).items()}
    for name, own in over.get("fleets", {}).items():
        idle = {"distances": None} if own.get("errors", "distance") != "distance" else {}
        fleets[name] = fleets.get(name, {}) | idle | own
    merged = {**under, **over, "fleets": fleets}
    if "recruitment" in over and "recruitment_breaks" not in over and over["recruitment"] != "periods":
        merged["recruitment_breaks"] = []
    return merged


def settled(data: xr.Dataset, *layers: ModelSettings | None) -> ModelSettings:
    """Each layer of settings over those before it, and all over the data's config and `model.cfg`."""
    merged = json.loads(data.attrs.get("model", "{}"))
    merged = _laid_over(merged, json.loads(data.attrs.get(CARRIED, "{}")).get("model", {}))
    for layer in filter(None, layers):
        merged = _laid_over(merged, layer.model_dump(mode="json"))
    return ModelSettings.model_validate(merged)


def prepared(data: xr.Dataset, settings: ModelSettings) -> tuple[xr.Dataset, Model]:
    """The data that the settings keep, and their model. Raises `InputError`."""
    check_names(data, settings)
    data = selected(data, settings)
    model = structure(data, settings)
    if unknown := [name for name in settings.fixed if name not in model.roles]:
        raise InputError(
            f"fixed: there is no parameter '{name}'. {correction(name, model.parameters)}" for name in unknown
        )
    return data, model
