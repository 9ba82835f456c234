"""The fleets that go on into the future, and what rules ask of their indices. It needs no simulation."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from gulfstock.errors import InputError, placed
from gulfstock.fish.model.specification import Fleet, Model
from gulfstock.fish.settings.strategies import RuleSettings
from gulfstock.io.names import correction

#: A fleet goes on if it has observations in any of the fit's last so many years.
RUNNING_YEARS = 4
_NOT_SURVEYS = ("catch_at_age", "composition", "consumption")


def running(fleet: Fleet) -> Fleet | None:
    """The fleet as it goes on: each year, at its recent ages, with its last weights and no catch scaling."""
    seen = fleet.present[-RUNNING_YEARS:].any(axis=0)
    if not seen.any() or fleet.measure == "consumption":
        return None
    last = np.flatnonzero(fleet.present.any(axis=1))[-1]
    log_sd = None if fleet.log_sd is None else fleet.log_sd[[last]]
    return replace(fleet, observed=np.where(seen, 0.0, np.nan)[None], log_sd=log_sd, scales={})


def survey_of(model: Model, name: str | None) -> Fleet:
    """The named survey or index, or the first that is still running."""
    surveys = {one.name: one for one in model.fleets if one.measure not in _NOT_SURVEYS and running(one)}
    if not surveys or (name and name not in surveys):
        raise InputError(
            f"no survey or index '{name or ''}' is still running. {correction(name, list(surveys))}"
        )
    return surveys[name or next(iter(surveys))]


def index_of(logs: np.ndarray) -> np.ndarray:
    """The sum over a survey's ages, or NaN where it has none."""
    return np.where(np.isnan(logs).all(axis=-1), np.nan, np.nansum(np.exp(logs), axis=-1))


def index_levels(rule: RuleSettings, model: Model, first_year: int) -> tuple[float, float]:
    """The reference and target indices, from the real data. Raises `InputError` if they cannot be had."""
    index = dict(enumerate(index_of(survey_of(model, rule.index).observed), first_year))
    levels = []
    for key in ("reference_years", "target_years"):
        values = np.array([index.get(year, np.nan) for year in getattr(rule, key)])
        if np.isnan(values).all():
            raise InputError(f"{key}: the index has a value in none of them")
        levels.append(float(np.exp(np.nanmean(np.log(values)))))
    if levels[1] <= levels[0]:
        raise InputError("target_years: their index must be above that of reference_years")
    return levels[0], levels[1]


def rule_faults(place: str, rules: Mapping[str, RuleSettings], model: Model, first_year: int) -> list[str]:
    """What the rules ask of the real data and cannot have. ``place`` is their evaluation's in the config."""
    faults: list[str] = []
    for name, rule in rules.items():
        with placed(f"{place}.rules.{name}: ", faults):
            if rule.kind == "index_target":
                index_levels(rule, model, first_year)
            elif rule.kind == "index_trend":
                survey_of(model, rule.index)
    return faults
