"""Starting values that come from the data, and the range in which each parameter is searched."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.model.observations import aged_years
from gulfstock.fish.censored.model.specification import CONSUMPTION, EGGS, as_model
from gulfstock.fish.censored.model.structure import KINDS, Structure
from gulfstock.fish.censored.settings import FitSettings
from gulfstock.fish.model import equations
from gulfstock.fish.model.observations import without_zeros
from gulfstock.fish.model.starts import NEUTRAL_F, filled

#: How far a logit of selectivity, or the log of beta times a typical SSB, may go from 0.
_FAR = 7.0
_LOG_SD_RANGE = (np.log(0.01), np.log(20.0))


def start_at(
    data: xr.Dataset, groups: Structure, settings: FitSettings, f: float = NEUTRAL_F
) -> tuple[np.ndarray, np.ndarray]:
    """States and parameters at a constant F, with numbers that give a catch midway between the bounds."""
    model, aged = as_model(data, groups, settings), aged_years(data)
    known, bounds = model.conditions, model.fisheries[0].bounds
    assert bounds
    caught = without_zeros(data["catch_at_age"].values, aged, settings.zero_catch_at_age)
    shares = np.column_stack([filled(at_age, aged) for at_age in caught.T / caught.sum(axis=1)])
    caught = shares * (np.exp(bounds.middle) / (shares * known.catch_weight[:, 0]).sum(axis=1))[:, None]
    fishing = f * np.array([0.5 if age in groups.selectivity else 1.0 for age in range(model.ages)])
    total = fishing + known.natural
    log_numbers = np.log(caught / equations.removals(np.ones_like(caught), fishing, total))
    log_numbers = np.column_stack([filled(at_age, known.open[:, 0]) for at_age in log_numbers.T])
    states, numbers = [log_numbers, np.full(model.years, np.log(f))], np.exp(log_numbers)
    if groups.predation:
        exposed = equations.removals(numbers, data["predation_selectivity"].values, total)
        log_rate = model.fleets[CONSUMPTION].observed[:, 0] - np.log((exposed * known.weight).sum(axis=1))
        states.append(np.minimum(filled(log_rate, np.isfinite(log_rate)), 0.0))

    spawners = numbers * np.exp(-settings.spawning_time * known.natural) * known.maturity
    log_ssb = np.log(np.median((spawners * known.weight).sum(axis=1)))
    log_eggs = np.log((spawners * known.fecundity).sum(axis=1))
    parameters = {
        "log_q": np.nanmedian(model.fleets[EGGS].observed[:, 0] - log_eggs),
        "log_alpha": np.log(2) + np.median(log_numbers[:, 0]) - log_ssb,
        "log_beta": -log_ssb,
        **dict.fromkeys(["log_sd_f", "log_sd_predation", *groups.survival.values()], -1.0),
    }
    return np.column_stack(states), np.array([parameters.get(name, 0.0) for name in groups.parameters])


def search_range(
    groups: Structure, settings: FitSettings, neutral: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Bounds for parameters that can run to a limit: no error, full selection, no density dependence."""
    ranges = []
    for (name, kind), start in zip(groups.kinds.items(), neutral, strict=True):
        near = (start - _FAR, start + _FAR)
        searched = {"sd": _LOG_SD_RANGE, "density": near, "selectivity": near}.get(
            KINDS[kind], (-np.inf, np.inf)
        )
        ranges.append((settings.fixed[name],) * 2 if name in settings.fixed else searched)
    lower, upper = np.array(ranges).T
    return lower, upper
