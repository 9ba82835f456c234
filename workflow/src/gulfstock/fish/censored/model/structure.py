"""Which parameters a stock's model has, and which ages share them."""

from collections.abc import Sequence
from dataclasses import dataclass

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.model.naming import group_faults, group_name
from gulfstock.fish.model.specification import Role
from gulfstock.inference.outcome import usable

#: The kinds of parameter in their order, each with its role.
KINDS: dict[str, Role] = {
    "log_q": "q",
    **dict.fromkeys(["log_sd_f", "log_sd_recruits", "log_sd_survival", "log_sd_crl", "log_sd_egg"], "sd"),
    "log_alpha": "level",
    "log_beta": "density",
    "logit_sel": "selectivity",
    "log_sd_predation": "sd",
}


@dataclass(frozen=True)
class Structure:
    """`selectivity`, `composition` and `survival` map an age's position to the name of its parameter."""

    selectivity: dict[int, str]
    composition: dict[int, str]
    survival: dict[int, str]
    mean_f: list[int]
    #: The kind of each parameter, in their order: its name without the ages of its group.
    kinds: dict[str, str]
    predation: bool

    @property
    def parameters(self) -> list[str]:
        return list(self.kinds)


def stock_of(result: xr.Dataset) -> str:
    """The stock's section of the config, which its case gave to the data."""
    return result.attrs.get("stock", "fish")


def called(result: xr.Dataset) -> str:
    """What notices call the stock. An own one is just that, so that a new name refits nothing."""
    return "stock" if result.attrs.get("own") else stock_of(result)


def has_predation(data: xr.Dataset) -> bool:
    """Whether predators eat anything. Without that the model is exactly the base one."""
    return "consumption" in data and bool((data["consumption"].values > 0).any())


def _group_faults(key: str, groups: list[list[int]], allowed: list[int], whole: bool) -> list[str]:
    return group_faults(f"fit.{key}", groups, allowed, allowed if whole else ())


def _names(stem: str, groups: list[list[int]], ages: list[int], bare: bool = False) -> dict[int, str]:
    return {ages.index(age): stem if bare else group_name(stem, group) for group in groups for age in group}


def structure(ages: Sequence[int], settings: FitSettings, predation: bool = False) -> Structure:
    """Resolve the settings' groups for these ages, or say what is wrong with them."""
    ages = [int(age) for age in ages]
    selected = settings.selectivity_groups
    if selected is None:
        selected = [[age] for age in ages[: min(4, len(ages) // 2)]]
    usual = [ages[:1], sorted({ages[1], ages[-2]}), ages[2:-2]]
    composed = settings.composition_groups or [group for group in usual if group]
    surviving = settings.survival_groups or [ages[1:]]
    faults = [
        *_group_faults("selectivity_groups", selected, ages, whole=False),
        *_group_faults("composition_groups", composed, ages[:-1], whole=True),
        *_group_faults("survival_groups", surviving, ages[1:], whole=True),
    ]
    averaged = [age for age in ages if not any(age in group for group in selected)]
    if not averaged:
        faults.append("fit.selectivity_groups: leave at least one age out, to be fully selected")
    if settings.mean_f_ages:
        faults += _group_faults("mean_f_ages", [sorted(set(settings.mean_f_ages))], ages, whole=False)
        averaged = [age for age in ages if settings.mean_f_ages[0] <= age <= settings.mean_f_ages[1]]
    if faults:
        raise InputError(faults)

    selectivity = _names("logit_sel", selected, ages)
    composition = _names("log_sd_crl", composed, ages)
    survival = _names("log_sd_survival", surviving, ages, bare=len(surviving) == 1)
    by_age = {"log_sd_survival": survival, "log_sd_crl": composition, "logit_sel": selectivity}
    names = {name: kind for kind in KINDS for name in by_age.get(kind, {0: kind}).values()}
    if unknown := sorted(set(settings.fixed) - set(names)):
        raise InputError(
            f"fit.fixed: there is no parameter {name}; the model has {', '.join(names)}" for name in unknown
        )
    if not predation:
        del names["log_sd_predation"]
    return Structure(
        selectivity, composition, survival, [ages.index(age) for age in averaged], names, predation
    )


def state_names(ages: Sequence[int], predation: bool) -> list[str]:
    return [*(f"log_n_{age}" for age in ages), "log_f", *["log_predation"] * predation]


def model_of(fit: xr.Dataset) -> tuple[Structure, FitSettings]:
    """The structure and settings behind a fit. Nothing may be built on one that failed."""
    settings = FitSettings.model_validate_json(usable(fit).attrs["model"])
    return structure(fit["age"].values.tolist(), settings, "predation_rate" in fit), settings
