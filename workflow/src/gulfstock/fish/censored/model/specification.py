"""The censored form as options of the one model: separable F, catch bounds, logits and an index of eggs."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.model.definitions import EGGS_PER_TRILLION, egg_timing, shares_before, ssb_used
from gulfstock.fish.censored.model.observations import aged_years
from gulfstock.fish.censored.model.structure import KINDS, Structure
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.model.observations import FIRST_YEAR_SD, catch_bounds, consumption, logged, logits
from gulfstock.fish.model.specification import Conditions, Errors, Fishery, Fleet, Model

#: The places of its fleets.
COMPOSITION, EGGS, CONSUMPTION = range(3)


def _conditions(data: xr.Dataset, groups: Structure, settings: FitSettings) -> Conditions:
    weight, definition = data["weight"].values, settings.ssb_definition
    timings = (ssb_used(definition, "fit"), egg_timing(definition))
    m_before, f_before, m_before_eggs, f_before_eggs = [
        np.full(weight.shape, one) for at in timings for one in shares_before(at, settings.spawning_time)
    ]
    exposure: np.ndarray = np.zeros(weight.shape)
    if groups.predation:
        exposure = np.outer(data["consumption"].values != 0, data["predation_selectivity"].values)
    return Conditions(
        weight,
        data["maturity"].values,
        data["natural_mortality"].values,
        m_before,
        f_before,
        m_before_eggs,
        f_before_eggs,
        fecundity=data["fecundity"].values * data["fraction_female"].values,
        catch_weight=data["catch_weight"].values[:, None],
        open=data["catch_upper"].values[:, None] > 0,
        exposure=exposure,
        period=np.ones((len(weight), 1)),
    )


def as_model(data: xr.Dataset, groups: Structure, settings: FitSettings) -> Model:
    ages, aged = list(range(data.sizes["age"])), aged_years(data)
    bounds = catch_bounds(data["catch_lower"].values, data["catch_upper"].values, settings.catch_bound_sd)
    state = len(ages)
    fishery = Fishery(
        "catch", [state], dict.fromkeys(ages, state), Errors(["log_sd_f"]), groups.selectivity, bounds
    )
    observed = logits(data["catch_at_age"].values, aged, settings.zero_catch_at_age)
    eggs = logged(data["egg_index"].values * EGGS_PER_TRILLION)[:, None]
    fleets = [
        Fleet("catch", "composition", ages, observed, Errors([groups.composition[age] for age in ages[:-1]])),
        Fleet("eggs", "eggs", [0], eggs, Errors(["log_sd_egg"]), q=["log_q"]),
    ]
    if groups.predation:
        fleets.append(consumption(data["consumption"].values, data["consumption_log_sd"].values))
    return Model(
        _conditions(data, groups, settings),
        [fishery],
        fleets,
        roles={name: KINDS[kind] for name, kind in groups.kinds.items()},
        numbers_sd=["log_sd_recruits", *(groups.survival[age] for age in ages[1:])],
        recruitment="beverton_holt",
        curve=["log_alpha", "log_beta"],
        lag=1,
        mean_f=groups.mean_f,
        predation="log_sd_predation" if groups.predation else None,
        first_year_sd=None if aged[0] else FIRST_YEAR_SD,
    )
